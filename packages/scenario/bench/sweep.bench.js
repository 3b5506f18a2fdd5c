// 1,000 runs of the England scenario as a sweep, against the same number of warm single runs.
import { readFile } from "node:fs/promises";
import { compare, machine, measure } from "@ism/dev/bench";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { loadScenario, parseScenario, runScenario, sweep } from "@ism/scenario";
import { workerPool } from "@ism/scenario/pool";

if (!hasShared) process.exit();
const RUNS = Number(process.argv[2] ?? 1000);
const SAMPLE = Math.ceil(RUNS / 10);

const read = (path) => readFile(sharedPath("scenarios", path));
const text = `${String(await read("england-insulation.yaml"))}
uncertain: { costPerHome: { uniform: [6000, 9000] } }`;
const model = await loadScenario(parseScenario(text), { read });
console.log(machine());

const pool = workerPool({ workers: 2 });
const ours = await measure(() => sweep(model, { runs: RUNS, pool }), { runs: 1, warmUps: 0 });

/** Times a tenth of the runs three times, after a warm-up, and scales that to all of them. */
async function singly(setOf) {
  const batch = () => {
    for (let run = 0; run < SAMPLE; run++) runScenario(model, { set: setOf(run) });
  };
  const { median, min, max } = await measure(batch, { runs: 3 });
  const scale = RUNS / SAMPLE;
  return { median: scale * median, min: scale * min, max: scale * max };
}
const drawn = (run) => ({ costPerHome: ours.result.runs.getRow(run).costPerHome });
compare(`${RUNS} runs, against the file as it stands`, {
  baseline: await singly(() => ({})),
  ours,
  target: 1.6,
});
compare(`${RUNS} runs, against the same draws`, {
  baseline: await singly(drawn),
  ours,
  target: 1.6,
});

/** What the sweep holds as its last run comes in, in megabytes. */
async function held(runs) {
  const inUse = () => {
    // Buffers that one collection finds dead are freed by the next.
    for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  };
  const before = inUse();
  let after;
  await sweep(model, { runs, pool, onProgress: ({ done }) => done === runs && (after = inUse()) });
  return after - before;
}
const [few, many] = [await held(RUNS / 2), await held(2 * RUNS)];
console.log(
  `Memory held: ${few.toFixed(1)} MB after ${RUNS / 2} runs, ${many.toFixed(1)} MB after ${2 * RUNS}, ` +
    `target no growth (within 25%): ${many <= 1.25 * few ? "met" : "MISSED"}`,
);
