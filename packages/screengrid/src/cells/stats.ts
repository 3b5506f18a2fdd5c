export interface Stats {
  readonly mean: number;
  /** Of the population. */
  readonly std: number;
  readonly min: number;
  readonly max: number;
  readonly count: number;
  readonly sum: number;
}

/** The statistics of the values that are not `NaN`; all 0 if there are none. */
export function statsOf(all: readonly number[]): Stats {
  const values = all.filter((value) => !Number.isNaN(value));
  const count = values.length;
  if (count === 0) return { mean: 0, std: 0, min: 0, max: 0, count, sum: 0 };
  const sum = values.reduce((a, b) => a + b);
  const mean = sum / count;
  const std = Math.sqrt(
    values.reduce((squares, value) => squares + (value - mean) ** 2, 0) / count,
  );
  return {
    mean,
    std,
    min: values.reduce((a, b) => Math.min(a, b)),
    max: values.reduce((a, b) => Math.max(a, b)),
    count,
    sum,
  };
}
