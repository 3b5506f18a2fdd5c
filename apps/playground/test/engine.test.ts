import { expect, test } from "vitest";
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
  const texts = {
    ...homes,
    "homes.yaml": `${homes["homes.yaml"]}areas: { file: wards.geojson, id: name }\n`,
    "wards.geojson": JSON.stringify({ type: "FeatureCollection", features }),
  };
  const files = new Map(Object.entries(texts).map(([name, text]) => [name, new Blob([text])]));
  const engine = new Engine();
  return { engine, opened: await engine.open({ scenario: "homes.yaml", files }) };
}

test("each measure has running totals, overall and by area", async () => {
  const { result } = structuredClone((await open()).opened);
  const carbon = result.series.get("outcome:carbon");
  expect([...carbon.overall]).toEqual([8, 12, 14]);
  expect([...carbon.byArea]).toEqual([0, 4, 4, 8, 8, 10]);
  expect([...result.series.get("events").byArea]).toEqual([0, 1, 1, 1, 1, 2]);
  expect([...result.series.get("reached").byArea].map(Math.round)).toEqual([0, 50, 50, 33, 33, 67]);
});

test("the files are read again only for a parameter that chooses rows", async () => {
  const { engine } = await open();
  expect((await engine.rerun({ fuelType: "oil" })).study).toBeUndefined();
  expect((await engine.rerun({ least: 3 })).study.entityCount).toBe(3);
  expect((await engine.rerun({})).study.entityCount).toBe(5);
});

test("a failed rerun gives its message and leaves the engine working", async () => {
  const { engine } = await open();
  expect((await engine.rerun({ budgte: 1 })).message).toContain('Did you mean "budget"?');
  expect((await engine.rerun({})).result.summary.totals).toEqual({ carbon: 14 });
});
