import { InputError } from "@ism/core";
import { greyPng } from "./png.js";

/** A picture of `width` by `height` pixels. SVG needs `href` or `grey`; a canvas `source` or `grey`. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Its URL. A data URL keeps an SVG file self-contained. */
  readonly href?: string;
  readonly source?: CanvasImageSource;
  /** Levels from 0 (black) to 255 (white), row by row from the top. */
  readonly grey?: ArrayLike<number>;
}

/** Fetches a picture in a browser, ready for either surface. */
export async function loadImage(href: string): Promise<Bitmap> {
  const source = new Image();
  source.src = href;
  await source.decode().catch(() => {
    throw new InputError(
      `The image "${href.slice(0, 80)}" could not be loaded. Check its address.`,
    );
  });
  return { href, source, width: source.naturalWidth, height: source.naturalHeight };
}

function levelsOf({ width, height, grey }: Bitmap, remedy: string): Uint8ClampedArray {
  if (!grey) throw new InputError(`This image cannot be drawn ${remedy}`);
  if (grey.length !== width * height) {
    throw new InputError(
      `An image of ${width} by ${height} needs ${width * height} levels in "grey", not ${grey.length}.`,
    );
  }
  return Uint8ClampedArray.from(grey);
}

export function hrefOf(image: Bitmap): string {
  if (image.href) return image.href;
  return greyPng(levelsOf(image, 'in SVG. Give it "href" or "grey".'), image.width, image.height);
}

const painted = new WeakMap<Bitmap, OffscreenCanvas>();

export function canvasSourceOf(image: Bitmap): CanvasImageSource {
  const ready = image.source ?? painted.get(image);
  if (ready) return ready;
  const levels = levelsOf(image, 'on a canvas. Use loadImage(), or give it "source" or "grey".');
  const pixels = new ImageData(image.width, image.height);
  pixels.data.fill(255);
  levels.forEach((level, i) => pixels.data.fill(level, 4 * i, 4 * i + 3));
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")!.putImageData(pixels, 0, 0);
  painted.set(image, canvas);
  return canvas;
}
