import { compare, machine, measure, spread } from "@ism/dev/bench";
import { industryExample } from "@ism/examples/industry";
import { prepareModel, runDiffusion } from "../dist/index.js";
import { plainModel } from "../test/support/plain.js";

// As many sites as FORECAST-Sites has.
const SITES = 95;
const settings = { products: [], reference: true };
const prices = (i) => ({ co2Price2022: 80, co2Price2050: 200 + i, priceFactors: { 15: 0.9 } });

/** One run is too short to time, so this times a slider's drag and divides. */
async function perRun(run, count) {
  const { median, min, max, result } = await measure(
    () => Array.from({ length: count }, (_, i) => run(prices(i % 50))).at(-1),
    { runs: 7, warmUps: 2 },
  );
  return { median: median / count, min: min / count, max: max / count, result };
}

console.log(machine());
const [small, large] = [SITES, 100 * SITES].map((sites) => industryExample({ sites }));
const model = prepareModel(small, settings);
const plain = plainModel(small);
const baseline = await perRun((changed) => plain(changed).emissionTons[28], 100);
const ours = await perRun((changed) => runDiffusion(model, changed).totals.emissionTons[28], 100);
if (Math.abs(ours.result / baseline.result - 1) > 1e-9) throw new Error("The results differ.");
compare(`Rerun, ${model.units.length} units`, { baseline, ours, target: 5 });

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
  perRun(() => runDiffusion(prepareModel(input, { products: [] })).totals.emissionTons[28], count);
scaling("Prepare and run", await whole(small, 20), await whole(large, 1));
