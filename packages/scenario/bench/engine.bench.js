import assert from "node:assert";
import { compare, machine, measure } from "@ism/dev/bench";
import { makeObjects, makeTable, PRIORITIES, runFile, runPlainLoop } from "./workload.js";

console.log(machine());
for (const count of [50_000, 500_000]) {
  const table = makeTable(count);
  const homes = makeObjects(table);
  for (const [name, priority] of Object.entries(PRIORITIES)) {
    const baseline = await measure(() => runPlainLoop(homes, priority), { runs: 3, warmUps: 0 });
    const ours = await measure(() => runFile(table, priority));
    const { count: events, row, step } = ours.result.events;
    assert.equal(events, baseline.result.length);
    assert(
      baseline.result.every(({ id, year }, i) => id === row[i] + 1 && year === 2026 + step[i]),
    );
    const target = count === 500_000 && name === "fixed" ? 15 : undefined;
    compare(`${count} entities, priority ${name}, ${events} events`, { baseline, ours, target });
  }
}
