import { readFileSync } from "node:fs";
import { compare, machine, measure, spread } from "@ism/dev/bench";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { readTables } from "@ism/io";
import { industryExample } from "../dist/example.js";
import { prepareModel, runDiffusion } from "../dist/index.js";
import { plainModel } from "../test/support/plain.js";

// As many sites as FORECAST-Sites has.
const SITES = 95;
const settings = { products: [], reference: true };
const prices = (i) => ({ co2Price2022: 80, co2Price2050: 200 + i, priceFactors: { 15: 0.9 } });

/** One run is too short to time, so this times a slider's drag and divides. */
async function perRun(run, count, runs = 7) {
  const { median, min, max, result } = await measure(
    () => Array.from({ length: count }, (_, i) => run(prices(i % 50))).at(-1),
    { runs },
  );
  return { median: median / count, min: min / count, max: max / count, result };
}

async function againstPlain(title, input, scenario) {
  const model = prepareModel(input, { ...settings, scenario });
  const plain = plainModel(input, scenario);
  const baseline = await perRun((changed) => plain(changed).emissionTons[28], 50);
  const ours = await perRun((changed) => runDiffusion(model, changed).totals.emissionTons[28], 500);
  if (Math.abs(ours.result / baseline.result - 1) > 1e-9) throw new Error("The results differ.");
  compare(`Rerun, ${title}, ${model.units.length} units`, { baseline, ours, target: 5 });
}

console.log(machine());
const [small, large] = [SITES, 100 * SITES].map((sites) => industryExample({ sites }));
await againstPlain("made-up industry", small, 1);
if (hasShared) {
  const read = (name) => readFileSync(sharedPath("data/forecast-sites", name));
  const datasets = await readTables(read("input.sqlite"), { name: "input.sqlite" });
  const tables = new Map(Array.from(datasets, ([name, { table }]) => [name, table]));
  const pipelines = JSON.parse(String(read("pipelines.geojson")));
  await againstPlain("FORECAST-Sites", { tables, pipelines }, 6);
}

function scaling(title, few, many) {
  const ratio = many.median / few.median;
  const verdict = ratio <= 100 ? "met" : "MISSED";
  console.log(
    `${title}: ${SITES} sites ${spread(few)}, ${100 * SITES} sites ${spread(many)}, ${ratio.toFixed(0)}× as long, target at most 100×: ${verdict}`,
  );
}

const rerun = (input, count) => {
  const corrected = prepareModel(input, { products: [] });
  return perRun((changed) => runDiffusion(corrected, changed).totals.emissionTons[28], count);
};
scaling("Rerun", await rerun(small, 200), await rerun(large, 5));

const whole = (input, count) =>
  perRun(
    () => runDiffusion(prepareModel(input, { products: [] })).totals.emissionTons[28],
    count,
    3,
  );
scaling("Prepare and run", await whole(small, 20), await whole(large, 1));
