import { expect, onTestFinished, test, vi } from "vitest";
import { Engine } from "../src/engine/engine.js";
import { homes } from "./homes.js";

const box = (name, west, east) => ({
  type: "Feature",
  properties: { name },
  geometry: {
    type: "Polygon",
    coordinates: [[west, east, east, west, west].map((lon, i) => [lon, [51, 51, 52, 52, 51][i]])],
  },
});

async function open() {
  const features = [box("West", -2, -1.255), box("East", -1.255, -1)];
  const files = new Map([
    ["homes.csv", new Blob([homes["homes.csv"]])],
    ["wards.geojson", new Blob([JSON.stringify({ type: "FeatureCollection", features })])],
  ]);
  const text = `${homes["homes.yaml"]}areas: { file: wards.geojson, id: name }\n`;
  const engine = new Engine();
  const run = (from = "", to = "") =>
    engine.run({ name: "homes.yaml", text: text.replace(from, to), files });
  return { run, opened: await run() };
}

test("each measure has running totals, overall and by area", async () => {
  const { result } = structuredClone((await open()).opened);
  const carbon = result.series.get("outcome:carbon");
  expect([...carbon.overall]).toEqual([8, 12, 14]);
  expect([...carbon.byArea]).toEqual([0, 4, 4, 8, 8, 10]);
  expect([...result.series.get("events").byArea]).toEqual([0, 1, 1, 1, 1, 2]);
  expect([...result.series.get("reached").byArea].map(Math.round)).toEqual([0, 50, 50, 33, 33, 67]);
});

test("the study is sent again only as far as an edit changes it", async () => {
  const { run } = await open();
  expect((await run("fuelType: gas", "fuelType: oil")).study).toBeUndefined();
  const renamed = (await run("name: insulate", "name: wrap")).study;
  expect([renamed.interventions[0].name, "points" in renamed]).toEqual(["wrap", false]);
  expect((await run(/least: \d+/, "least: 3")).study.entityCount).toBe(3);
  expect((await run()).study.entityCount).toBe(5);
});

test("a mistake gives its message and line, and leaves the engine working", async () => {
  const { run } = await open();
  expect(await run("ty: saving", "ty: savng")).toMatchObject({
    line: 14,
    problem: expect.stringContaining('Did you mean "saving"?'),
  });
  expect((await run()).result.summary.totals).toEqual({ carbon: 14 });
});

test("a run that must read a file again still ends before a later one", async () => {
  const { run } = await open();
  const ended = [];
  const slow = run("id: id,", 'id: id, separator: ",",').then(() => ended.push("slow"));
  await run("fuelType: gas", "fuelType: oil").then(() => ended.push("quick"));
  await slow;
  expect(ended).toEqual(["slow", "quick"]);
});

test("slow work tells how far it has got, in bytes and then in steps", async () => {
  let clock = 0;
  const now = vi.spyOn(performance, "now").mockImplementation(() => (clock += 1000));
  onTestFinished(() => now.mockRestore());
  const told = [];
  const files = new Map([["homes.csv", new Blob([homes["homes.csv"]])]]);
  await new Engine((each) => told.push(each)).run({
    name: "a.yaml",
    text: homes["homes.yaml"],
    files,
  });
  expect(told[0]).toEqual({ task: "Reading homes.csv", done: 0, total: homes["homes.csv"].length });
  expect(told.slice(-3)).toEqual([1, 2, 3].map((done) => ({ task: "Running", done, total: 3 })));
});
