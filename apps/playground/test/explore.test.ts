import { runScenario } from "@ism/scenario";
import type { Model } from "@ism/scenario";
import { expect, test } from "vitest";
import { loadProject } from "../src/engine/load.js";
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

/** The first two homes are in the one ward, and the others in none. */
async function open(ids, { filter = "true", key = "id: the `id`," } = {}) {
  const rest = ["5,0.5,0.5", ",0.6,0.6", "9,2,2", "5,3,3"];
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
      const filter = explore.narrow(context, "lon < 1 or lon > 2", selected, aim);
      const { run } = await open(ids, { filter });
      const wanted = [0, 1, 3].filter((row) => selected[row] === Number(aim === "only"));
      expect([...run.events.row], filter).toEqual(wanted);
    }
  }
});

test("without ids, only whole areas can be named", async () => {
  const context = await open(["a", "b", "c", "d"], { key: "" });
  expect(explore.narrow(context, "", Uint8Array.of(1, 1, 0, 0), "only")).toContain('area in ["W"]');
  expect(() => explore.narrow(context, "", Uint8Array.of(1, 0, 0, 0), "only")).toThrow("id column");
});

test("missing values sort last either way, and ties keep their order", async () => {
  const context = await open(["a", "b", "c", "d"]);
  const order = (descending, only = null, start = 0) =>
    explore.rowsAt(context, { sort: { key: "data:size", descending }, only }, start, 9);
  expect(order(false)).toEqual([0, 3, 2, 1]);
  expect(order(true)).toEqual([2, 0, 3, 1]);
  expect(order(true, Uint8Array.of(0, 1, 1, 1), 1)).toEqual([3, 1]);
});
