import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { subjectOf } from "../src/commands/explain.js";
import { BIN, workspace } from "./ism.js";

const PLAN = `version: 1
name: Pumps
entities: { file: homes.csv, id: id }
parameters: { budget: 100 }
time: { start: 2026, end: 2027 }
limits: { money: { amount: budget, renews: true } }
interventions:
  - { name: pump, priority: cost, uses: { money: cost }, outcomes: { saved: 40 - cost } }
`;
const files = { "plan.yaml": PLAN, "homes.csv": "id,cost\n007,60\n=1+1,50\nbig,500\n" };

test("run writes its tables, and prints the summary as JSON and nothing else", () => {
  const { ism, read, list } = workspace(files);
  const { status, stdout, stderr } = ism("run", "plan.yaml", "--out", "out", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ entities: 3, events: 2, totals: { saved: -30 } });
  expect(stderr).toContain("more than the whole pot");
  expect(list("out")).toEqual(["entities.csv", "events.csv", "report.html", "summary.json"]);
  expect(read("out/summary.json")).toBe(stdout);
  expect(read("out/events.csv")).toBe(
    "id,intervention,step,area,saved\n007,pump,2026,,-20\n'=1+1,pump,2027,,-10\n",
  );
  expect(read("out/entities.csv")).toContain("big,,,limit:money");
});

test("--set changes a parameter", () => {
  const { stdout } = workspace(files).ism("run", "plan.yaml", "--set", "budget=1e3");
  expect(stdout).toContain("Pumps: 3 events among 3 entities");
  expect(stdout).toMatch(/Total +3 +-490/);
});

test("the built-in example gives every output", () => {
  const { ism, list, read } = workspace();
  const summary = JSON.parse(ism("run", "--example", "--out", "out", "--json").stdout);
  expect(summary.entities).toBeGreaterThan(55_000);
  expect(list("out")).toEqual([
    "areas.geojson",
    "entities.csv",
    "events.csv",
    "map.svg",
    "report.html",
    "summary.json",
  ]);
  const { features } = JSON.parse(read("out/areas.geojson"));
  expect(features.reduce((sum, area) => sum + area.properties.events, 0)).toBe(summary.events);
  expect(read("out/map.svg")).toContain("GeoNames");
  expect(read("out/report.html")).toContain(read("out/map.svg"));
});

test("an example is chosen by name", () => {
  const { stdout } = workspace().ism("run", "--example", "london-homes", "--json");
  expect(JSON.parse(stdout).entities).toBe(30_000);
});

test("explain tells an example's name from an entity's id", () => {
  const none = undefined;
  expect(subjectOf(none, none, { example: "42" })).toEqual({ id: "42", example: true });
  expect(subjectOf("42", none, { example: true })).toEqual({ id: "42", example: true });
  const example = "london-homes";
  expect(subjectOf("42", none, { example })).toEqual({ id: "42", example });
  expect(subjectOf(none, none, { example })).toEqual({ example });
});

test("explain tells one entity's story", () => {
  const { stdout } = workspace(files).ism("explain", "plan.yaml", "=1+1");
  expect(stdout).toContain("pump: got it in 2027");
  expect(stdout).toContain("refused by money (rank 3 of 3, priority 50; 1 served)");
  expect(stdout).toContain("money: needs 50, 40 of 100 was left: does not fit");
});

test.each([
  [["run", "plna.yaml"], 'Did you mean "plan.yaml"?'],
  [["run", "."], "is a folder"],
  [["run"], "--example"],
  [["run", "--example", "london"], 'Did you mean "london-homes"?'],
  [["run", "plan.yaml", "--set", "budget"], "name=value"],
  [["run", "plan.yaml", "--out", "homes.csv"], 'Cannot write "homes.csv"'],
  [
    ["run", "bad.yaml", "--json"],
    'bad.yaml, line 3: The file "home.csv" was not found. Did you mean "homes.csv"?',
  ],
  [["explain", "plan.yaml", "bgi"], 'Unknown entity "bgi". Did you mean "big"?'],
])("%j fails with a plain message", (args, message) => {
  const { ism } = workspace({ ...files, "bad.yaml": PLAN.replace("homes", "home") });
  const { status, stdout, stderr } = ism(...args);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("an input is never overwritten", () => {
  const { ism, read } = workspace({
    "plan.yaml": PLAN.replace("homes", "entities"),
    "entities.csv": files["homes.csv"],
  });
  expect(ism("run", "plan.yaml", "--out", ".").stderr).toContain("one of the inputs");
  expect(read("entities.csv")).toBe(files["homes.csv"]);
});

test("an interrupted run leaves the earlier outputs whole", async () => {
  const { ism, read, list, write, folder } = workspace(files);
  ism("run", "plan.yaml", "--out", "out");
  const outputs = () => list("out").map((name) => [name, read(`out/${name}`)]);
  const before = outputs();

  write("homes.csv", `id,cost\n${Array.from({ length: 200_000 }, (_, i) => `${i},0`).join("\n")}`);
  const child = spawn(process.execPath, [BIN, "run", "plan.yaml", "--out", "out"], { cwd: folder });
  const watcher = watch(join(folder, "out")).once("change", () => child.kill("SIGINT"));
  const [code] = await once(child, "exit");
  watcher.close();
  expect(code).toBe(130);
  expect(outputs()).toEqual(before);
});
