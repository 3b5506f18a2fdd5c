import { geoDistance } from "d3-geo";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { layoutGlyphs, px, rel, spreadGlyphs } from "../src/index.js";

const channels = { xMajor: "x", yMajor: "y", xMinor: "t", high: "v" };
const station = (x, y, values, more = {}) => values.map((v, t) => ({ x, y, t, v, ...more }));
const lay = (rows, options = {}) => layoutGlyphs(rows, { ...channels, ...options });
const unit = { width: 2, height: 2 };
const along = (glyph, field) => glyph.points.map((point) => point[field]);
const at = (centres) => centres.flatMap(([x, y]) => station(x, y, [1]));
const timed = (times) => times.map((t) => ({ x: 0, y: 0, t, v: 1 }));

describe("geometry", () => {
  it("shares or frees each axis on its own", () => {
    const rows = [...station(0, 0, [0, 1]), ...station(10, 0, [0, 2, 4])];
    const first = (globalRescale) => lay(rows, { ...unit, globalRescale }).glyphs[0].points[1];
    expect(first(true)).toMatchObject({ x: 0, ymax: -0.5 });
    expect(first(false)).toMatchObject({ x: 1, ymax: 1 });
    expect(first({ y: false })).toMatchObject({ x: 0, ymax: 1 });
  });

  it("centres a constant series", () => {
    expect(along(lay(station(0, 5, [7, 7])).glyphs[0], "ymax")).toEqual([5, 5]);
  });

  it("leaves and counts a gap for missing, infinite and unscalable values", () => {
    const layout = lay(station(0, 0, [1, null, Infinity, -1, "", 100]), { ...unit, yScale: "log" });
    expect(along(layout.glyphs[0], "ymax")).toEqual([-1, NaN, NaN, NaN, NaN, 1]);
    expect(layout.warnings).toEqual(["Left a gap for 4 missing values."]);
  });

  it("skips a row with no centre, and reports an inverted range", () => {
    const rows = [...station(0, 0, [1], { lo: 2 }), ...station(null, 0, [1], { lo: 0 })];
    expect(lay(rows, { low: "lo" })).toMatchObject({
      skipped: 1,
      inverted: 1,
      width: 3,
      height: 2,
    });
  });

  it.each([
    [["2020-01-01", "2020-01-02", "2020-01-05"]],
    [[0, 1, 4].map((day) => new Date(day * 864e5))],
    [["10", "0", "40"]],
  ])("spaces %j by value", (times) => {
    expect(along(lay(timed(times), unit).glyphs[0], "x")).toEqual([-1, -0.5, 1]);
  });

  it("ranks categories by appearance, or by the levels given", () => {
    const rows = timed(["Mon", "Tue", "Fri"]);
    expect(along(lay(rows).glyphs[0], "row")).toEqual([0, 1, 2]);
    expect(along(lay(rows, { levels: ["Fri", "Mon", "Tue"] }).glyphs[0], "row")).toEqual([2, 0, 1]);
  });

  it("keeps apart keys at one position, and series within a glyph", () => {
    const rows = [...station(0, 0, [1, 2], { id: "a" }), ...station(0, 0, [3, 4], { id: "b" })];
    expect(lay(rows, { key: "id" }).glyphs).toHaveLength(2);
    expect(lay(rows, { series: "id" }).glyphs[0].series.map(({ key }) => key)).toEqual(["a", "b"]);
    expect(lay(rows, { aggregate: "sum" }).glyphs[0].series[0].values).toEqual([4, 6]);
    expect(() => lay(rows)).toThrow('The glyph "0,0" has more than one row at 0');
  });

  it("lays out no rows", () => {
    expect(lay([], { mergeOverlaps: true }).glyphs).toEqual([]);
  });

  it.each([
    [{ high: "vv" }, 'In the option "high": Unknown column "vv". Did you mean "v"?'],
    [{ width: 0 }, '"width"'],
    [{ yScale: "sqr" }, 'Did you mean "sqrt"?'],
    [{ grid: [0, 2] }, '"grid"'],
    [{ xMajor: () => 5e5 }, '"planar"'],
  ])("refuses %j by name", (options, message) => {
    expect(() => lay(station(0, 0, [1]), options)).toThrow(message);
  });
});

describe("size", () => {
  it("is the least distance of all pairs, at the poles and over the date line too", () => {
    const centre = fc.tuple(fc.integer({ min: -179, max: 180 }), fc.integer({ min: -89, max: 89 }));
    const property = fc.property(
      fc.uniqueArray(centre, { minLength: 2, maxLength: 30, selector: String }),
      (centres) => {
        const arcs = centres.flatMap((a, i) => centres.slice(0, i).map((b) => geoDistance(a, b)));
        expect(lay(at(centres)).width).toBeCloseTo((Math.min(...arcs) * 6378137) / 111320, 9);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("follows a given width, planar distances and rel()", () => {
    expect(lay(at([[0, 0]]), { width: 1.618 }).height).toBe(1);
    expect(
      lay(
        at([
          [5e5, 0],
          [5e5 + 30, 40],
        ]),
        { planar: true },
      ).width,
    ).toBe(50);
    const centres = Array.from({ length: 10 }, (_, i) => [(i + 1) / 100, 0]);
    expect(lay(at(centres), { width: rel() }).width).toBeCloseTo(0.0095, 12);
  });

  it("warns when two near positions shrink every glyph", () => {
    expect(
      lay(
        at([
          [0, 0],
          [1e-5, 0],
          [9, 0],
        ]),
      ).warnings[0],
    ).toMatch("too small to see");
  });
});

describe("channels", () => {
  const place = { xMajor: "x", yMajor: "y" };

  it("take a wide table's columns as positions, counting rows as rows", () => {
    const rows = [
      { x: null, y: 0, a: 1, b: 1 },
      { x: 0, y: 0, a: 3, b: "" },
    ];
    expect(layoutGlyphs(rows, { ...place, variables: ["b", "a"] })).toMatchObject({
      skipped: 1,
      gaps: 1,
      xAxis: { levels: ["b", "a"] },
      glyphs: [{ series: [{ rows: [1, 1], values: [NaN, 3] }] }],
    });
    expect(() => lay(rows, { variables: ["a"] })).toThrow('either "variables" or "xMinor"');
  });

  it("count rows when there is no value", () => {
    const rows = timed(["a", "b", "a"]);
    const { glyphs } = layoutGlyphs(rows, { ...place, xMinor: "t", aggregate: "sum" });
    expect(glyphs[0].series[0].values).toEqual([2, 1]);
    expect(() => layoutGlyphs(rows, place)).toThrow('more than one row and no "xMinor"');
  });

  it.each([
    ["mean", [4]],
    ["median", [2]],
    ["count", [3]],
    ["none", [1, 9, NaN, 2]],
  ])("aggregate by %s", (aggregate, values) => {
    const rows = [1, 9, null, 2].map((v) => ({ x: 0, y: 0, t: 0, v }));
    expect(lay(rows, { aggregate }).glyphs[0].series[0].values).toEqual(values);
  });

  it("work out a statistic and a centre for each glyph", () => {
    const rows = [0, 1, 8].map((x, t) => ({ x, y: 0, t, v: t + 1, id: "a" }));
    const statistic = ({ at, values }) => ({
      at: at.slice(1),
      values: values.slice(1).map((v, i) => v + values[i]),
    });
    expect(lay(rows, { key: "id", centre: "median", statistic }).glyphs).toMatchObject([
      { x: 1, yDomain: [3, 5], series: [{ at: [1, 2], values: [3, 5] }] },
    ]);
    expect(() => lay(rows, { statistic: () => ({ at: [1], values: [] }) })).toThrow('"statistic"');
  });

  it("rank values across glyphs, with ties shared", () => {
    const { glyphs } = lay([...station(0, 0, [5, 1e6]), ...station(1, 0, [5, -1])], {
      yScale: "rank",
    });
    expect(glyphs.map(({ series }) => series[0].values)).toEqual([
      [2.5, 4],
      [2.5, 1],
    ]);
  });

  it("give the same glyphs in any order of rows", () => {
    const rows = [0, 1, 2].flatMap((x) => station(x, 0, [x, 5, 2 * x]));
    const shape = (some) =>
      lay(some)
        .glyphs.map((glyph) => [glyph.key, along(glyph, "ymax")].join())
        .sort((a, b) => a.localeCompare(b));
    const property = fc.property(fc.shuffledSubarray(rows, { minLength: 9 }), (some) => {
      expect(shape(some)).toEqual(shape(rows));
    });
    fc.assert(property, { seed: 4 });
  });
});

it("merges by a size in pixels at a given scale", () => {
  const count = (pixelsPerUnit) =>
    lay(
      at([
        [0, 0],
        [1, 0],
      ]),
      { width: px(40), pixelsPerUnit, mergeOverlaps: true },
    ).glyphs.length;
  expect([count(39), count(40)]).toEqual([1, 2]);
  expect(() => lay(at([[0, 0]]), { width: px(-1) })).toThrow('"width"');
});

it("merges a chain in any order, but not glyphs that only touch", () => {
  const chain = [0, 1.5, 3, 4.5, 6].map((x) => [x, 0]);
  const property = fc.property(fc.shuffledSubarray(chain, { minLength: 5 }), (centres) => {
    const { glyphs } = lay(at([...centres, [8, 0]]), { ...unit, mergeOverlaps: true });
    expect(glyphs.map(({ x, series }) => [x, series.length])).toEqual([
      [3, 5],
      [8, 1],
    ]);
  });
  fc.assert(property, { seed: 2 });
});

it("grids into cells that are closed on the right", () => {
  const layout = lay(
    at([
      [0, 0],
      [2, 2],
      [4, 4],
    ]),
    { grid: [2, 2], aggregate: "sum" },
  );
  expect(layout.width).toBe(1.9);
  expect(layout.glyphs.map(({ x, series }) => [x, series[0].values])).toEqual([
    [1, [2]],
    [3, [1]],
  ]);
});

it("spreads glyphs until none overlap, within the space", () => {
  const centre = fc.record({
    x: fc.integer({ min: 0, max: 30 }),
    y: fc.integer({ min: 0, max: 30 }),
  });
  const property = fc.property(fc.array(centre, { maxLength: 60, size: "max" }), (centres) => {
    const spots = spreadGlyphs(centres, { width: 12, height: 8, within: [0, 0, 200, 200] });
    const clash = (a, b) => a !== b && Math.abs(a.x - b.x) < 12 && Math.abs(a.y - b.y) < 8;
    expect(spots.filter((a) => a.x < 6 || a.y < 4 || spots.some((b) => clash(a, b)))).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 25 });
});
