// What each item of the Save menu does.
import { InputError } from "@ism/core";
import { download } from "../controls/download.js";
import { plan } from "../state/plan.js";
import { project } from "../state/project.js";
import { service } from "../state/service.js";
import { measure } from "../state/view.js";
import type { Format } from "./service.js";

/** Pixels of a PNG to each of the SVG's, so that it prints sharply. */
const PNG_SCALE = 2;

const worker = service<typeof import("./service.js")>("keep");

const stemOf = (name: string) => name.replace(/\.(ya?ml|json)$/i, "");
export const resultName = (ending: string) => `${stemOf(plan.value!.project.name)}-${ending}`;

export async function saveProject(): Promise<void> {
  const now = project.value!;
  download(`${stemOf(now.name)}.zip`, await (await import("./pack.js")).packProject(now));
}

export const saveScenario = (): void => download(project.value!.name, project.value!.text);

export async function saveTables(format: Format): Promise<void> {
  const isOneFile = format === "xlsx" || format === "sqlite";
  const name = resultName(isOneFile ? `results.${format}` : `results-${format}.zip`);
  download(name, await worker.tables(format));
}

export async function saveReport(): Promise<void> {
  download(resultName("report.html"), await worker.report());
}

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function saveMap(format: "png" | "svg"): Promise<void> {
  const name = resultName(`map.${format}`);
  const { pictureOfMap } = await import("../map/picture.js");
  // Without WebGL there is no view to copy, so the report's map stands in.
  const outcome = measure.value.kind === "outcome" ? measure.value.name : undefined;
  const svg = (await pictureOfMap()) ?? (await worker.map(outcome));
  if (svg === null) throw new InputError("Nothing has a location. Add coordinates or areas.");
  download(name, format === "svg" ? svg : await pngOf(svg));
}

export async function makeLink(): Promise<string> {
  const { example, name, text } = project.value!;
  const { fragmentOf } = await import("./link.js");
  return new URL(fragmentOf({ example: example!, name, text }), location.href).href;
}
