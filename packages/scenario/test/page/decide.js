import { seededRandom } from "@ism/core";
import { writeCsv } from "@ism/io";
import {
  compareRuns,
  eventsTable,
  loadScenario,
  noRegretTable,
  parseScenario,
  sweep,
} from "@ism/scenario";
import { optimise } from "@ism/scenario/optimise";

const PLAN = `
version: 1
entities: { file: homes.csv, id: id }
parameters: { budget: 300, price: 1 }
uncertain: { budget: { normal: [300, 40] }, price: { lognormal: [0, 0.3] } }
time: { start: 2026, end: 2028 }
limits: { money: { amount: budget, renews: true }, crews: { amount: 3, renews: true, by: zone } }
interventions:
  - { name: pump, priority: saving, uses: { money: cost * price, crews: 1 }, outcomes: { saving: saving / price } }
`;

/** Sweeps, optimises and compares generated homes, and gives every result as text. */
export async function decide(pool) {
  const random = seededRandom(3);
  const rows = Array.from({ length: 30 }, (_, i) => [i, 20 + 80 * random(), 10 * random(), i % 3]);
  const homes = new TextEncoder().encode(["id,cost,saving,zone", ...rows].join("\n"));
  const model = await loadScenario(parseScenario(PLAN), { read: () => homes });
  const swept = await sweep(model, { runs: 100, pool });
  const best = await optimise(model, { maximise: "saving", gap: 0.005 });
  const { summary: compared } = compareRuns(best.byPriority, best, { by: ["zone"] });
  return {
    tables: [swept.runs, swept.bands, noRegretTable(swept), eventsTable(best)].map((table) =>
      [...writeCsv(table)].join(""),
    ),
    summaries: JSON.stringify([swept.summary, best.summary, compared]),
    gained: compared.totals.saving.difference,
  };
}
