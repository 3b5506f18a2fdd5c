import { clamp, InputError } from "@ism/core";
import type { MatchedShapes } from "./match-shapes.js";

/** Longitude and latitude by turns, at the two ends of a morph. */
export interface Blendable {
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/**
 * A whole morph as typed arrays, which can be posted from a worker. `from` and `to` hold every
 * vertex. Rings are not closed; a polygon's first is anticlockwise and its holes are clockwise. Each
 * `…Starts` array has a last entry that ends the last item.
 */
export interface MorphArrays extends Blendable {
  /** The geography's ids in input order, then those found only in the cartogram. */
  readonly ids: readonly string[];
  /** Each feature's first polygon, which is its largest. */
  readonly featureStarts: Uint32Array;
  /** Each polygon's first ring. */
  readonly polygonStarts: Uint32Array;
  /** Each ring's first vertex. */
  readonly ringStarts: Uint32Array;
  /** For each ring: 0 if it has a shape at both ends, 1 if it shrinks to a point, 2 if it grows from one. */
  readonly ringEnds: Uint8Array;
  /** One position for each feature; `NaN` for one with no geometry. */
  readonly centroids: Blendable;
}

export function packArrays(ids: readonly string[], shapes: readonly MatchedShapes[]): MorphArrays {
  const startsOf = <T>(items: readonly T[], size: (item: T) => number) => {
    const starts = new Uint32Array(items.length + 1);
    items.forEach((item, i) => (starts[i + 1] = starts[i] + size(item)));
    return starts;
  };
  const polygons = shapes.flatMap((shape) => shape.polygons);
  const rings = polygons.flat();
  const ringStarts = startsOf(rings, ({ pair }) => pair[0].length);
  const vertices = (end: 0 | 1) => {
    const packed = new Float64Array(2 * ringStarts[rings.length]);
    let at = 0;
    for (const { pair } of rings) {
      for (const position of pair[end]) {
        packed[at++] = position[0];
        packed[at++] = position[1];
      }
    }
    return packed;
  };
  const centroids = (end: 0 | 1) => Float64Array.from(shapes.flatMap((s) => s.centroids[end]));
  return {
    ids,
    from: vertices(0),
    to: vertices(1),
    featureStarts: startsOf(shapes, (shape) => shape.polygons.length),
    polygonStarts: startsOf(polygons, (polygon) => polygon.length),
    ringStarts,
    ringEnds: Uint8Array.from(rings, ({ ends }) => ends),
    centroids: { from: centroids(0), to: centroids(1) },
  };
}

/** Within 0 to 1. What is not finite becomes 0. */
export const clampFactor = (factor: number): number =>
  Number.isFinite(factor) ? clamp(factor, 0, 1) : 0;

/** For controllers, where a slider's text or `NaN` would otherwise snap the map back in silence. */
export function checkedFactor(factor: number): number {
  if (Number.isFinite(factor)) return clampFactor(factor);
  const shown = typeof factor === "string" ? `the text "${String(factor)}"` : factor;
  throw new InputError(`The morph factor must be a finite number from 0 to 1, not ${shown}.`);
}

/**
 * The positions at a morph factor. Pass `out` to reuse an array from frame to frame.
 * @example blend(arrays, 0.5); blend(arrays.centroids, 0.5)
 */
export function blend(
  { from, to }: Blendable,
  factor: number,
  out: Float64Array = new Float64Array(from.length),
): Float64Array {
  if (out.length !== from.length) {
    throw new InputError(
      `The array for a frame must hold ${from.length} numbers, not ${out.length}.`,
    );
  }
  const t = clampFactor(factor);
  if (t === 0 || t === 1) out.set(t === 0 ? from : to);
  else for (let i = 0; i < from.length; i++) out[i] = from[i] + (to[i] - from[i]) * t;
  return out;
}
