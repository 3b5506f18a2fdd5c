import { compare, machine, measure, spread } from "@ism/dev/bench";
import GLPK from "glpk.js/node";
import {
  allocate,
  calculateAutoDimensions,
  createDemersCartogram,
  GLPKSolver,
  gridCartogram,
} from "../dist/index.js";
import { contiguous, countyPoints } from "../test/atlas.js";

const glpk = await GLPK();
const mip = () => new GLPKSolver(glpk);
const once = { runs: 1, warmUps: 0 };

/** County centres, with half as many cells again. */
function problem(count) {
  const points = countyPoints(count);
  const grid = calculateAutoDimensions(1.5 * count, { width: 45, height: 24 });
  return (options) => allocate(points, { ...grid, ...options });
}

console.log(machine());
for (const [count, target] of [[100], [300, 300]]) {
  const solve = problem(count);
  const ours = await measure(solve, { runs: 15, warmUps: 5 });
  const baseline = await measure(() => solve({ solver: "mip", mip }), once);
  const [score, expected] = [ours, baseline].map(({ result }) => result.meta.score);
  if (Math.abs(score - expected) > 1e-6) throw new Error(`Scores differ: ${score}, ${expected}`);
  compare(`${count} areas, the same score as glpk.js`, { baseline, ours, target });
}

for (const count of [3000, 7000]) {
  const timing = await measure(problem(count), { runs: 3, warmUps: 0 });
  const { score, errorBound } = timing.result.meta;
  const verdict =
    count === 7000 ? `, target under 10 s: ${timing.median < 1e4 ? "met" : "MISSED"}` : "";
  const accuracy = `score ${score.toFixed(1)}, within ${errorBound.toFixed(1)} of the best`;
  console.log(`${count} areas: ${spread(timing)}, ${accuracy}${verdict}`);
}

const counties = contiguous("counties");
counties.forEach(({ properties }, k) => (properties.weight = 1 + (k % 50)));
const hexagons = await measure(() => gridCartogram(counties, { gridType: "hex" }), once);
console.log(`gridCartogram of ${counties.length} counties: ${spread(hexagons)}`);
const squares = await measure(() => createDemersCartogram(counties, "weight", { k: 0.03 }), once);
console.log(`Demers cartogram of ${counties.length} counties: ${spread(squares)}`);
