import { describe, expect, test } from "vitest";
import {
  arrayAdapter,
  buildSimulatedDataFacet,
  distanceTo,
  getPredicate,
  registerSpatialPredicates,
  toGeoJSON,
  within,
} from "../src/index.js";
import { allRows, chosen, intervention } from "./support/run.js";

const point = (x, y = 0) => ({ type: "Point", coordinates: [x, y] });
function simulated(rows, options = {}, entities = null) {
  const made = intervention(rows, options);
  made.simulate(entities);
  return made.simulatedFacet;
}

test("an array's facet is live", () => {
  const rows = [];
  const facet = arrayAdapter(rows);
  expect(facet.colNames).toEqual([]);
  rows.push({ a: 1 });
  expect([facet.colNames, facet.getRowCount()]).toEqual([["a"], 1]);
});

test("declared columns hold the result, else the source's value, else null", () => {
  const facet = simulated([{ id: 1, uprn: "900", cost: 1, WARD: "Leigh" }], {
    transform: () => ({ cost: 5 }),
    propertySpec: () => ({ columns: ["Cost", { name: "ward" }, "gap"] }),
  });
  expect(facet.colNames).toEqual(["id", "year", "cost", "step", "order", "ward", "gap"]);
  expect(allRows(facet)).toEqual([
    { id: "1", uprn: "900", year: 2026, cost: 5, step: 2026, order: 1, ward: "Leigh", gap: null },
  ]);
});

test("the table is built only when it is read, and then once", () => {
  let reads = 0;
  const made = intervention([{}]);
  const [event] = made.simulate().metrics[2026];
  const { stats } = event;
  Object.defineProperty(event, "stats", { get: () => (reads++, stats) });
  expect(made.simulatedFacet).toBe(made.simulatedFacet);
  expect(reads).toBe(1);
});

test("rows follow the steps' order, even where labels are numbers", () => {
  expect(allRows(simulated([{}], { steps: ["pilot", 2030] })).map((row) => row.year)).toEqual([
    null,
    2030,
  ]);
});

test("a table can be built from bare metrics, with untouched rows and kept columns", () => {
  const facet = arrayAdapter([
    { id: "a", ward: "X" },
    { id: "b", ward: "Y" },
  ]);
  const metrics = { 2026: [{ entity: "b", stats: { cost: 5 } }] };
  const options = { includeUntouched: true, keepColumns: ["ward", "nowhere"], naValue: "-" };
  const outputBuilder = (columns, rows) => [columns, ...rows].join(" ");
  expect(buildSimulatedDataFacet(new Set(), facet, metrics, { ...options, outputBuilder })).toBe(
    "id,year,cost,ward b,2026,5,Y a,-,-,X",
  );
  expect(buildSimulatedDataFacet([], facet, metrics, { keepColumns: null }).columns).toEqual([
    "id",
    "year",
    "cost",
  ]);
});

describe("GeoJSON", () => {
  const places = (...args) =>
    toGeoJSON(simulated(...args)).features.map((f) => f.geometry.coordinates[0]);

  test("is empty without events, and null without geometry or a facet", () => {
    expect(places([{ geometry: point(1) }], { filter: () => false })).toEqual([]);
    expect([toGeoJSON(simulated([{}])), toGeoJSON({}), toGeoJSON(null)]).toEqual([
      null,
      null,
      null,
    ]);
  });

  test("gives each event its own entity's geometry", () => {
    expect(places([{ geometry: point(1) }, { geometry: point(2) }])).toEqual([1, 2]);
    expect(places([1, 2].map((x) => ({ id: "same", geometry: point(x) })))).toEqual([1, 2]);
    expect(places([{ x: 3 }], { setupEntity: ({ x }) => ({ geometry: point(x) }) })).toEqual([3]);
    expect(places([], {}, [{ geometry: point(4) }])).toEqual([4]);
    expect(places([...Array.from({ length: 200 }, () => ({})), { geometry: point(5) }])).toEqual([
      5,
    ]);
  });
});

describe("distance", () => {
  const origin = { lat: 0, lon: 0 };
  const DEGREE = (6371 * Math.PI) / 180;
  const square = (r) => [
    [-r, -r],
    [r, -r],
    [r, r],
    [-r, r],
    [-r, -r],
  ];
  const to = (type, coordinates, target = origin) =>
    distanceTo({ geometry: { type, coordinates } }, target);

  test("takes zero as a coordinate", () => {
    expect([distanceTo(origin, origin), distanceTo({}, origin)]).toEqual([0, Infinity]);
    expect(distanceTo({ latitude: "1", longitude: 0 }, origin)).toBeCloseTo(DEGREE, 9);
  });

  test("is zero inside a polygon, and to the nearest edge outside or in a hole", () => {
    expect(to("Polygon", [square(2)])).toBe(0);
    expect(to("Polygon", [square(2), square(1)])).toBeCloseTo(DEGREE, 9);
    expect(to("MultiPolygon", [[square(2)]], { lat: 0, lon: 5 })).toBeCloseTo(3 * DEGREE, 9);
    expect(
      to(
        "LineString",
        [
          [179, -1],
          [179, 1],
        ],
        { lat: 0, lon: -179 },
      ),
    ).toBeCloseTo(2 * DEGREE, 9);
  });

  test("refuses grid references", () => {
    expect(() => to("Point", [451_000, 206_000])).toThrow("WGS84");
  });

  test("makes a filter once its options are bound, and an error before", () => {
    registerSpatialPredicates();
    const rows = [{ geometry: point(0.5) }, { geometry: point(2) }];
    const circle = { ...origin, radius: 100 };
    const run = (filter) => chosen(intervention(rows, { filter }).simulate())[2026];
    expect(run(within(circle))).toEqual([0]);
    expect(run((e, context) => context.resolvePredicate("geo:within")(e, context, circle))).toEqual(
      [0],
    );
    expect(() => run("geo:within")).toThrow("within({ lat, lon, radius })");
    expect(getPredicate("geo:distanceTo")(rows[1], origin)).toBeCloseTo(2 * DEGREE, 9);
  });
});
