import { compareRuns, loadScenario, parseScenario, runScenario, sweep } from "@ism/scenario";
import { expect, it } from "vitest";
import { differenceMapSvg, noRegretMapSvg } from "../src/index.js";

const ward = (code, x) => ({
  type: "Feature",
  properties: { code },
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [x, 50],
        [x + 1, 50],
        [x + 1, 51],
        [x, 51],
        [x, 50],
      ],
    ],
  },
});
const WARDS = JSON.stringify({
  type: "FeatureCollection",
  features: [ward("West", 0), ward("<East>", 1)],
});
const PLAN = `version: 1
name: Trial
entities: { file: homes.csv, id: id }
parameters: { crews: 1, sign: 1 }
display: { cost: { label: Spending, unit: £ } }
time: { start: 2026, end: 2027 }
limits: { teams: { amount: crews, renews: true } }
interventions: [{ name: pump, priority: sign * cost, uses: { teams: 1 }, outcomes: { cost: cost } }]
`;
const AREAS = "areas: { file: wards.geojson, id: code, on: ward }";
const HOMES = ["id,cost,ward", "a,50,West", "b,40,West", "c,30,West", "d,20,<East>", "e,10,<East>"];
const located = HOMES.map((line, i) => (i ? `${line},${0.3 * i},50.${i}` : `${line},lon,lat`));

const load = (more, homes) =>
  loadScenario(parseScenario(PLAN + more), {
    read: (path) => new TextEncoder().encode(path === "homes.csv" ? homes.join("\n") : WARDS),
  });
const titles = (svg) => Array.from(svg.matchAll(/<title>(.*)<\/title>/g), (match) => match[1]);
const flipped = (model) =>
  compareRuns(runScenario(model), runScenario(model, { set: { sign: -1 } }));
const swept = (model) => sweep(model, { grid: { crews: [1, 2] } });

it("maps B minus A for each area, and says which is which", async () => {
  const comparison = flipped(await load(AREAS, HOMES));
  const svg = differenceMapSvg(comparison);
  expect(titles(svg)).toEqual(expect.arrayContaining(["West: −£90", "&lt;East&gt;: £30"]));
  expect(svg).toContain(
    "A is sign=1, and B is sign=-1. Spending in all: £90 in A and £30 in B, £60 less.",
  );
  expect(() => differenceMapSvg(comparison, { outcome: "cots" })).toThrow('Did you mean "cost"');
});

it("maps two equal runs as no change", async () => {
  const run = runScenario(await load(AREAS, HOMES));
  const svg = differenceMapSvg(compareRuns(run, run));
  expect(svg).toContain("No change in all");
  expect(svg).not.toContain("NaN");
});

it("gives each located entity a dot with its share of runs", async () => {
  const result = await swept(await load(AREAS, located));
  const svg = noRegretMapSvg(result);
  expect(titles(svg).slice(1)).toEqual(["e: 0%", "c: 50%", "d: 50%", "a: 100%", "b: 100%"]);
  expect(svg).toContain("Every run (2)");
  expect(() => noRegretMapSvg(result, { intervention: "pmup" })).toThrow('Did you mean "pump"');
});

it("charts entities by area when they have no places of their own", async () => {
  expect(titles(noRegretMapSvg(await swept(await load(AREAS, HOMES))))).toContain(
    "West: 2 of 3 in every run",
  );
});

it("draws nothing when nothing has a location", async () => {
  const model = await load("", HOMES);
  expect([differenceMapSvg(flipped(model)), noRegretMapSvg(await swept(model))]).toEqual([
    null,
    null,
  ]);
});
