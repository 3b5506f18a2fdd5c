import { readFileSync } from "node:fs";
import { writeProject, writeXlsx } from "@ism/io";
import { Table } from "@ism/core";
import { expect, test } from "vitest";
import { workspace } from "./ism.js";

// Three made-up homes that save 8, 4 and 2, read from ../data/homes.csv. The budget funds two.
// Users hold files like it, so it is never written again.
const saved = readFileSync(new URL("fixtures/project-v1.zip", import.meta.url));

test("a version 1 project runs, with changes, and nothing is unpacked", () => {
  const { ism, list } = workspace({ "homes.zip": saved });
  const carbon = (...flags) =>
    JSON.parse(ism("run", "homes.zip", "--json", ...flags).stdout).totals.carbon;
  expect(carbon()).toBe(12);
  expect(carbon("--set", "budget=300")).toBe(14);
  expect(list(".")).toEqual(["homes.zip"]);
}, 60_000);

test("a project never reads a file outside itself", async () => {
  const text = `version: 1
entities: { file: homes.csv }
time: { start: 2026, end: 2026 }
interventions: [{ name: insulate }]
`;
  const empty = await writeProject({ name: "plan.yaml", text, files: new Map() });
  const { ism } = workspace({ "plan.zip": empty, "homes.csv": "id\na\n" });
  expect(ism("run", "plan.zip").stderr).toContain('The file "homes.csv" was not found.');
}, 60_000);

test("a zip of data is told from a project", async () => {
  const workbook = await writeXlsx(new Map([["homes", Table.fromRows([{ id: "a" }])]]));
  const { ism } = workspace({ "homes.xlsx": workbook });
  expect(ism("run", "homes.xlsx").stderr).toContain("is not a scenario or a saved project");
}, 60_000);
