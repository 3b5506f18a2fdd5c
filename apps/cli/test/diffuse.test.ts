import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { industryExample } from "@ism/diffusion/example";
import { readTables, writeCsv, writeSqlite, writeXlsx } from "@ism/io";
import { expect, it } from "vitest";
import { workspace } from "./ism.js";

const { tables, pipelines } = industryExample({ sites: 4 });
const settings = { products: [], endYear: 2040 };
const FILES = {
  "pipes.geojson": JSON.stringify(pipelines),
  "settings.json": JSON.stringify(settings),
};
const OPTIONS = ["--pipelines", "pipes.geojson", "--settings", "settings.json"];

it("gives the same result from SQLite, a workbook and a folder of CSV files", async () => {
  const { folder, write, ism } = workspace(FILES);
  write("input.sqlite", await writeSqlite(tables));
  write(
    "input.xlsx",
    await writeXlsx(new Map(Array.from(tables, ([name, table]) => [name.slice(0, 31), table]))),
  );
  mkdirSync(join(folder, "csv"));
  for (const [name, table] of tables) write(`csv/${name}.csv`, [...writeCsv(table)].join(""));
  const [first, ...others] = ["input.sqlite", "input.xlsx", "csv"].map(
    (input) => JSON.parse(ism("diffuse", input, ...OPTIONS, "--json").stdout).totals,
  );
  expect(first[2040].emissionTons).toBeLessThan(first[2022].emissionTons);
  expect(others).toEqual([first, first]);
}, 60_000);

it("writes every table, the user's own and Monte Carlo's, and can rerun from its summary", async () => {
  const { folder, read, list, ism } = workspace({
    "settings.json": JSON.stringify({
      ...settings,
      regions: [1],
      mode: "monte-carlo",
      draws: 5,
      co2Price: { 2025: 90, 2040: 300 },
    }),
    "mine.mjs": "export const water = (unit) => 3 * unit.tons;",
  });
  const result = ism(
    "diffuse",
    "--example",
    "--settings",
    "settings.json",
    "--tables",
    "mine.mjs",
    "--out",
    "out",
  );
  expect(result.stdout).toMatch(/^Made-up example[^]*95th percentile of 5 draws/);
  expect(list("out")).toEqual(
    expect.arrayContaining([
      "units.csv",
      "decisions.csv",
      "sites.geojson",
      "probabilities.csv",
      "emission_bands.csv",
    ]),
  );
  const open = (name) => readTables(readFileSync(join(folder, "out", name)), { name });
  const database = await open("output.sqlite");
  const water = database.get("water").table.toRows();
  expect(water[0].Y2022).toBe(3 * database.get("production").table.getRow(0).Y2022);
  expect((await open("water.xlsx")).get("water").table.toRows()).toEqual(water);
  expect(list("out").filter((name) => name.endsWith(".xlsx"))).toHaveLength(database.size - 2);
  expect(ism("diffuse", "--example", "--settings", "out/summary.json", "--json").stdout).toBe(
    read("out/summary.json"),
  );
}, 60_000);

it("explains a unit's choice", () => {
  const { stdout } = workspace().ism("diffuse", "--example", "--explain", "1");
  expect(stdout).toMatch(/^In 20\d\d, unit 1 re[^]*Blast furnace[^]*EUR\/t CO2, it would choose/);
}, 30_000);

it.each([
  [["site.csv", "--no-pipelines"], 'The table "production_unit" is missing.'],
  [["site.csv"], "Give --pipelines FILE, or --no-pipelines"],
  [["--example", "--settings", "bad.json"], "bad.json, line 2: This is not valid JSON"],
])(
  "refuses %j and writes nothing",
  (args, message) => {
    const { list, ism } = workspace({
      "site.csv": [...writeCsv(tables.get("site"))].join(""),
      "bad.json": '{\n"scenario": 1,}',
    });
    const { status, stderr } = ism("diffuse", ...args, "--out", "out");
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(list(".")).toEqual(["bad.json", "site.csv"]);
  },
  30_000,
);
