// In a process of its own, so that the peak memory is not the baseline's.
import { machine, measure, spread } from "@ism/dev/bench";
import { makeTable, PRIORITIES, runFile } from "./workload.js";

const [SMALL, LARGE] = [500_000, 5_000_000];
const allowed = (LARGE * Math.log(LARGE)) / (SMALL * Math.log(SMALL));
const [smallTable, largeTable] = [SMALL, LARGE].map(makeTable);

console.log(machine());
for (const [name, priority] of Object.entries(PRIORITIES)) {
  const time = (table) => measure(async () => (await runFile(table, priority)).events.count);
  const [small, large] = [await time(smallTable), await time(largeTable)];
  const growth = large.median / small.median;
  console.log(
    `Priority ${name}: ${SMALL} in ${spread(small)}, ${LARGE} in ${spread(large)}, ` +
      `${growth.toFixed(1)} times as long; n log n allows ${allowed.toFixed(1)}: ` +
      (growth <= allowed ? "met" : "MISSED"),
  );
}
const peak = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
console.log(
  `Peak memory with both tables: ${peak} MB, target 2,000: ${peak < 2000 ? "met" : "MISSED"}`,
);
