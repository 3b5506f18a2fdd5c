import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drawGlyph, marks, pointGlyphSize, shapeNames, svgSurface } from "../src/index.js";
import { drawn, frame, near, sum } from "./record.js";

const CIRCLE = Math.PI * 100 * 100;
const shares = (shapes) =>
  near(
    shapes.map(({ area }) => area / CIRCLE),
    3,
  );

it.each(Object.keys(marks))("%s stays finite and within its frame, whatever the values", (mark) => {
  const value = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom(NaN, Infinity, null, 0, 1e-9, 1e12),
  );
  const series = fc.array(value, { maxLength: 5 });
  const property = fc.property(
    series,
    fc.option(fc.array(series, { maxLength: 3 }), { nil: undefined }),
    (values, layers) => {
      const { shapes } = drawn(mark, layers ? { layers } : { values });
      const reach = shapes
        .flatMap(({ rings }) => rings.flat(2))
        .reduce((most, v) => Math.max(most, Math.abs(v)), 0);
      expect(reach).toBeLessThanOrEqual(103.01);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 25 });
});

describe("parts of a whole", () => {
  it("take their share of a pie, clockwise from the top", () => {
    const { fills } = drawn("pie", { values: [1, NaN, 0, 3] }, { colours: ["a", "b", "c", "d"] });
    expect(shares(fills)).toEqual([0.25, 0.75]);
    expect(fills.map(({ fill }) => fill)).toEqual(["a", "d"]);
    expect(near([...fills[0].rings[0][0], ...fills[1].rings[0][0]])).toEqual([0, -100, 100, 0]);
  });

  it("leave a donut's hole, also with one part", () => {
    expect(shares(drawn("donut", { values: [2] }, { hole: 0.5 }).fills)).toEqual([0.75]);
  });

  it.each(["pie", "bubble"])("size a %s by its total", (mark) => {
    expect(sum(shares(drawn(mark, { values: [1, 1], fullTotal: 8 }).fills))).toBe(0.25);
  });

  it.each(["pie", "donut", "bubble", "coxcomb"])(
    "%s draws a negative hollow, and zero as a rim",
    (mark) => {
      for (const values of [[-2], [0]]) {
        const { shapes, fills } = drawn(mark, { values });
        expect([shapes.length, fills.length]).toEqual([1, 0]);
      }
    },
  );

  it("fill every cell of a waffle, or their share of a greater total", () => {
    const cells = (data) => drawn("waffle", data).fills.map(({ rings }) => rings.length);
    expect(cells({ values: [1, 1, 1] })).toEqual([34, 33, 33]);
    expect(cells({ values: [1, 2], fullTotal: 10 })).toEqual([70, 10, 20]);
    expect(() => drawn("waffle", { values: [1] }, { cells: [0, 2] })).toThrow('"cells"');
  });
});

it("stacks bars away from zero on each side", () => {
  const { fills } = drawn("stackedBars", { layers: [[1], [-1], [2]] });
  expect(fills.map(({ rings: [ring] }) => [ring[0][1], ring[2][1]])).toEqual([
    [50, 0],
    [50, 100],
    [0, -100],
  ]);
});

it("gives radial bars lengths in proportion, inwards below zero", () => {
  const radii = drawn("radialBars", { values: [3, -1] }).fills[0].rings.map((ring) =>
    near([ring[0], ring.at(-1)].map(([x, y]) => Math.hypot(x, y))),
  );
  expect(radii).toEqual([
    [100, 40],
    [40, 20],
  ]);
});

it("scales each parallel axis by its own domain", () => {
  const data = {
    values: [5, 5, 5],
    domains: [
      [0, 5],
      [0, 10],
      [5, 6],
    ],
  };
  expect(drawn("parallelAxes", data).shapes[0].rings).toEqual([
    [
      [-100, -100],
      [0, 0],
      [100, 100],
    ],
  ]);
});

it("colours heat by value, and leaves a missing cell empty", () => {
  const { fills } = drawn(
    "heat",
    {
      layers: [
        [0, NaN],
        [1, 4],
      ],
    },
    { ramp: String },
  );
  expect(fills.map(({ fill, rings }) => [fill, ...rings[0][0]])).toEqual([
    ["0", -100, -100],
    ["0.25", -100, 0],
    ["1", 0, 0],
  ]);
});

it("puts a point range's point at its value, between its ends", () => {
  const { shapes } = drawn("pointRange", { low: [0], values: [1], high: [4] }, { pointRadius: 2 });
  expect(shapes.map(({ rings }) => rings[0][0])).toEqual([
    [0, 100],
    [2, 50],
  ]);
  expect(shapes[0].rings[0][1]).toEqual([0, -100]);
});

describe("a scatterplot's glyphs", () => {
  const sized = (mark, size, data) =>
    drawn(mark, data, {}, { ...frame, ...pointGlyphSize(mark, size, data) });

  it.each(shapeNames)("%s covers 12 square pixels for each unit of size", (name) => {
    const [shape] = sized(name, 4).shapes;
    expect(near([shape.area, sized(name, 0.5).shapes[0].area])).toEqual([48, 8]);
    expect(!!shape.fill).toBe(!name.startsWith("o"));
    expect(!!shape.stroke).toBe(/^(o|c[^i])/.test(name));
  });

  it("have their own sizes for text, polygons and images", () => {
    expect(near(sized("text", 8, { text: "one\ntwo" }).texts.map(({ size }) => size))).toEqual([
      10, 10,
    ]);
    expect(
      sized("polygon", 4, {
        vertices: [
          [1, -1],
          [0, 1],
        ],
      }).shapes[0].rings[0][0],
    ).toEqual([12, -12]);
    expect(
      near(sized("image", 4, { image: { width: 3, height: 2, href: "a.png" } }).images[0]),
    ).toEqual([-30, -20, 60, 40]);
  });
});

describe("an image in SVG", () => {
  function svgOf(image) {
    const surface = svgSurface(frame);
    drawGlyph(surface, "image", frame, { image });
    return surface.toString();
  }

  it("holds its grey levels as a PNG, past one block too", () => {
    const grey = Uint8Array.from({ length: 300 * 300 }, (_, i) => i % 251);
    const png = Buffer.from(
      svgOf({ width: 300, height: 300, grey }).match(/base64,([^"]*)/)[1],
      "base64",
    );
    const rows = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33)));
    expect(
      Buffer.compare(
        rows.filter((_, i) => i % 301 > 0),
        grey,
      ),
    ).toBe(0);
  });

  it("escapes its address, and names what it lacks", () => {
    expect(svgOf({ width: 1, height: 1, href: 'a"b&c' })).toContain('href="a&quot;b&amp;c"');
    expect(() => svgOf({ width: 1, height: 1 })).toThrow('"href"');
    expect(() => svgOf({ width: 2, height: 2, grey: [1] })).toThrow("needs 4 levels");
  });
});
