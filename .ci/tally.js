// Counts each test, and each check that has no tests, once. A skipped test counts as failed.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2];
let passed = 0;
let failed = 0;

for (const line of readFileSync(join(folder, "checks"), "utf8").trim().split("\n")) {
  const [name, status] = line.split(" ");
  const path = join(folder, `${name}.json`);
  const report = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : null;
  const good = report ? report.numPassedTests : Number(status === "0");
  const bad = Math.max(report ? report.numTotalTests - good : 0, Number(status !== "0"));
  const skipped = report ? report.numPendingTests + report.numTodoTests : 0;
  console.log(
    `${name} ${bad ? "FAILED" : "ok"}${skipped ? ` (${skipped} tests did not run)` : ""}`,
  );
  passed += good;
  failed += bad;
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
