import { boundsOf, mercatorX, mercatorY } from "@ism/geo";
import { expect, test } from "vitest";
import { createDemersCartogram, createDorlingCartogram, DorlingCartogram } from "../src/index.js";
import { contiguous } from "./atlas.js";
import { area, collection, signedArea, square } from "./shapes.js";

const states = contiguous("states").map((state, k) => ({
  ...state,
  properties: { ...state.properties, stats: { people: 1 + ((k * 37) % 50) } },
}));
const outlines = ({ features }) => features.map(({ geometry }) => geometry.coordinates[0]);

/** Convex rings overlap unless one lies wholly outside a side of the other. */
function overlapCount(rings) {
  const outside = (a, b) =>
    a.slice(1).some(([x, y], k) => {
      const [px, py] = a[k];
      return b.every(([qx, qy]) => (x - px) * (qy - py) - (y - py) * (qx - px) <= 1e-7);
    });
  const overlap = (a, b) => !outside(a, b) && !outside(b, a);
  return rings.flatMap((a, i) => rings.slice(0, i).filter((b) => overlap(a, b))).length;
}

test.each([
  ["circle", 33, 0.9936],
  ["square", 5, 1],
  ["hexagon", 7, 1],
  ["rectangle", 5, 1],
])(
  "%s symbols have areas in proportion to weight, and do not overlap",
  (shapeType, length, share) => {
    const result = createDorlingCartogram(collection(states), "stats.people", { shapeType, k: 3 });
    const { width, height } = result.metadata.bounds;
    outlines(result).forEach((ring, i) => {
      expect(ring).toHaveLength(length);
      const expected = (0.03 * width * height * states[i].properties.stats.people) / 50;
      expect(signedArea(ring) / expected).toBeCloseTo(share, 3);
    });
    expect(result.metadata).toMatchObject({
      featureCount: 49,
      hasOverlaps: false,
      k: 3,
      shapeType,
    });
    expect(overlapCount(outlines(result))).toBe(0);
    expect(result.features).toMatchObject(states.map(({ id, properties }) => ({ id, properties })));
  },
);

test("overlaps are reported truly, and strictNoOverlap removes them all", () => {
  const hasty = { iterations: 0, refineOverlaps: false };
  const rough = createDorlingCartogram(states, "stats.people", hasty);
  expect(rough.metadata.hasOverlaps).toBe(true);
  expect(overlapCount(outlines(rough))).toBeGreaterThan(0);
  const strict = createDemersCartogram(states, "properties.stats.people", hasty);
  expect(strict.metadata).toMatchObject({ hasOverlaps: false, shapeType: "square" });
  expect(overlapCount(outlines(strict))).toBe(0);
});

test("one feature gets a symbol where it was, in map units", () => {
  const [symbol] = createDorlingCartogram(
    [area("a", square(100, 200, 10), { n: 5 })],
    "n",
  ).features;
  const place = { originalX: 105, originalY: 205, x: 105, y: 205, weight: 5, shapeType: "circle" };
  expect(symbol.properties._cartogram).toMatchObject(place);
  expect(symbol.properties._cartogram.radius).toBeCloseTo(Math.sqrt(10 / Math.PI), 9);
});

test("symbols on one spot part, in the same way for the same seed", () => {
  const pile = [1, 2, 3, 4].map((n) => area(n, { type: "Point", coordinates: [3, 3] }, { n }));
  const made = (seed) => outlines(createDorlingCartogram(pile, "n", { seed }));
  expect(overlapCount(made(1))).toBe(0);
  expect(made(1)).toEqual(made(1));
  expect(made(2)).not.toEqual(made(1));
});

test("preserving adjacency draws neighbours together", () => {
  const pair = [0, 10].map((x) => area(x, square(x, 0, 10), { n: 1 }));
  const builder = new DorlingCartogram().setShapeType("square").setScale(2).setIterations(500);
  const gap = () => {
    const [a, b] = builder.create(pair, "n").features.map(({ geometry }) => boundsOf([geometry]));
    return b[0] - a[2];
  };
  expect(gap()).toBeCloseTo(8, 9);
  builder.setAdjacencyPreservation(true);
  expect(gap()).toBeLessThan(2);
});

test("geographic symbols are square on a web map", () => {
  const { features } = createDemersCartogram(states, "stats.people", { geographic: true, k: 2 });
  for (const { geometry } of features) {
    const [west, south, east, north] = boundsOf([geometry]);
    expect((mercatorX(east) - mercatorX(west)) / (mercatorY(south) - mercatorY(north))).toBeCloseTo(
      1,
      6,
    );
  }
});

test("symbols that would wrap round the world are refused", () => {
  const spots = Array.from({ length: 30 }, (_, k) => area(k, square(10 * k - 150, k, 1), { n: 1 }));
  const options = { geographic: true, k: 100, iterations: 10 };
  expect(() => createDorlingCartogram(spots, "n", options)).toThrow("outgrow the world");
});

test("features without a usable weight are dropped and listed", () => {
  const areas = [4, 0, null, -1, "9", "n/a", 1].map((n, k) => area(k, square(k, k, 1), { n }));
  expect(createDorlingCartogram(areas, "n").metadata.dropped).toEqual([1, 2, 3, 5]);
  expect(createDorlingCartogram(areas, "n", { minWeight: 2 }).features).toHaveLength(2);
  expect(() => createDorlingCartogram(states, "nam")).toThrow(
    'weight in "nam". Did you mean "name"?',
  );
  expect(() => createDorlingCartogram(areas, "n", { shapeType: "hex" })).toThrow(
    "Unknown shapeType",
  );
});

test("a run can be cancelled from its progress", () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done > 100 && controller.abort(new Error("Enough"));
  const options = { onProgress, signal: controller.signal };
  expect(() => createDorlingCartogram(states, "stats.people", options)).toThrow("Enough");
});
