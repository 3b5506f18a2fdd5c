import { finiteNumber, InputError } from "@ism/core";
import { checkNotEmpty, itemLabel, shown } from "../checks.js";

export interface Point {
  x: number;
  y: number;
}

/** A point as `{x, y}` or `[x, y]`. */
export type PointLike = Point | readonly number[];

export interface Bounds {
  minX: number;
  maxX: number;
  minY: number;
  maxY: number;
  width: number;
  height: number;
}

/** Points in a plane, as two columns. */
export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface Accessors<T> {
  /** An item's plane coordinate; nothing is projected. Default: `d.x`, or `d[0]`. */
  xAccessor?: (item: T, index: number) => number | string;
  /** Default: `d.y`, or `d[1]`. */
  yAccessor?: (item: T, index: number) => number | string;
}

const field = (key: "x" | "y", position: number) => (item: unknown) =>
  (Array.isArray(item) ? item[position] : (item as Point | null)?.[key]) as number;

export function readPoints<T>(items: readonly T[], accessors: Accessors<T> = {}): Points {
  checkNotEmpty(items, "points");
  const read = (axis: string, accessor: (item: T, index: number) => unknown) =>
    Float64Array.from(items, (item, index) => {
      const given = accessor(item, index);
      const value = finiteNumber(given);
      if (Number.isFinite(value)) return value;

      throw new InputError(
        `${itemLabel(item, index)} has ${shown(given)} for ${axis}, which is not a finite number. Correct it, or check "${axis}Accessor".`,
      );
    });
  return {
    x: read("x", accessors.xAccessor ?? field("x", 0)),
    y: read("y", accessors.yAccessor ?? field("y", 1)),
  };
}

export function boundsFrom(minX: number, minY: number, maxX: number, maxY: number): Bounds {
  return { minX, maxX, minY, maxY, width: maxX - minX, height: maxY - minY };
}

export function boundsOfPoints({ x, y }: Points): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < x.length; i++) {
    minX = Math.min(minX, x[i]);
    maxX = Math.max(maxX, x[i]);
    minY = Math.min(minY, y[i]);
    maxY = Math.max(maxY, y[i]);
  }
  return boundsFrom(minX, minY, maxX, maxY);
}

export const mean = (values: Float64Array): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** Unlike `Math.hypot`, this gives the same bits in every engine. */
export const length = (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy);
