import type { MorphArrays } from "../../morph/arrays.js";

/** Each polygon's west, south, east and north, at the two ends of a morph. */
export interface Boxes {
  readonly count: number;
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** A blend of a polygon's two boxes holds the same blend of its vertices. */
export function polygonBoxes({ from, to, polygonStarts, ringStarts }: MorphArrays): Boxes {
  const count = polygonStarts.length - 1;
  function boxesOf(vertices: Float64Array): Float64Array {
    const boxes = new Float64Array(4 * count);
    for (let polygon = 0, at = 0; polygon < count; polygon++, at += 4) {
      boxes.set([Infinity, Infinity, -Infinity, -Infinity], at);
      const end = 2 * ringStarts[polygonStarts[polygon + 1]];
      for (let i = 2 * ringStarts[polygonStarts[polygon]]; i < end; i++) {
        const least = at + (i & 1);
        boxes[least] = Math.min(boxes[least], vertices[i]);
        boxes[least + 2] = Math.max(boxes[least + 2], vertices[i]);
      }
    }
    return boxes;
  }
  return { count, from: boxesOf(from), to: boxesOf(to) };
}

/** One of a polygon's four edges at a morph factor. */
export function edgeAt({ from, to }: Boxes, polygon: number, edge: number, t: number): number {
  return from[4 * polygon + edge] * (1 - t) + to[4 * polygon + edge] * t;
}
