import { mercatorX, mercatorY } from "@ism/geo";
import type { Points } from "@ism/geo";

/** Points as a layer draws them. */
export interface Dots {
  /** The rows that have a location. */
  readonly rows: Int32Array;
  /** Mercator x and y from `origin`, because 32 bits cannot place a building on the whole globe. */
  readonly offsets: Float32Array;
  readonly origin: { readonly x: number; readonly y: number };
  /** The offsets of the middle of the dots. */
  readonly middle: readonly number[];
  /** The typical gap between dots, in Mercator units. */
  readonly spacing: number;
}

/** The ends of the middle 80% along an axis, from a sample, so that strays do not count. */
function bulk(offsets: Float32Array, axis: 0 | 1): [number, number] {
  const count = offsets.length / 2;
  const length = Math.min(1000, count);
  const at = (i: number) => offsets[2 * Math.floor((i * count) / length) + axis];
  const sample = Float32Array.from({ length }, (_, i) => at(i)).sort();
  return [sample[Math.floor(0.1 * length)], sample[Math.floor(0.9 * length)]];
}

function place({ lon, lat }: Points): Dots {
  const located = new Int32Array(lon.length);
  let count = 0;
  for (let row = 0; row < lon.length; row++)
    if (!Number.isNaN(lon[row] + lat[row])) located[count++] = row;
  const rows = located.subarray(0, count);
  const origin = { x: mercatorX(lon[rows[0]]), y: mercatorY(lat[rows[0]]) };
  const offsets = new Float32Array(2 * count);
  for (let dot = 0; dot < count; dot++) {
    offsets[2 * dot] = mercatorX(lon[rows[dot]]) - origin.x;
    offsets[2 * dot + 1] = mercatorY(lat[rows[dot]]) - origin.y;
  }
  const [[left, right], [top, bottom]] = [bulk(offsets, 0), bulk(offsets, 1)];
  const spacing = Math.sqrt(((right - left) * (bottom - top)) / count);
  return { rows, offsets, origin, spacing, middle: [(left + right) / 2, (top + bottom) / 2] };
}

const placed = new WeakMap<Points, Dots>();

/** Worked out once for the dots, the selection's rings and every return to the view. */
export function dotsOf(points: Points): Dots {
  if (!placed.has(points)) placed.set(points, place(points));
  return placed.get(points)!;
}
