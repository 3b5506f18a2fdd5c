import { seededRandom } from "@ism/core";
import { runScenario } from "@ism/scenario";
import type { Model } from "@ism/scenario";
import { expect, test } from "vitest";
import { loadProject } from "../src/engine/load.js";
import { plottedRows, suitsLog } from "../src/explore/axes.js";
import * as explore from "../src/explore/service.js";

const square = [
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ],
];
const wards = JSON.stringify({
  type: "FeatureCollection",
  features: [
    {
      type: "Feature",
      properties: { code: "W" },
      geometry: { type: "Polygon", coordinates: square },
    },
  ],
});

const REST = ["5,0.5,0.5", ",0.6,0.6", "9,2,2", "5,3,3"];

/** The first two homes are in the one ward, and the others in none. */
async function open(
  ids,
  { filter = "true", key = "id: the `id`,", list = null, rest = REST } = {},
) {
  if (list) key += ` join: [${JSON.stringify(list.join)}],`;
  const csv = `the \`id\`,size,lon,lat\n${ids.map((id, row) => `${id},${rest[row]}\n`).join("")}`;
  const text = `version: 1
entities: { file: homes.csv, ${key} x: lon, y: lat }
areas: { file: wards.geojson, id: code }
time: { start: 2026, end: 2026 }
interventions: [{ name: fit, filter: ${JSON.stringify(filter)} }]`;
  const files = new Map([
    ["homes.csv", new Blob([csv])],
    ["wards.geojson", new Blob([wards])],
  ]);
  if (list) files.set(list.join.file, list.content);
  const project = { name: "homes.yaml", text, files };
  const model = (await loadProject(project)) as Model;
  return { project, model, run: runScenario(model) };
}

test.each([
  [["a", '"b""c"', "d\\", "e'"]],
  [["007", "8", "-9", "1.5"]],
  [["2020-01-01", "2020-01-02", "2020-01-03", "2020-01-04"]],
])("every selection of %j becomes a filter for just those rows", async (ids) => {
  const context = await open(ids);
  for (let bits = 1; bits < 16; bits++) {
    const selected = Uint8Array.from(ids, (_, row) => (bits >> row) & 1);
    for (const aim of ["only", "except"] as const) {
      const { filter } = explore.narrow(context, "lon < 1 or lon > 2", selected, aim);
      const { run } = await open(ids, { filter });
      const wanted = [0, 1, 3].filter((row) => selected[row] === Number(aim === "only"));
      expect([...run.events.row], filter).toEqual(wanted);
    }
  }
});

test("without ids, only whole areas and ranges can be named", async () => {
  const context = await open(["a", "b", "c", "d"], { key: "" });
  expect(explore.narrow(context, "", Uint8Array.of(1, 1, 0, 0), "only").filter).toContain(
    'area in ["W"]',
  );
  expect(() => explore.narrow(context, "", Uint8Array.of(1, 0, 0, 1), "only")).toThrow("id column");
});

test("missing values sort last either way, and ties keep their order", async () => {
  const context = await open(["a", "b", "c", "d"]);
  const order = (descending, only = null, start = 0) =>
    explore.rowsAt(context, { sort: { key: "data:size", descending }, only }, start, 9);
  expect(order(false)).toEqual([0, 3, 2, 1]);
  expect(order(true)).toEqual([2, 0, 3, 1]);
  expect(order(true, Uint8Array.of(0, 1, 1, 1), 1)).toEqual([3, 1]);
});

/** Makes a rule of the rows that pass a test, and checks that it takes or leaves just those. */
async function ruleFor(ids, rest, isChosen, plotted) {
  const context = await open(ids, { rest });
  const selected = Uint8Array.from(ids, (_, row) => Number(isChosen(row)));
  const rules = [];
  for (const aim of ["only", "except"] as const) {
    const rule = explore.narrow(context, "", selected, aim, plotted);
    const { run } = await open(ids, { rest, ...rule });
    const wanted = [...ids.keys()].filter((row) => selected[row] === Number(aim === "only"));
    expect([...run.events.row], rule.filter).toEqual(wanted);
    expect(run.summary.warnings.join()).not.toContain("selection_1");
    rules.push(rule);
  }
  return rules[0];
}

const many = (make) => Array.from({ length: 900 }, (_, row) => make(row));
const sizes = many((row) => (row % 7 === 0 ? "" : (row - 300) * 1.37));
const rest = many((row) => `${sizes[row]},${2 + (row % 30) / 31},${2 + Math.floor(row / 30) / 31}`);

test("a brushed range or a box on the map becomes a rule in round numbers", async () => {
  const ids = many((row) => `h${row}`);
  const brushed = (row) => sizes[row] !== "" && sizes[row] >= -200 && sizes[row] <= 100;
  expect((await ruleFor(ids, rest, brushed, [["data:size"]])).filter).toBe(
    "coalesce(`size` >= -200 and `size` <= 100, false)",
  );
  const boxed = (row) => row % 30 > 15 && row < 300;
  expect((await ruleFor(ids, rest, boxed, [["data:size"]])).filter).toBe(
    "`lon` >= 2.5 and `lat` <= 2.3",
  );
});

test.each([
  ["selection_1.csv", (row) => `00${row}`],
  ["selection_1.csv", (row) => `"é, ""${row}"""`],
  ["selection_1.json", (row) => `=${row}`],
])("a large scattered selection goes in %s", async (file, idOf) => {
  const random = seededRandom(1);
  const chosen = many(() => random() < 0.6);
  const rule = await ruleFor(many(idOf), rest, (row) => chosen[row], [["data:size"]]);
  expect([rule.list.join.file, rule.filter]).toEqual([file, "coalesce(selection_1, false)"]);
});

test("a log scale is the default only for skewed amounts, and counts what it cannot show", () => {
  const towns = Float64Array.from(many((rank) => 1e7 / (rank + 1)));
  expect(suitsLog(towns)).toBe(true);
  expect(suitsLog(Float64Array.from(many((row) => row + 1)))).toBe(false);
  expect(suitsLog(towns.with(0, -1))).toBe(false);
  expect(suitsLog(towns.map((size, row) => (row % 2 ? 0 : size)))).toBe(false);
  expect(plottedRows([{ values: Float64Array.of(1, 0, NaN, -2), isLog: true }])).toEqual({
    active: Uint8Array.of(1, 0, 0, 0),
    lacking: 1,
    offScale: 2,
  });
});
