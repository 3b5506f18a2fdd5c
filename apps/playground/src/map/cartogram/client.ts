import { wrap } from "comlink";
import type { StudyAreas } from "../../engine/protocol.js";
import type { CellShape } from "../../state/view.js";
import type { Cartogram, layOut } from "./lay-out.js";

const made = new WeakMap<StudyAreas, Partial<Record<CellShape, Cartogram>>>();

/** Lays the areas out in a worker, once for each shape of cell. Aborting ends the worker. */
export async function cartogramOf(
  areas: StudyAreas,
  shape: CellShape,
  signal: AbortSignal,
): Promise<Cartogram> {
  const known = made.get(areas)?.[shape];
  if (known) return known;
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  try {
    const cartogram = await new Promise<Cartogram>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.addEventListener("error", () => reject(new Error("The layout stopped unexpectedly.")));
      wrap<typeof layOut>(worker)(areas.geometries, shape).then(resolve, reject);
    });
    made.set(areas, { ...made.get(areas), [shape]: cartogram });
    return cartogram;
  } finally {
    worker.terminate();
  }
}
