// Cases that sugarglider or ggplyr get wrong, each with the right result.
import { afterEach, expect, it, vi } from "vitest";
import { glyphMapSvg, layoutGlyphs, px } from "../src/index.js";
import { drawn, drawnEach, layerOf, near, signedArea, textsIn } from "./record.js";

const station = (id, x, ranges) => ranges.map(([lo, hi], t) => ({ id, x, y: 0, t, lo, hi }));
const channels = { key: "id", xMajor: "x", yMajor: "y", xMinor: "t", low: "lo", high: "hi" };
const lay = (rows, options = {}) =>
  layoutGlyphs(rows, { ...channels, width: 2, height: 2, ...options });
const unsized = { width: undefined, height: undefined };
const along = (glyph, field) => glyph.points.map((point) => point[field]);
const cool = station("cool", 0, [
  [0, 2],
  [1, 4],
]);
const warm = station("warm", 10, [
  [10, 30],
  [20, 40],
]);
const both = [...cool, ...warm];
const outlines = (layout, look) =>
  drawnEach(layout, look).map(({ shapes }) => shapes.map(({ rings }) => rings));

afterEach(() => vi.unstubAllEnvs());

it.each([true, false])("segments end where the ribbon does (shared scale: %s)", (globalRescale) => {
  const layout = lay(both, { globalRescale });
  const [ribbon, segments] = ["ribbon", "segment"].map((mark) =>
    outlines(layout, { mark })[1]
      .slice(0, mark === "ribbon" ? 1 : 2)
      .flat(2)
      .map((point) => near(point).join())
      .sort((a, b) => a.localeCompare(b)),
  );
  expect(segments).toHaveLength(4);
  expect(segments).toEqual(ribbon);
});

it.each(["ribbon", "segment", "line"])("a constant %s is visible on the centre line", (mark) => {
  const [{ shapes }] = drawnEach(
    lay(
      station("a", 0, [
        [7, 7],
        [7, 7],
      ]),
    ),
    { mark },
  );
  const [from, to] = shapes.find(({ stroke }) => stroke).rings[0];
  expect(from[1] + to[1]).toBe(0);
  expect(Math.hypot(to[0] - from[0], to[1] - from[1])).toBeGreaterThan(1);
});

it.each([
  [null, 2],
  [1, undefined],
])("a range from %s to %s leaves a gap, which is counted", (lo, hi) => {
  const layout = lay(
    station("a", 0, [
      [0, 1],
      [0, 1],
      [lo, hi],
      [0, 1],
      [0, 1],
    ]),
  );
  expect(drawnEach(layout)[0].fills[0].rings.map((ring) => [ring[0][0], ring[1][0]])).toEqual([
    [-100, -50],
    [50, 100],
  ]);
  expect(layout.warnings).toEqual(["Left a gap for 1 missing value."]);
});

it("a missing colour keeps the geometry and takes the theme's", () => {
  const colour = (_, { key }) => ({ warm: "red" })[key];
  expect(drawnEach(lay(both), { colour }).map(({ fills }) => fills[0].fill)).toEqual([
    "#000",
    "red",
  ]);
});

it("one missing longitude skips only its row", () => {
  const layout = lay([...both, { ...cool[0], t: 2, x: null }], unsized);
  expect(layout.glyphs).toEqual(lay(both, unsized).glyphs);
  expect(layout.warnings[0]).toMatch("Skipped 1 row");
});

it.each([
  ["an infinite value", Infinity, "identity"],
  ["the logarithm of a negative", -1, "log"],
])("%s is missing", (_, value, yScale) => {
  const layout = lay(
    station("a", 0, [
      [1, 2],
      [1, value],
      [2, 4],
    ]),
    { yScale },
  );
  expect(layout.gaps).toBe(1);
  expect(along(layout.glyphs[0], "ymax").slice(1)).toEqual([NaN, 1]);
});

it("a single station has the size it is given", () => {
  expect(lay(cool, { width: 7, height: 5 })).toMatchObject({ width: 7, height: 5 });
});

it.each(["UTC", "Europe/London", "Australia/Sydney"])(
  "dates are spaced by elapsed time in %s",
  (zone) => {
    vi.stubEnv("TZ", zone);
    // The clocks change between these in London, and in Sydney.
    const rows = ["2026-03-28T12:00", "2026-04-01T12:00", "2026-04-13T12:00"].map((t) => ({
      ...cool[0],
      t,
    }));
    expect(along(lay(rows).glyphs[0], "x")).toEqual([-1, -0.5, 1]);
  },
);

it.each([[[1, 2, 3]], [[1n, 2n, 3n]], [["Jan", "Feb", "Mar"]]])(
  "positions may be integers or text: %s",
  (times) => {
    expect(along(lay(times.map((t) => ({ ...cool[0], t }))).glyphs[0], "x")).toEqual([-1, 0, 1]);
  },
);

it("categories with a mapped colour still make one ribbon", () => {
  const layout = lay(cool, { xMinor: ({ t }) => ["am", "pm"][t] });
  expect(drawnEach(layout, { colour: () => "red" })[0].fills).toMatchObject([
    { fill: "red", area: 25_000 },
  ]);
});

it("colouring by station leaves free scales free", () => {
  const layout = lay(both, { globalRescale: false });
  const coloured = outlines(layout, { colour: (_, { key }) => key });
  expect(coloured).toEqual(outlines(layout));
  expect(coloured.map(([[ring]]) => ring[1][1])).toEqual([-100, -100]);
});

it("colouring by year gives each station a ribbon for each year", () => {
  const rows = [2025, 2026].flatMap((year) => both.map((row) => ({ ...row, year })));
  const colours = drawnEach(lay(rows, { series: "year" })).map(({ fills }) =>
    fills.map(({ fill }) => fill),
  );
  expect(colours).toEqual([
    ["#0072b2", "#e69f00"],
    ["#0072b2", "#e69f00"],
  ]);
});

it("two stations at one position are two glyphs, sized from distinct centres", () => {
  const layout = lay([...both, ...cool.map((row) => ({ ...row, id: "twin" }))], unsized);
  expect(layout.glyphs.map(({ key }) => key)).toEqual(["cool", "warm", "twin"]);
  expect(layout.width).toBeCloseTo(10, 3);
});

it("a repeated position is an error naming it and its key, unless aggregated", () => {
  expect(() => lay([...both, warm[1]])).toThrow('"warm" has more than one row at 1');
  expect(lay([...both, warm[1]], { aggregate: "sum" }).glyphs[1].series[0].values).toEqual([
    30, 80,
  ]);
});

it("nearly equal positions bring a warning, and pixels with merging mend them", () => {
  const rows = [...both, ...station("near", 1e-5, [[0, 1]])];
  expect(lay(rows, unsized).width).toBeCloseTo(1e-5, 9);
  expect(lay(rows, unsized).warnings[0]).toMatch(/px\(\).*mergeOverlaps/);
  const mended = lay(rows, { width: px(40), height: px(20), mergeOverlaps: true });
  expect([mended.warnings, mended.glyphs.length]).toEqual([[], 2]);
  expect(layerOf(glyphMapSvg(mended), "boxes").match(/h40v20h-40z/g)).toHaveLength(2);
});

it("projected coordinates work when asked for, and are never drawn as degrees", () => {
  const rows = both.map((row) => ({ ...row, x: 450_000 + row.x * 100 }));
  const planar = lay(rows, { ...unsized, planar: true });
  expect(planar.width).toBe(1000);
  expect(layerOf(glyphMapSvg(planar), "boxes").match(/<path/g)).toHaveLength(2);
  expect(lay(rows).glyphs[1].x).toBe(451_000);
  expect(() => glyphMapSvg(lay(rows))).toThrow('"planar"');
});

it.each([["minMax"], [{ fit: (values) => (value) => value / Math.max(...values) }]])(
  "a scale that depends on the data sees both ends pooled: %o",
  (yScale) => {
    expect(lay(cool, { yScale }).glyphs[0].series[0]).toMatchObject({
      low: [0, 0.25],
      values: [0.5, 1],
    });
  },
);

it("a range that is upside down is drawn and reported", () => {
  const layout = lay(
    station("a", 0, [
      [4, 0],
      [4, 0],
    ]),
  );
  expect(drawnEach(layout)[0].fills[0].area).toBe(40_000);
  expect(layout.warnings).toEqual(['"low" is above "high" in 2 rows.']);
});

it("there is one box and one reference line for each glyph, from centres alone", () => {
  for (const layout of [
    lay(both),
    layoutGlyphs([cool[0], warm[0]], { xMajor: "x", yMajor: "y" }),
  ]) {
    for (const name of ["boxes", "reference-lines"]) {
      expect(layerOf(glyphMapSvg(layout), name).match(/<path/g)).toHaveLength(2);
    }
  }
});

it("the legend shows one glyph, the first or the one asked for, on the map's domain", () => {
  const legend = (options, key) =>
    layerOf(glyphMapSvg(lay(both, options), { legend: { key } }), "legend");
  expect(textsIn(legend({}))).toEqual(["0", "10", "20", "30", "40", "0", "1", "cool"]);
  expect(textsIn(legend({ globalRescale: false }, "warm"))).toEqual([
    "10",
    "20",
    "30",
    "40",
    "0",
    "1",
    "warm",
  ]);
  expect(legend({ globalRescale: false }).match(/fill-opacity="0.8"/g)).toHaveLength(1);
});

it("a chain of five merges in all 120 orders", () => {
  const orders = (list) =>
    list.length < 2
      ? [list]
      : list.flatMap((first, i) => orders(list.toSpliced(i, 1)).map((rest) => [first, ...rest]));
  const centres = orders([0, 1.5, 3, 4.5, 6]).map((xs) =>
    lay(
      xs.flatMap((x) => station(x, x, [[0, 1]])),
      { mergeOverlaps: true },
    ).glyphs.map(({ x }) => x),
  );
  expect(centres).toEqual(Array.from({ length: 120 }, () => [3]));
});

it("a star's first and last axes do not coincide", () => {
  const [ring] = drawn("star", { values: [1, 1, 1, 1], yDomain: [0, 1] }).fills[0].rings;
  expect(near(ring.flat())).toEqual([100, 0, 0, -100, -100, 0, 0, 100]);
});

it("a coxcomb's areas are in proportion to its values, stacked too", () => {
  const { fills } = drawn("coxcomb", {
    layers: [
      [1, 4],
      [2, 3],
      [5, 1],
    ],
  });
  const unit = (Math.PI * 100 * 100) / 2 / 8;
  expect(fills.map(({ rings }) => near(rings.map((ring) => signedArea(ring) / unit)))).toEqual([
    [1, 4],
    [2, 3],
    [5, 1],
  ]);
});

it("sizing and merging need no table of all pairs", () => {
  // Such a table would have 2.5 billion entries.
  const rows = Array.from({ length: 50_000 }, (_, i) => ({
    x: (i % 250) / 8,
    y: Math.floor(i / 250) / 8,
  }));
  const layout = layoutGlyphs(rows, { xMajor: "x", yMajor: "y", mergeOverlaps: true });
  expect(layout.width).toBeCloseTo(Math.cos((24.875 * Math.PI) / 180) / 8, 5);
  expect(layout.glyphs).toHaveLength(50_000);
}, 30_000);

it("names an option that is spelt as in R", () => {
  expect(lay(both, { global_rescale: false }).warnings).toEqual([
    'Unknown option "global_rescale". Did you mean "globalRescale"? It was ignored.',
  ]);
});
