import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { machine, measure } from "@ism/dev/bench";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { allocate, calculateAutoDimensions } from "@ism/gridmapper";

/** Allocates the points on standard input. It has a process of its own, so its peak memory is its own. */
async function allocateInput() {
  const points = JSON.parse(readFileSync(0, "utf8"));
  const grid = calculateAutoDimensions(Math.ceil(1.5 * points.length), { width: 56, height: 64 });
  const { median, result } = await measure(() => allocate(points, grid), { runs: 1, warmUps: 0 });
  const { score, errorBound } = result.meta;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ seconds: median / 1000, megabytes, score, errorBound }));
}

async function benchmark() {
  const { readDataset } = await import("@ism/io");
  const name = sharedPath("data/stock/census-parquet/geo.parquet");
  const { table } = await readDataset(readFileSync(name), { name });
  const england = table
    .toRows()
    .filter(({ code }) => code.startsWith("E01"))
    .map(({ cx, cy }) => ({ x: cx, y: cy }));

  console.log(machine());
  const [sample, whole] = [4, 1].map((every) => {
    const points = england.filter((_, k) => k % every === 0);
    const args = [fileURLToPath(import.meta.url), "--allocate"];
    const run = JSON.parse(execFileSync(process.execPath, args, { input: JSON.stringify(points) }));
    console.log(
      `${points.length} neighbourhoods: ${run.seconds.toFixed(1)} s, ${run.megabytes.toFixed(0)} MB, ` +
        `score ${run.score.toFixed(0)}, within ${run.errorBound.toFixed(0)} of the best`,
    );
    return { ...run, count: points.length };
  });
  const verdict = (isMet) => (isMet ? "met" : "MISSED");
  const power = Math.log(whole.seconds / sample.seconds) / Math.log(whole.count / sample.count);
  console.log(`Peak memory, target under 300 MB: ${verdict(whole.megabytes < 300)}`);
  console.log(`Time grows as n^${power.toFixed(2)}, target under n^2: ${verdict(power < 2)}`);
}

if (process.argv.includes("--allocate")) await allocateInput();
else if (hasShared) await benchmark();
