import { boundsOf } from "@ism/geo";
import { neighbors } from "topojson-client";
import states from "us-atlas/states-10m.json" with { type: "json" };
import { describe, expect, test } from "vitest";
import {
  allocate,
  computeAdjacencyGraph,
  computePolygonCentroid,
  createGridGeoJson,
  createPointsGeoJson,
  estimateParameters,
  estimateParametersFromData,
  projectGeoJson,
} from "../src/index.js";
import { atlas, contiguous } from "./atlas.js";
import { area, collection, polygon, ring, signedArea, square } from "./shapes.js";

describe("createGridGeoJson", () => {
  const items = [
    { code: "a", x: 0, y: 0 },
    { name: "<b>A&B</b>", x: 6, y: 4 },
  ];

  test("divides the bounds, and carries each item's fields", async () => {
    const { assignments, meta } = await allocate(items, { rows: 2, cols: 3 });
    const [a, b] = createGridGeoJson(assignments, meta.bounds).features;
    expect(a.properties).toEqual({ code: "a", x: 0, y: 0, names: [], gridX: 0, gridY: 0 });
    expect(b.properties.names).toEqual(["<b>A&B</b>"]);
    expect([a.geometry, b.geometry]).toEqual([square(0, 0, 2), square(4, 2, 2)]);
  });

  test("centres hexagons in the bounds, with a radius of half the pitch", async () => {
    const { assignments, meta } = await allocate(items, { rows: 2, cols: 2, gridType: "hex" });
    const cells = createGridGeoJson(assignments, meta.bounds, meta);
    expect(createGridGeoJson(assignments, meta.bounds, "hex")).toEqual(cells);
    const [root, geometry] = [Math.sqrt(3), cells.features[0].geometry];
    boundsOf([geometry]).forEach((side, k) =>
      expect(side).toBeCloseTo([-root, -root, root, 4 - root][k], 9),
    );
    expect(signedArea(geometry.coordinates[0])).toBeCloseTo(6 * root, 9);
  });

  test.each(["rect", "hex"])("gives points in a line %s cells with an area", async (gridType) => {
    for (const line of [[{ x: 0, y: 0 }], [0, 1, 2].map((x) => ({ x, y: 0 }))]) {
      const { assignments, meta } = await allocate(line, { gridType });
      const { features } = createGridGeoJson(assignments, meta.bounds, meta);
      for (const { geometry } of features)
        expect(signedArea(geometry.coordinates[0])).toBeGreaterThan(0.1);
    }
  });

  test("lifts the properties of items that are features", () => {
    const placed = { ...area("a", square(0, 0, 1), { name: "Ash" }), gridX: 0, gridY: 0 };
    const [cell] = createGridGeoJson([placed], { minX: 0, maxX: 1, minY: 0, maxY: 1 }).features;
    expect(cell.properties).toEqual({ code: "a", name: "Ash", names: ["Ash"], gridX: 0, gridY: 0 });
  });
});

test("points become features, and projecting makes a copy", () => {
  const points = createPointsGeoJson([{ name: "Ash", lon: 1, lat: "2" }]);
  const moved = projectGeoJson(points, ([x, y]) => [x + 10, y]);
  const expected = (x) => [{ properties: { name: "Ash" }, geometry: { coordinates: [x, 2] } }];
  expect(points.features).toMatchObject(expected(1));
  expect(moved.features).toMatchObject(expected(11));
});

test.each([1e-3, 1, 1e5])(
  "the centre of an area of size %d is in its largest part's widest room",
  (s) => {
    const land = [ring(0, 0, 10 * s, 4 * s), ring(4 * s, 0.5 * s, 5.5 * s, 3 * s)];
    const { x, y } = computePolygonCentroid({
      type: "MultiPolygon",
      coordinates: [[ring(-9 * s, 0, s)], land],
    });
    expect(Math.hypot(x / s - 2, y / s - 2)).toBeLessThan(0.1);
  },
);

describe("computeAdjacencyGraph", () => {
  const edgesOf = (shapes, options?) =>
    computeAdjacencyGraph(
      shapes.map((shape, k) => area(k, shape)),
      options,
    ).edges;

  test("joins squares that share a side, with a weight of 1", () => {
    const features = [0, 1].map((x) => ({ ...area(x, square(x, 0, 1)), id: `s${x}` }));
    const { nodes, edges, bboxes } = computeAdjacencyGraph(collection(features));
    expect(edges).toEqual([{ source: "s0", target: "s1", i: 0, j: 1, weight: 1 }]);
    expect(nodes[1]).toEqual({ id: "s1", index: 1, properties: { code: 1 } });
    expect(bboxes[1]).toMatchObject({ minX: 1, maxX: 2 });
  });

  test("does not join shapes whose boxes overlap, or that meet at a corner", () => {
    const triangles = [
      polygon([
        [0, 0],
        [4, 0],
        [0, 4],
        [0, 0],
      ]),
      polygon([
        [4, 4],
        [1, 4],
        [4, 1],
        [4, 4],
      ]),
    ];
    expect(edgesOf(triangles)).toEqual([]);
    expect(edgesOf([square(0, 0, 1), square(1, 1, 1)])).toEqual([]);
  });

  test("joins borders without common vertices, enclaves, and slivers within the buffer", () => {
    expect(edgesOf([square(0, 0, 4), square(4, 1, 1)])).toHaveLength(1);
    expect(edgesOf([polygon(ring(0, 0, 4), ring(1, 1, 1)), square(1, 1, 1)])[0].weight).toBe(4);
    const apart = [square(0, 0, 1), square(1.01, 0, 1)];
    expect(edgesOf(apart)).toHaveLength(1);
    expect(edgesOf(apart, { bufferFraction: 0 })).toEqual([]);
  });

  test("finds the neighbours that an atlas's own topology gives", () => {
    const expected = neighbors(states.objects.states.geometries).flatMap((others, i) =>
      others.filter((j) => j > i).map((j) => [i, j]),
    );
    const { edges } = computeAdjacencyGraph(atlas("us-atlas/states-10m.json", "states"));
    expect(edges.map(({ i, j }) => [i, j])).toEqual(expected);
  });
});

describe("estimates", () => {
  const strip = Array.from({ length: 20 }, (_, k) => ({ x: k + (k % 2), y: k - (k % 2) }));

  test("rotate a slanting strip, and leave a square alone", () => {
    const slanting = estimateParametersFromData(strip);
    expect(slanting.rotateByPCA).toBe(true);
    expect(slanting.cols).toBeGreaterThan(3 * slanting.rows);
    const corners = ring(0, 0, 1).slice(1);
    const expected = { rows: 2, cols: 2, compactness: 0.7, rotateByPCA: false };
    expect(estimateParametersFromData(corners)).toEqual(expected);
  });

  test.each([1, 2, 20])("are valid options for %i points", async (count) => {
    const points = strip.slice(0, count);
    const features = points.map(({ x, y }, k) => area(k, { type: "Point", coordinates: [x, y] }));
    for (const estimate of [
      estimateParameters(features, { computeEmbedding: true }),
      estimateParametersFromData(points),
    ]) {
      expect((await allocate(points, estimate)).assignments).toHaveLength(count);
    }
  });

  test("give an embedding in grid units, by index", async () => {
    const areas = contiguous("states");
    const estimate = estimateParameters(collection(areas), { computeEmbedding: true });
    expect(estimate.rows * estimate.cols).toBeGreaterThan(1.3 * 49);
    expect(estimate.embeddingTargets).toHaveLength(49);
    const points = areas.map(({ geometry }) => computePolygonCentroid(geometry));
    const { assignments } = await allocate(points, { ...estimate, embeddingWeight: 5 });
    assignments.forEach(({ gridX, gridY }, i) => {
      const { x, y } = estimate.embeddingTargets[i];
      expect(Math.hypot(x - gridX, y - gridY)).toBeLessThan(2.5);
    });
  });

  test("need some input", () => {
    expect(() => estimateParameters(collection([]))).toThrow("There are no features");
    expect(() => estimateParametersFromData([])).toThrow("There are no points");
  });
});
