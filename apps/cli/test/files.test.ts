import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readTables } from "@ism/io";
import { expect, test } from "vitest";
import { workspace } from "./ism.js";

const files = { "homes.csv": "Homes\n\nid;lon;lat;cost\n007;-1,25;51,75;60\n=1+1;-1,5;52;[x]\n" };

test("inspect prints one JSON document, or a table with the notes apart", () => {
  const { ism } = workspace(files);
  const report = JSON.parse(ism("inspect", "homes.csv", "--json").stdout);
  expect(report).toMatchObject({ rows: 2, bounds: [-1.5, 51.75, -1.25, 52] });
  expect(report.columns[3]).toEqual({ name: "cost", type: "number", missing: 1, sum: 60 });

  const { stdout, stderr } = ism("inspect", "homes.csv", "--types", "cost=text");
  expect(stdout).toMatch(/2 rows, 4 columns[^]*cost +text +0 +60/);
  expect(stderr).toContain("Skipped line 1");
});

test("init writes a scenario that runs from its own folder, and never replaces one", () => {
  const { ism, read } = workspace(files);
  const args = ["init", "homes.csv", "--out", "plans/a.yaml", "--decimal", ","];
  expect(ism(...args).stdout).toBe(read("plans/a.yaml"));
  expect(read("plans/a.yaml")).toMatch(/file: ..\/homes.csv\n +decimal: ","\n +id: id #/);
  expect(JSON.parse(ism("run", "plans/a.yaml", "--json").stdout).entities).toBe(2);
  expect(ism(...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already there"),
  });
});

const PLAN = `version: 1
entities: { file: homes.csv, id: id }
time: { start: 2026, end: 2026 }
interventions: [{ name: pump, outcomes: { saved: -cost } }]
`;

test.each([
  ["xlsx", "results.xlsx"],
  ["sqlite", "results.sqlite"],
  ["parquet", "events.parquet"],
  ["geojson", "events.geojson"],
])("run --format %s writes %s", async (format, name) => {
  const { ism, folder, list } = workspace({ ...files, "plan.yaml": PLAN });
  expect(ism("run", "plan.yaml", "--out", "out", "--format", format).status).toBe(0);
  expect(list("out")).not.toContain("events.csv");
  const events = (await readTables(readFileSync(join(folder, "out", name)), { name })).get(
    "events",
  )!;
  expect(events.table.toRows()).toMatchObject([
    { id: "007", step: 2026, saved: -60 },
    { id: "=1+1", saved: null },
  ]);
  expect(events.geometries?.[1]).toEqual(
    format === "geojson" ? { type: "Point", coordinates: [-1.5, 52] } : undefined,
  );
});

test.each([
  [["run", "plan.yaml", "--format", "xlsx"], "Add --out"],
  [["inspect", "plan.yaml"], "is a scenario"],
  [["init", "homes.csv", "homes.csv"], "no polygons"],
])("%j fails with a plain message", (args, message) => {
  const { status, stdout, stderr } = workspace({ ...files, "plan.yaml": PLAN }).ism(...args);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(message);
});
