import type { Dots } from "./point-places.js";

/** Cells along each side of the square about the data's middle in which dots are thinned. */
const SIDE = 2048;

let taken: Uint8Array | undefined;

/**
 * The dots worth drawing, from the bottom up. Of those in one cell, only the top one can be seen, so
 * a million dots cost no more than the pixels that they cover. Class 0 goes underneath, or is left out.
 */
export function visibleDots(
  { offsets, middle }: Pick<Dots, "offsets" | "middle">,
  classes: Uint8Array,
  { cellSize, withZero }: { cellSize: number; withZero: boolean },
): Uint32Array {
  const cells = (taken ??= new Uint8Array(SIDE * SIDE)).fill(0);
  const order = new Uint32Array(classes.length);
  const scale = 1 / cellSize;
  const [left, top] = middle.map((at) => at - (SIDE / 2) * cellSize);
  let first = order.length;
  for (const isZero of withZero ? [false, true] : [false]) {
    for (let dot = classes.length - 1; dot >= 0; dot--) {
      if ((classes[dot] === 0) !== isZero) continue;
      const x = (offsets[2 * dot] - left) * scale;
      const y = (offsets[2 * dot + 1] - top) * scale;
      if (x >= 0 && x < SIDE && y >= 0 && y < SIDE) {
        const cell = (y | 0) * SIDE + (x | 0);
        if (cells[cell]) continue;
        cells[cell] = 1;
      }
      order[--first] = dot;
    }
  }
  return order.subarray(first);
}
