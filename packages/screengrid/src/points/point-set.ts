import { finiteNumber, InputError } from "@ism/core";
import { mercatorX, mercatorY } from "@ism/geo";

/** Longitudes and latitudes, with no row objects. A point's record is then its index. */
export interface PositionColumns {
  readonly lon: ArrayLike<number>;
  readonly lat: ArrayLike<number>;
}

export type PositionAccessor<D> = (
  record: D,
  index: number,
) => ArrayLike<unknown> | null | undefined;

/** One value for each point: a column, or a function of its record. */
export type PointValues<D> = ArrayLike<unknown> | ((record: D, index: number) => unknown);

/** How many points were left out. One that lacks both counts under `positions`. */
export interface Skipped {
  readonly positions: number;
  readonly weights: number;
}

/** Points in Mercator, from 0 to 1. `x` is `NaN` for one that has no usable position. */
export interface Positions<D> {
  readonly count: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Mercator stops at 85°, and a globe does not. */
  readonly lat: ArrayLike<number>;
  readonly record: (index: number) => D;
}

/** Positions with their values. It never changes, so a result may look at it again later. */
export interface PointSet<D> extends Positions<D> {
  readonly weights: Float64Array;
  readonly measures: readonly Float64Array[];
  readonly skipped: Skipped;
}

function project<D>({ lon, lat }: PositionColumns, record: (index: number) => D): Positions<D> {
  const count = lon.length;
  const x = new Float64Array(count);
  const y = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const north = finiteNumber(lat[i]);
    const along = Math.abs(north) <= 90 ? mercatorX(finiteNumber(lon[i])) : NaN;
    x[i] = along < 0 || along > 1 ? along - Math.floor(along) : along;
    y[i] = mercatorY(north);
  }
  return { count, x, y, lat, record };
}

export function positionsOfColumns(columns: PositionColumns): Positions<number> {
  return project(columns, (index) => index);
}

export function positionsOfRecords<D>(
  data: readonly D[],
  getPosition: PositionAccessor<D>,
): Positions<D> {
  const lon = new Float64Array(data.length);
  const lat = new Float64Array(data.length);
  for (let i = 0; i < data.length; i++) {
    const position = data[i] == null ? null : getPosition(data[i], i);
    lon[i] = finiteNumber(position?.[0]);
    lat[i] = finiteNumber(position?.[1]);
  }
  const records = data.slice();
  return project({ lon, lat }, (index) => records[index]);
}

function readValues<D>({ count, x, record }: Positions<D>, values: PointValues<D>, option: string) {
  if (typeof values !== "function" && values.length !== count) {
    throw new InputError(`${option} has ${values.length} values, but there are ${count} points.`);
  }
  const read = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    if (Number.isNaN(x[i])) read[i] = NaN;
    else read[i] = finiteNumber(typeof values === "function" ? values(record(i), i) : values[i]);
  }
  return read;
}

function countMissing(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) count++;
  return count;
}

export function withValues<D>(
  positions: Positions<D>,
  getWeight: PointValues<D>,
  measures: readonly PointValues<D>[] = [],
): PointSet<D> {
  const weights = readValues(positions, getWeight, "getWeight");
  const lost = countMissing(positions.x);
  return {
    ...positions,
    weights,
    measures: measures.map((measure, m) => readValues(positions, measure, `measures[${m}]`)),
    skipped: { positions: lost, weights: countMissing(weights) - lost },
  };
}
