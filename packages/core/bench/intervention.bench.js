import assert from "node:assert";
import { compare, machine, measure } from "@ism/dev/bench";
import { arrayAdapter, Intervention, seededRandom } from "../dist/index.js";

const COUNT = Number(process.argv[2] ?? 200_000);
const [START, END] = [2026, 2050];

const random = seededRandom(1);
const rows = Array.from({ length: COUNT }, (_, id) => ({
  id,
  cost: Math.round(2000 + 10_000 * random()),
  carbon: Math.round(4000 * random()) / 1000,
  trend: random() - 0.5,
  suitable: random() < 0.9,
  done: false,
}));

// Each year's budget reaches about one home in fifty.
const initYear = (_, { state }) => void (state.left = COUNT * 100);
const filter = (home) => home.suitable && !home.done;
function transform(home, { state }) {
  if (home.cost > state.left) return undefined;
  state.left -= home.cost;
  home.done = true;
  return { cost: home.cost, carbon: home.carbon };
}

/** Copy the rows; then each year filter, sort and transform. It builds no table of results. */
function plainLoop(prioritise) {
  const homes = rows.map((row) => ({ ...row }));
  const context = { year: START, state: {} };
  const events = [];
  for (; context.year <= END; context.year++) {
    initYear(context.year, context);
    const eligible = homes.filter((home) => filter(home, context));
    eligible.sort((a, b) => prioritise(a, b, context));
    for (const home of eligible) {
      const stats = transform(home, context);
      if (stats) events.push({ entity: home.id, year: context.year, stats });
    }
  }
  return events;
}

async function race(title, baseline, ranking, { target, runs = 3 } = {}) {
  const options = { facet: arrayAdapter(rows), startYear: START, endYear: END, initYear, filter };
  const run = () => new Intervention("Retrofit", { ...options, transform, ...ranking }).simulate();
  const ours = await measure(run, { runs, warmUps: 0 });
  const events = Object.values(ours.result.metrics).flat();
  assert.deepEqual(
    events.map(({ entity, stats }) => [entity, stats.year]),
    baseline.result.map(({ entity, year }) => [entity, year]),
  );
  compare(`${COUNT} entities, 25 years, ${events.length} events, ${title}`, {
    baseline,
    ours,
    target,
  });
}

console.log(machine());
const prioritise = (a, b) => b.carbon / b.cost - a.carbon / a.cost;
const fixed = await measure(() => plainLoop(prioritise), { runs: 2, warmUps: 0 });
await race("comparator", fixed, { prioritise }, { target: 2 });
await race("score", fixed, { score: (home) => home.carbon / home.cost }, { target: 3.5 });

// The worst case for reusing an order: every rank moves every year.
const score = (home, { year }) => (home.carbon + (home.trend * (year - START)) / 10) / home.cost;
const byYear = (a, b, context) => score(b, context) - score(a, context);
const moving = await measure(() => plainLoop(byYear), { runs: 1, warmUps: 0 });
await race("comparator that reads the year", moving, { prioritise: byYear }, { runs: 1 });
await race("score that reads the year", moving, { score }, { target: 3.5, runs: 1 });
