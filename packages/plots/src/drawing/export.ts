import { InputError } from "@ism/core";
import { checkNumber, checkOptions } from "../state/kinds.js";
import type { Size } from "../view/geometry.js";
import { canvasStage, type Stage } from "./stage.js";

/** Pixels. Default: the size on the page, or the display's own if it is not mounted. */
export type ExportOptions = Partial<Size>;

export interface PngOptions extends ExportOptions {
  /** Image pixels for each CSS pixel. Default 2. */
  readonly scale?: number;
}

const LONGEST_SIDE = 16_384;

export function sizeFor(options: ExportOptions, own: Size): Size {
  checkOptions(options, ["width", "height"]);
  const { width = own.width, height = own.height } = options;
  return {
    width: checkNumber("width", width, "positive"),
    height: checkNumber("height", height, "positive"),
  };
}

export async function drawPng(
  { scale = 2, ...options }: PngOptions,
  own: Size,
  paint: (stage: Stage, size: Size) => void,
): Promise<Blob> {
  const size = sizeFor(options, own);
  checkNumber("scale", scale, "positive");
  const [width, height] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)];
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw new InputError(
      `A PNG's sides can be up to ${LONGEST_SIDE} pixels. Lower its size or scale.`,
    );
  }
  if (typeof OffscreenCanvas === "undefined") {
    throw new InputError("A PNG needs a browser's canvas. Use toSVG() here.");
  }
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d")!;
  context.scale(scale, scale);
  paint(canvasStage(context, scale), size);
  return canvas.convertToBlob();
}

export interface Exportable {
  toSVG(): string;
  toPNG(): Promise<Blob>;
}

/** Offers the picture to the user as a file. */
export async function download(picture: Exportable, format: "svg" | "png"): Promise<void> {
  const blob =
    format === "png"
      ? await picture.toPNG()
      : new Blob([picture.toSVG()], { type: "image/svg+xml" });
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(blob);
  anchor.download = `plot.${format}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 10_000);
}
