import { gzipSync } from "node:zlib";
import { Table } from "@ism/core";
import { hasChromium } from "@ism/dev/chromium";
import { writeParquet, writeSqlite, writeXlsx } from "@ism/io";
import { expect, onTestFinished, test } from "vitest";
import { drop, openEmptyPlayground } from "./page.js";
import { exactTotals } from "./totals.js";

const PLAN = `version: 1
name: Every format
entities:
  file: homes.xlsx
  id: id
  join:
    - { file: a.sqlite, id: id, query: "SELECT id, 2 * a AS a FROM homes" }
    - { file: b.parquet, id: id }
    - { file: c.csv.gz, id: id }
time: { start: 2026, end: 2026 }
interventions: [{ name: pump, outcomes: { points: n + a + b + c } }]
`;

test.skipIf(!hasChromium)("the built page reads each format under its content policy", async () => {
  const { page, problems, close } = await openEmptyPlayground();
  onTestFinished(close);
  // Large enough that a zip library would want a worker of its own.
  const id = Array.from({ length: 8000 }, (_, row) => `h${row}`);
  const table = (name, value) => Table.fromColumns({ id, [name]: id.map(() => value) });
  await drop(page, {
    "plan.yaml": PLAN,
    "homes.xlsx": await writeXlsx(new Map([["homes", table("n", 1)]])),
    "a.sqlite": await writeSqlite(new Map([["homes", table("a", 5)]])),
    "b.parquet": await writeParquet(table("b", 100)),
    "c.csv.gz": gzipSync(`id,c,wkt\n${id.map((each) => `${each},1000,POINT (-1 52)\n`).join("")}`),
  });
  expect(await exactTotals(page, "Every format")).toEqual({
    Interventions: 8000,
    Points: 8000 * 1111,
  });
  expect(problems).toEqual([]);
});
