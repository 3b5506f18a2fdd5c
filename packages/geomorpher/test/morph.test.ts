import { boundsOf } from "@ism/geo";
import { allocate, createGridGeoJson, gridCartogram } from "@ism/gridmapper";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blend, flattenPositions, GeoMorpher, geoMorpher } from "../src/index.js";
import { batchPolygons } from "../src/maplibre/gpu/batches.js";
import { edgeAt } from "../src/maplibre/gpu/boxes.js";
import { buildMesh } from "../src/maplibre/gpu/mesh.js";
import { crossesItself } from "../src/morph/ring.js";
import { area, areas, collection, crosses, feature, islands, polygon } from "./shapes.js";
import { ringArea, sq } from "./shapes.js";

const prepared = (regularGeoJSON, cartogramGeoJSON, options = {}) =>
  new GeoMorpher({ regularGeoJSON, cartogramGeoJSON, ...options }).prepare();

/** The feature at any factor, of a morph between two geometries. */
async function morphOf(from, to) {
  const morpher = await prepared(areas({ a: from }), areas({ a: to }));
  return (t) => morpher.getInterpolatedFeatureCollection(t).features[0];
}

const box = ({ geometry }) => boundsOf([geometry]);

/** A ring with a vertex at each radius, at even angles. */
function star(radii, x = 0, y = 0) {
  const angle = (i) => (2 * Math.PI * i) / radii.length;
  const ring = radii.map((r, i) => [x + r * Math.cos(angle(i)), y + r * Math.sin(angle(i))]);
  return [...ring, ring[0]];
}

describe("holes and islands", () => {
  test("a hole is there at 0, closes on the way, and is gone at 1", async () => {
    const at = await morphOf(polygon(sq(0, 0, 4), sq(1, 1, 2)), polygon(sq(10, 0, 4)));
    expect([0, 0.5, 1].map((t) => area(at(t).geometry))).toEqual([12, 15, 16]);
    expect(at(0.9995).geometry.coordinates).toHaveLength(1);
  });

  test.each([0, 0.0001, 0.3, 0.5, 0.9999, 1])(
    "a hole with a partner stays open at %f",
    async (t) => {
      const holed = (x) => polygon(sq(x, 0, 4), sq(x + 1, 1, 2));
      const { geometry } = (await morphOf(holed(0), holed(10)))(t);
      expect(geometry.coordinates).toHaveLength(2);
      expect(area(geometry)).toBeCloseTo(12, 10);
    },
  );

  test("the largest part becomes the cell, and the islet shrinks where it is", async () => {
    const at = await morphOf(islands(sq(-5, 0, 0.1), sq(0, 0, 4)), polygon(sq(0, 0, 4)));
    const [[mainland], [islet]] = at(0.5).geometry.coordinates;
    expect(mainland).toEqual(sq(0, 0, 4));
    expect(ringArea(islet)).toBeCloseTo(0.0025, 10);
    expect(islet[0][0]).toBeCloseTo(-4.975, 10);
    expect(at(0.9995).geometry.coordinates).toHaveLength(1);
    expect(at(1).geometry).toEqual(islands(sq(0, 0, 4)));
  });

  test("a part with no partner in the geography grows", async () => {
    const at = await morphOf(polygon(sq(0, 0, 4)), islands(sq(0, 0, 4), sq(6, 0, 2)));
    expect(at(0.0005).geometry.coordinates).toHaveLength(1);
    expect(area(at(0.5).geometry)).toBe(17);
  });

  test("lesser parts pair by place, not by their order in the file", async () => {
    const [main, west, east] = [sq(0, 0, 4), sq(-3, 0, 1), sq(6, 0, 1)];
    const at = await morphOf(islands(main, west, east), islands(east, west, main));
    expect(at(0.5).geometry).toEqual(islands(main, west, east));
  });

  test("a centroid is the centre of mass only if that is inside", async () => {
    expect((await morphOf(polygon(sq(0, 0, 4)), polygon(sq(2, 0, 4))))(0.25).centroid).toEqual([
      2.5, 2,
    ]);
    const ring = polygon(sq(0, 0, 4), sq(1, 1, 2));
    expect((await morphOf(ring, ring))(0).centroid).toEqual([0.5, 2]);
  });

  test("a cell grows out of a point", async () => {
    const point = { type: "Point", coordinates: [0, 0] };
    const at = await morphOf(point, polygon(sq(2, 2, 2)));
    expect([at(0).geometry, at(0.5).geometry]).toEqual([point, polygon(sq(1, 1, 1))]);
  });
});

describe("the date line", () => {
  test("is crossed the short way", async () => {
    const at = await morphOf(polygon(sq(178, -18, 1)), polygon(sq(-179, -18, 1)));
    expect(at(0.5).centroid).toEqual([180, -17.5]);
    expect(box(at(0.5))).toEqual([179.5, -18, 180.5, -17]);
    expect(at(1)).toMatchObject({ geometry: polygon(sq(-179, -18, 1)), centroid: [-178.5, -17.5] });
  });

  test("does not part an area that was cut along it", async () => {
    const at = await morphOf(islands(sq(178, 0, 2), sq(-180, 0, 1)), polygon(sq(170, 0, 2)));
    expect(at(0).centroid[0]).toBeCloseTo(179.3, 10);
    expect(box(at(0.5))).toEqual([174, 0, 180.75, 2]);
  });

  test.each([0, 0.5])("does not stretch a ring that jumps it, at %f", async (t) => {
    const jumping = sq(179, 0, 2).map(([x, y]) => [x > 180 ? x - 360 : x, y]);
    const at = await morphOf(polygon(jumping), polygon(sq(-175, 0, 2)));
    expect(area(at(t).geometry)).toBeCloseTo(4, 9);
  });

  test("does not spread a grid round the world", async () => {
    const regular = areas({ a: polygon(sq(178, 0, 1)), b: polygon(sq(-179, 0, 1)) });
    const morpher = await prepared(regular, "code,row,col\na,1,1\nb,1,2");
    const [west, , east] = box(morpher.getCartogramLookup().a);
    expect(east - west).toBeCloseTo(1.84, 9);
  });
});

describe("features", () => {
  const square = polygon(sq(0, 0, 1));

  test("keep their order and their ids, 0 among them", async () => {
    const both = collection(
      ...[10, 0, 2].map((code) => ({ ...feature({ code }, square), id: code })),
    );
    const { features } = (await prepared(both, both)).getInterpolatedFeatureCollection();
    expect(features.map(({ id, properties }) => [id, properties])).toEqual(
      [10, 0, 2].map((id) => [id, { code: String(id), morph_factor: 0.5 }]),
    );
  });

  test.each([
    [[10, 0, 2, 2].map((code) => feature({ code }, square)), /Features 2 and 3 .* id "2"/],
    [[feature({ Code: "a" }, square)], /Feature 0 .* no "code".*"Code"/],
    [[feature({ code: "a" }, polygon(sq(0, NaN, 1)))], /Feature "a" .* finite/],
    [[feature({ code: "a" }, { type: "Polygon", coordinates: sq(0, 0, 1) })], /valid Polygon/],
    [[], /regularGeoJSON has no features/],
  ])("that are faulty are named: %#", async (features, message) => {
    await expect(prepared(collection(...features), areas({ a: square }))).rejects.toThrow(message);
  });

  test("on one side only are reported, and have no geometry at the other end", async () => {
    const morpher = await prepared(
      areas({ a: square, b: square }),
      areas({ a: square, c: square }),
    );
    expect(morpher.getUnmatched()).toEqual({
      regularOnly: ["b"],
      cartogramOnly: ["c"],
      dataOnly: [],
    });
    expect(morpher.getWarnings().join()).toMatch(/not in the cartogram: "b".*geography: "c"/);
    const [start, middle, end] = [0, 0.5, 1].map((t) => morpher.getInterpolatedLookup(t));
    expect([start.c.geometry, end.b.geometry]).toEqual([null, null]);
    expect([area(middle.b.geometry), area(middle.c.geometry)]).toEqual([0.25, 0.25]);
  });

  test("with no geometry at all stay so", async () => {
    expect((await morphOf(null, null))(0.5)).toMatchObject({ geometry: null, centroid: null });
  });

  test("are copies, and the inputs are not changed", async () => {
    const input = areas({ a: polygon(sq(0, 0, 1).reverse()) });
    const before = structuredClone(input);
    const options = { data: [{ lsoa: "a", n: 1 }], aggregations: { n: "sum" } };
    const morpher = await prepared(input, input, options);
    for (const get of ["getRegularFeatureCollection", "getInterpolatedFeatureCollection"]) {
      const first = structuredClone(morpher[get](0));
      for (const position of flattenPositions(morpher[get](0).features[0].geometry))
        position[0] = 9;
      morpher[get](0).features[0].properties.n = 9;
      expect(morpher[get](0)).toEqual(first);
    }
    expect(input).toEqual(before);
  });
});

test("nothing can be read before prepare(), which runs once and may be tried again", async () => {
  const both = areas({ a: polygon(sq(0, 0, 1)) });
  let calls = 0;
  const getData = async () => (++calls === 1 ? Promise.reject(new Error("offline")) : []);
  const morpher = new GeoMorpher({ regularGeoJSON: both, cartogramGeoJSON: both, getData });
  expect(() => morpher.getKeyData()).toThrow(
    "GeoMorpher.prepare() must be called before accessing data",
  );
  await expect(morpher.prepare()).rejects.toThrow("offline");
  expect(morpher.isPrepared()).toBe(false);
  expect(await Promise.all([morpher.prepare(), morpher.prepare()])).toEqual([morpher, morpher]);
  expect([calls, morpher.isPrepared()]).toEqual([2, true]);
});

test("factors are clamped, and the legacy wrapper gives every view", async () => {
  const [regularGeoJSON, cartogramGeoJSON] = [0, 4].map((x) => areas({ a: polygon(sq(x, 0, 2)) }));
  const all = await geoMorpher({ regularGeoJSON, cartogramGeoJSON });
  const x = (t) => all.morpher.getInterpolatedLookup(t).a.centroid[0];
  expect([-1, NaN, Infinity, 7].map(x)).toEqual([1, 1, 1, 5]);
  const lookups = [all.regularGeodataLookup, all.tweenLookup, all.cartogramGeodataLookup];
  expect(lookups.map(({ a }) => a.centroid[0])).toEqual([1, 3, 5]);
  expect(all.keyData.a).toMatchObject({ code: "a", population: 0 });
});

describe.each(["rect", "hex"])("gridmapper's %s grids morph north up", (gridType) => {
  const places = [0, 1, 2, 3].map((i) => ({ code: `p${i}`, x: 3 * (i % 2), y: 50 + 3 * (i >> 1) }));
  const regular = areas(Object.fromEntries(places.map((p) => [p.code, polygon(sq(p.x, p.y, 2))])));
  const allocation = () => allocate(places, { gridType, rows: 2, cols: 2 });

  test.each(
    Object.entries({
      allocation,
      assignments: async () => (await allocation()).assignments,
      GeoJSON: () =>
        allocation().then((a) => createGridGeoJson(a.assignments, a.meta.bounds, a.meta)),
      gridCartogram: () => gridCartogram(regular, { gridType, rows: 2, cols: 2 }),
    }),
  )("from its %s", async (_, make) => {
    const morpher = await prepared(regular, await make());
    const { p0, p1, p2 } = morpher.getInterpolatedLookup(1);
    expect(morpher.getWarnings()).toEqual([]);
    expect(p2.centroid[1]).toBeGreaterThan(p0.centroid[1]);
    expect(p1.centroid[0]).toBeGreaterThan(p0.centroid[0]);
  });
});

describe("fast paths agree with plain ones", () => {
  const radius = fc.integer({ min: 5, max: 100 }).map((n) => n / 50);
  const radii = (minLength, maxLength) => fc.array(radius, { minLength, maxLength, size: "max" });
  const check = (property, numRuns = 60) => fc.assert(property, { seed: 5, numRuns });

  test("frames hold the GeoJSON's vertices, and the ends keep the inputs' areas", async () => {
    const shapes = fc.oneof(radii(3, 40), radii(257, 400));
    await check(
      fc.asyncProperty(shapes, radii(3, 8), fc.boolean(), async (a, b, clockwise) => {
        const [from, to] = [star(a), star(b, 5, 3)];
        const input = polygon(clockwise ? from.toReversed() : from);
        const morpher = await prepared(areas({ a: input }), areas({ a: polygon(to) }));
        const at = (t) => morpher.getInterpolatedLookup(t).a.geometry.coordinates[0];
        expect(Array.from(morpher.getFrame(0.3))).toEqual(at(0.3).slice(0, -1).flat());
        expect([at(0), at(1)]).toEqual([from, to]);
        expect(ringArea(at(1e-12))).toBeCloseTo(ringArea(from), 8);
        expect(ringArea(at(1 - 1e-12))).toBeCloseTo(ringArea(to), 8);

        const { triangles, vertices } = buildMesh(morpher.getArrays(), [[0]]);
        const corner = (i) => [0, 1].map((k) => vertices[12 * i + k] + vertices[12 * i + 4 + k]);
        let covered = 0;
        for (let i = 0; i < triangles.length; i += 3) {
          covered += ringArea([0, 1, 2, 0].map((k) => corner(triangles[i + k])));
        }
        const whole = Array.from({ length: vertices.length / 12 }, (_, i) => corner(i));
        expect(covered / ringArea(whole)).toBeCloseTo(1, 5);
      }),
    );
  });

  test("the sweep finds the crossings that trying every pair does", async () => {
    const point = fc.tuple(fc.nat(20), fc.nat(20));
    await check(
      fc.property(fc.array(point, { minLength: 3, maxLength: 7 }), (ring) => {
        expect(crossesItself(ring)).toBe(crosses([...ring, ring[0]]));
      }),
      300,
    );
  });

  test("no two polygons of a batch ever overlap", async () => {
    const bounds = fc
      .tuple(fc.nat(60), fc.nat(60), fc.nat(9))
      .map(([x, y, s]) => [x, y, x + s, y + s]);
    await check(
      fc.property(
        fc.array(fc.tuple(bounds, bounds), { minLength: 1, maxLength: 40, size: "max" }),
        (pairs) => {
          const [from, to] = [0, 1].map((end) =>
            Float64Array.from(pairs.flatMap((pair) => pair[end])),
          );
          const boxes = { count: pairs.length, from, to };
          const batches = batchPolygons(boxes);
          expect(batches.flat().sort((a, b) => a - b)).toEqual([...pairs.keys()]);
          const overlap = (a, b, t) =>
            [0, 1].every(
              (axis) =>
                edgeAt(boxes, a, axis, t) < edgeAt(boxes, b, axis + 2, t) &&
                edgeAt(boxes, b, axis, t) < edgeAt(boxes, a, axis + 2, t),
            );
          const times = Array.from({ length: 51 }, (_, i) => i / 50);
          const clash = (batch) =>
            batch.some((a) => batch.some((b) => a < b && times.some((t) => overlap(a, b, t))));
          expect(batches.filter(clash)).toEqual([]);
        },
      ),
    );
  });

  test("a frame written over another equals a new one", async () => {
    const point = { type: "Point", coordinates: [0, 0] };
    const ragged = islands(star([1, 2, 1, 2, 1]), sq(5, 5, 1));
    const morpher = await prepared(
      areas({ a: polygon(sq(0, 0, 4), sq(1, 1, 1)), b: point, c: ragged, d: null, e: ragged }),
      areas({ a: ragged, b: point, c: polygon(sq(9, 9, 1)), f: ragged }),
    );
    const out = morpher.getInterpolatedFeatureCollection(0);
    for (const t of [0.2, 0.7, 0.9995, 0.5, 0.6, 1, 0.0005, 0.1, 0.3, 0]) {
      expect(morpher.getInterpolatedFeatureCollection(t, out)).toBe(out);
      expect(out).toEqual(morpher.getInterpolatedFeatureCollection(t));
    }
  });

  test("blend fills the array it is given, if that is the right size", () => {
    const ends = { from: Float64Array.of(0, 10), to: Float64Array.of(4, 2) };
    const out = new Float64Array(2);
    expect(blend(ends, 0.25, out)).toBe(out);
    expect([...out]).toEqual([1, 8]);
    expect(() => blend(ends, 0.5, new Float64Array(3))).toThrow("must hold 2 numbers, not 3");
  });
});
