// Generated homes: 15 columns, 25 years, and a budget that funds about 2% of them a year.
import { seededRandom, Table } from "@ism/core";
import { loadScenario, parseScenario, runScenario } from "@ism/scenario";

export function makeTable(count) {
  const random = seededRandom(count);
  const uniform = (min, max) => new Float64Array(count).map(() => min + (max - min) * random());
  const extras = Array.from({ length: 10 }, (_, i) => [`extra${i}`, uniform(0, 1)]);
  return Table.fromColumns({
    id: new Float64Array(count).map((_, row) => row + 1),
    cost: uniform(2000, 20000),
    saving: uniform(100, 3000),
    growth: uniform(-0.03, 0.1),
    built: uniform(1850, 2020).map(Math.floor),
    ...Object.fromEntries(extras),
  });
}

const budgetFor = (count) => 0.02 * count * 11000;

export const PRIORITIES = {
  fixed: { text: "saving / cost", score: (home) => home.saving / home.cost },
  "changing every year": {
    text: "saving * (1 + growth * (year - 2026)) / cost",
    score: (home, year) => (home.saving * (1 + home.growth * (year - 2026))) / home.cost,
  },
};

/** From the scenario's text to its summary, with nothing kept from an earlier run. */
export async function runFile(table, priority) {
  const file = parseScenario(`
version: 1
entities: { file: homes, id: id }
time: { start: 2026, end: 2050 }
limits:
  money: { amount: ${budgetFor(table.rowCount)}, renews: true }
interventions:
  - name: retrofit
    filter: built < 2010
    priority: ${priority.text}
    uses: { money: cost }
    outcomes: { cost: cost, saving: saving }
`);
  return runScenario(await loadScenario(file, { read: () => table }));
}

/** The baseline: each year, filter all, sort all and serve in turn. */
export function runPlainLoop(homes, { score }) {
  const budget = budgetFor(homes.length);
  const events = [];
  for (const home of homes) home.done = false;
  for (let year = 2026; year <= 2050; year++) {
    const queue = homes.filter((home) => !home.done && home.built < 2010);
    queue.sort((a, b) => score(b, year) - score(a, year));
    let spent = 0;
    for (const home of queue) {
      if (spent + home.cost > budget * (1 + 1e-9)) continue;
      spent += home.cost;
      home.done = true;
      events.push({ id: home.id, year, cost: home.cost, saving: home.saving });
    }
  }
  return events;
}

/** Rows as object literals, the form that engines handle fastest. */
export function makeObjects(table) {
  const [id, cost, saving, growth, built, ...x] = Array.from(
    table.columns.values(),
    (column) => column.values,
  );
  // prettier-ignore
  return Array.from(id, (_, i) => ({
    id: id[i], cost: cost[i], saving: saving[i], growth: growth[i], built: built[i], done: false,
    extra0: x[0][i], extra1: x[1][i], extra2: x[2][i], extra3: x[3][i], extra4: x[4][i],
    extra5: x[5][i], extra6: x[6][i], extra7: x[7][i], extra8: x[8][i], extra9: x[9][i],
  }));
}
