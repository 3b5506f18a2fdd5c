import { Table } from "@ism/core";
import { writeXlsx } from "@ism/io";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { sourcesOf } from "../src/data/sources.js";
import { Engine } from "../src/engine/engine.js";
import { homes } from "./homes.js";
import { wards } from "./wards.js";

const csv = homes["homes.csv"];

async function drafted(contents, request = {}) {
  const files = new Map(
    Object.entries<BlobPart>(contents).map(([name, each]) => [name, new Blob([each])]),
  );
  const reads = [];
  const engine = new Engine(({ task, total }) => total === 0 && reads.push(task));
  engine.open(files);
  const { reader } = engine;
  const names = [...files.keys()];
  const text = await reader.draft({ names, fresh: names, ...request });
  const answer = await engine.run({ name: "scenario.yaml", text, files });
  return { reader, reads, answer, scenario: parse(text) };
}

test("files in any order become places, a join and areas, with their match rates", async () => {
  const { reader, answer, scenario } = await drafted({
    "wards.json": wards,
    "bills.csv": "home,bill\nA,\nb,2\nc,3\nz,4\n",
    "homes.csv": csv,
  });
  expect(answer.status).toBe("ready");
  const { rates, notes } = await reader.matches(sourcesOf(scenario), scenario.parameters, []);
  expect(rates.map(({ text }) => text)).toEqual([
    "All 5 places can be put on the map.",
    "3 of 5 places (60%) found a row in bills.csv.",
    "4 of 5 places (80%) fell inside an area.",
  ]);
  expect(notes).toContain('3 of 5 keys in "id" matched bills.csv. Not found: "d", "e".');
});

test("a later table that fits nothing starts a plan of its own, even if its boundaries would fit", async () => {
  const files = { "homes.csv": csv, "sites.csv": "site,kwh\nx,1\ny,2\n", "wards.json": wards };
  const { scenario } = await drafted(files, { fresh: ["sites.csv", "wards.json"] });
  expect(scenario.entities).toEqual({ file: "sites.csv", id: "site" });
});

test.each([
  ["text", ["a", "b"], 1],
  ["whole numbers", ["7", "8"], 1],
  ["numbers that print otherwise", ['"1,001"', '"1,002"'], 2],
])(
  "with ids that are %s, the draft, the run and the preview share readings",
  async (_, ids, times) => {
    const { reader, reads, scenario } = await drafted({
      "a.csv": `id,kwh\n${ids[0]},1.50\n${ids[1]},2\n`,
    });
    const { head } = await reader.preview(scenario.entities, ["id"]);
    await reader.matches(sourcesOf(scenario), scenario.parameters, ["id"]);
    expect(head.map(([id]) => id)).toEqual(ids.map((id) => id.replaceAll('"', "")));
    expect(reads).toHaveLength(times);
  },
);

test("two tables with the same numbered ids are joined, but not by a column of other numbers", async () => {
  const a = "id,floors\n1,2\n2,1\n3,1\n";
  const twin = await drafted({ "a.csv": a, "b.csv": "id,kwh\n3,5\n1,6\n2,7\n" });
  expect(twin.scenario.entities.join).toEqual([{ file: "b.csv", id: "id", on: "id" }]);
  const stranger = await drafted({ "a.csv": a, "b.csv": "code,kwh\n1,5\n2,6\n" });
  expect(stranger.scenario.entities.join).toBeUndefined();
});

test("boundaries alone are their own areas", async () => {
  const { answer, scenario } = await drafted({ "wards.json": wards });
  expect([answer.status, scenario.areas.on]).toEqual(["ready", "code"]);
});

test("another sheet is drafted afresh", async () => {
  const sheets = new Map([
    ["large", Table.fromColumns({ id: ["a", "b", "c"], kwh: [1, 2, 3] })],
    ["small", Table.fromColumns({ code: ["p", "q"], carbon: [1, 2] })],
  ]);
  const main = { file: "a.xlsx", sheet: "small" };
  const { answer, scenario } = await drafted(
    { "a.xlsx": await writeXlsx(sheets) },
    { main, fresh: [] },
  );
  expect([answer.status, scenario.entities]).toEqual(["ready", { ...main, id: "code" }]);
});

test("coordinates in an unknown system still give a preview, and a scenario to correct", async () => {
  const { reader, answer, scenario } = await drafted({
    "a.csv": "id,easting,northing\na,550000,5270000\nb,551000,5271000\n",
  });
  expect(answer).toMatchObject({ status: "failed", message: expect.stringContaining("crs") });
  expect(await reader.preview(scenario.entities, [])).toMatchObject({
    rows: 2,
    fault: expect.stringContaining("crs"),
  });
  const mended = await reader.preview({ ...scenario.entities, crs: "EPSG:32610" }, []);
  expect([mended.fault, mended.coordinates]).toEqual([undefined, ["easting", "northing"]]);
});

test.each([
  null,
  { entities: "a.csv", limits: { a: null } },
  { entities: { join: [3] }, areas: [] },
])("the malformed scenario %j names no file", (scenario) =>
  expect(sourcesOf(scenario as never)).toEqual([]),
);
