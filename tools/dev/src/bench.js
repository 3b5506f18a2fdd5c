import { cpus } from "node:os";

/** The hardware and runtime, to print above a set of figures. */
export const machine = () => `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`;

/** Times `work` and returns milliseconds as `{median, min, max}`, with its last `result`. */
export async function measure(work, { runs = 5, warmUps = 1 } = {}) {
  const times = [];
  let result;
  for (let run = -warmUps; run < runs; run++) {
    result = undefined;
    globalThis.gc?.();
    const start = performance.now();
    result = await work();
    if (run >= 0) times.push(performance.now() - start);
  }
  return { ...timing(times), result };
}

/** The median and the range of some times. */
export function timing(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const median = (sorted[(times.length - 1) >> 1] + sorted[times.length >> 1]) / 2;
  return { median, min: sorted[0], max: sorted.at(-1) };
}

const round = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** A timing with its spread, such as `12.3 ms (11.9–13.4)`. */
export const spread = ({ median, min, max }) => `${round(median)} ms (${round(min)}–${round(max)})`;

/** Prints our timing beside its baseline's, with their ratio and whether it meets `target`. */
export function compare(title, { baseline, ours, target }) {
  const ratio = baseline.median / ours.median;
  const verdict = target ? `, target ${target}×: ${ratio >= target ? "met" : "MISSED"}` : "";
  console.log(
    `${title}: baseline ${spread(baseline)}, ISM ${spread(ours)}, ${round(ratio)}×${verdict}`,
  );
}
