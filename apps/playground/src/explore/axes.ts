// How a column is laid along a plot's axis.
const SAMPLE = 5000;
const MAGNITUDES = [
  [1e9, "billions"],
  [1e6, "millions"],
  [1e3, "thousands"],
] as const;

export interface Axis {
  /** NaN where there is no value. Categories are their places in `levels`. */
  readonly values: Float64Array;
  readonly levels?: string[];
  readonly unit?: string;
  readonly isLog: boolean;
}

/**
 * Whether a few large values would squeeze the rest into the first bar, and a log scale would spread
 * them out. It cannot show zero, so that must be rare.
 */
export function suitsLog(values: Float64Array): boolean {
  const sample: number[] = [];
  const stride = Math.ceil(values.length / SAMPLE);
  let [count, zeros, least, most] = [0, 0, Infinity, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < 0) return false;
    if (value === 0) zeros++;
    if (!(value > 0 && value < Infinity)) continue;
    if (count++ % stride === 0) sample.push(value);
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const median = Float64Array.from(sample).sort()[sample.length >> 1];
  return zeros <= count / 10 && most >= 100 * least && median < most / 25;
}

/** The rows that every axis can show, and how many it cannot for each reason. */
export function plottedRows(axes: readonly Axis[]) {
  const active = new Uint8Array(axes[0].values.length).fill(1);
  const drop = (test: (value: number) => boolean, from: readonly Axis[]) => {
    let count = 0;
    for (const { values } of from) {
      for (let row = 0; row < values.length; row++) {
        if (active[row] === 0 || !test(values[row])) continue;
        active[row] = 0;
        count++;
      }
    }
    return count;
  };
  const logged = axes.filter(({ isLog }) => isLog);
  const lacking = drop((value) => !Number.isFinite(value), axes);
  return { active, lacking, offScale: drop((value) => value <= 0, logged) };
}

/** Where each row goes. Large numbers are scaled, as a small plot has no room for their digits. */
export function placed({ values, unit, isLog }: Axis, active: Uint8Array) {
  const at = new Float64Array(values.length);
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row < at.length; row++) {
    if (active[row] === 0) continue;
    const value = (at[row] = isLog ? Math.log10(values[row]) : values[row]);
    if (value < least) least = value;
    if (value > most) most = value;
  }
  if (least > most) least = most = 0;
  const [factor, word] = MAGNITUDES.find(([size]) => Math.max(most, -least) >= 5 * size) ?? [1];
  for (let row = 0; row < at.length; row++) at[row] = (active[row] ? at[row] : least) / factor;
  const label = [unit, word].filter(Boolean).join(", ");
  return { at, label, least: least / factor, span: (most - least) / factor };
}
