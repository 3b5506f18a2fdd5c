// Screen a large stock once, then plan in detail for the best of it. The homes are generated.
import {
  createRegionBudgetSplitPlugin,
  createTopPercentPotentialPlugin,
  Intervention,
  seededRandom,
  SimulationRunner,
  Table,
} from "@ism/presets";

const COUNT = 50_000;
const random = seededRandom("stock");
const column = (make) => Array.from({ length: COUNT }, (_, row) => make(row));

// A Table keeps its columns compact, and serves as a facet as it is.
const stock = Table.fromColumns({
  uprn: column((row) => row + 1),
  regionCode: column((row) => ["north", "south"][row % 2]),
  roofKwh: column(() => Math.round(1000 + 5000 * random())),
  estimatedPVCost: column(() => 5000),
});

const screen = new Intervention("Rank roofs", {
  facet: stock,
  steps: ["screening"],
  score: (home) => home.roofKwh,
  // Returning nothing records no event, which keeps a pass over the whole stock light.
  transform(home, { state }) {
    home.potentialRank = state.ranked = (state.ranked ?? 0) + 1;
    home.potentialRankCount = COUNT;
  },
});

const topTwoPercent = createTopPercentPotentialPlugin({ percentile: 0.02 }).constraint;
const regionalBudget = createRegionBudgetSplitPlugin().constraint;

const install = new Intervention("Install", {
  startYear: 2026,
  endYear: 2028,
  once: true,
  init({ state }) {
    state.regionBudgetAllocation = { north: 1_500_000, south: 500_000 };
  },
  filter: (home, context) => topTwoPercent(home, context) && regionalBudget(home, context),
  score: (home) => home.roofKwh,
  transform: (home) => ({ region: home.regionCode, kwh: home.roofKwh }),
});

const [ranked, installed] = new SimulationRunner([screen, install]).run();
console.log(ranked.result.state.ranked, "roofs ranked");
for (const [year, events] of Object.entries(installed.result.metrics)) {
  const count = (region) => events.filter(({ stats }) => stats.region === region).length;
  console.log(`${year}: ${count("north")} in the north, ${count("south")} in the south`);
}
