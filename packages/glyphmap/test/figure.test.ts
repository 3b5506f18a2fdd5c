import { describe, expect, it } from "vitest";
import {
  glyphIcons,
  glyphLegendSvg,
  glyphMapSvg,
  layoutGlyphs,
  marks,
  px,
  rel,
} from "../src/index.js";
import { drawnEach, layerOf, near, sum, textsIn } from "./record.js";

const rows = [
  ["Ash", 0, "gas", 2026, 1],
  ["Ash", 0, "gas", 2027, 2],
  ["Ash", 0, "solar", 2027, 1],
  ["Elm", 1, "solar", 2027, 6],
  ["Elm", 1, "gas", 2027, 2],
  ["Elm", 1, "solar", 2028, 8],
].map(([town, x, fuel, year, v]) => ({ town, x, y: 0, fuel, year, v }));
const channels = {
  key: "town",
  xMajor: "x",
  yMajor: "y",
  xMinor: "year",
  high: "v",
  series: "fuel",
};
const lay = (options = {}, some = rows) => layoutGlyphs(some, { ...channels, ...options });
const [BLUE, ORANGE, GREEN] = ["#0072b2", "#e69f00", "#009e73"];
const colours = ({ fills }) => fills.map(({ fill }) => fill);
const legend = (layout, look) => textsIn(glyphLegendSvg(layout, look));

it.each(Object.keys(marks))("%s makes a map, also of no rows, zeros or gaps", (mark) => {
  const symbol = () => ({
    vertices: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    image: { width: 1, height: 1, grey: [0] },
  });
  const look = { mark, symbol, valueTooltip: true, sizeByTotal: true };
  expect(layerOf(glyphMapSvg(lay(), look), "glyphs")).toMatch(/<path|<text|<image/);
  for (const layout of [lay(), lay({}, []), lay({ high: () => 0 }), lay({ high: () => null })]) {
    expect(glyphMapSvg(layout, look)).not.toMatch(/NaN|Infinity|undefined/);
  }
});

describe("across a map", () => {
  it("stacks share a domain that holds the tallest, and a series keeps its colour and order", () => {
    const [ash, elm] = drawnEach(lay(), { mark: "stackedBars" });
    expect([colours(ash), colours(elm)]).toEqual([
      [BLUE, ORANGE],
      [BLUE, ORANGE],
    ]);
    expect([ash, elm].map(({ fills }) => fills[1].rings[0][2][1])).toEqual([25, -100]);
    expect(
      drawnEach(lay({ globalRescale: false }), { mark: "stackedBars" })[0].fills[1].rings[0][2][1],
    ).toBe(-100);
  });

  it("bars start from zero without being asked", () => {
    const [{ fills }] = drawnEach(lay(), { mark: "bars" });
    expect(fills[0].rings.map((ring) => ring[0][1] - ring[2][1])).toEqual([25, 50]);
  });

  it("a slice keeps its colour where others are absent", () => {
    expect(drawnEach(lay(), { mark: "pie" }).map(colours)).toEqual([
      [BLUE, ORANGE],
      [ORANGE, GREEN],
    ]);
  });

  it("series are the slices when there is one position", () => {
    const layout = lay({ xMinor: undefined, aggregate: "sum" });
    expect(legend(layout, { mark: "pie" })).toEqual(["Total 4", "Ash", "gas", "solar"]);
  });

  it("more than eight parts still have colours of their own", () => {
    const many = Array.from({ length: 12 }, (_, year) => ({ ...rows[0], year }));
    expect(new Set(colours(drawnEach(lay({}, many), { mark: "donut" })[0])).size).toBe(12);
  });

  it.each(["pie", "bubble"])("the area of a %s follows its total", (mark) => {
    const [ash, elm] = drawnEach(lay(), { mark, sizeByTotal: true }).map(({ fills }) =>
      sum(fills.map(({ area }) => area)),
    );
    expect(near([elm / ash])).toEqual([4]);
  });

  it("a heat glyph keeps a row for a series it lacks", () => {
    const [, elm] = drawnEach(lay({}, rows.toSpliced(4, 1)), { mark: "heat" });
    expect(elm.fills.map(({ rings }) => rings[0][0][1])).toEqual([0, 0]);
  });

  it("each axis may have its own domain", () => {
    const wide = [
      { x: 0, y: 0, a: 1, b: 900 },
      { x: 1, y: 0, a: 2, b: 500 },
    ];
    const layout = layoutGlyphs(wide, { xMajor: "x", yMajor: "y", variables: ["a", "b"] });
    const look = { mark: "parallelAxes", scaleEachAxis: true };
    expect(drawnEach(layout, look)[0].shapes[0].rings[0]).toEqual([
      [-100, 100],
      [100, -100],
    ]);
    expect(legend(layout, look)).toEqual(["least", "most", "a", "b", "0,0"]);
  });
});

it.each([
  ["stackedBars", ["0", "2", "4", "6", "8", "2026", "2027", "2028", "Ash", "solar", "gas"]],
  ["waffle", ["Total 4", "1 cell = 0.04", "Ash", "2026", "2027", "2028"]],
  ["heat", ["2026", "2027", "2028", "gas", "solar", "Ash", "1", "8"]],
  ["star", ["2026", "2027", "8", "6", "4", "Ash", "gas", "solar"]],
  ["square", ["gas", "solar"]],
])("the legend of %s names what it shows", (mark, words) => {
  expect(legend(lay(), { mark })).toEqual(expect.arrayContaining(words));
});

it("a key of sizes is drawn at the size of the glyphs", () => {
  const svg = glyphMapSvg(
    lay({ width: px(50), high: () => 10, series: undefined, aggregate: "max" }),
    { mark: "bubble" },
  );
  const radius = (name) => layerOf(svg, name).match(/a([\d.]+) /)[1];
  expect([radius("glyphs"), radius("legend")]).toEqual(["25", "25"]);
});

it("symbols are listed by label, as text", () => {
  const symbol = ({ key }) => ({
    mark: key === "Ash" ? "otriangle" : "cdiamond",
    label: `<${key}>`,
  });
  expect(legend(lay(), { mark: "circle", symbol })).toEqual(["&lt;Ash&gt;", "&lt;Elm&gt;"]);
});

it("an inset legend lies in the map's bottom left corner", () => {
  const svg = glyphMapSvg(lay(), { legendPosition: "inset" });
  expect(layerOf(svg, "inset")).toMatch(/^\n<path d="M41.56 [\d.]+h207.92/);
  expect(textsIn(layerOf(svg, "legend"))).toEqual([]);
});

it("references are bands, corners and boxes, styled from each glyph", () => {
  const references = [
    ({ key }) => ({ shape: "box", fill: key }),
    { shape: "hline" },
    { shape: "vline", thickness: 1 },
    { shape: "points" },
  ];
  const { fills } = drawnEach(lay(), { mark: "line", references })[1];
  expect(fills.map(({ fill }) => fill)).toEqual(["Elm", "#fff", "#fff", "#fff"]);
  expect(fills.slice(0, 3).map(({ rings }) => rings[0][2])).toEqual([
    [100, 100],
    [100, 10],
    [50, 100],
  ]);
  expect(fills[3].rings.map((ring) => ring[0])).toEqual([
    [-99, -100],
    [-99, 100],
    [101, -100],
    [101, 100],
  ]);
});

it.each(["segment", "points", "bars", "stackedBars", "heat", "radialBars", "coxcomb"])(
  "%s has a tooltip for each value",
  (mark) => {
    expect(drawnEach(lay(), { mark, valueTooltip: true })[0].titles).toEqual([
      "Ash",
      "Ash, gas, 2026: 1",
      "Ash, gas, 2027: 2",
      "Ash, solar, 2027: 1",
    ]);
    const valueTooltip = ({ row }) => `row ${row}`;
    expect(
      drawnEach(lay(), { mark, valueTooltip })[1]
        .titles.slice(1)
        .sort((a, b) => a.localeCompare(b)),
    ).toEqual(["row 3", "row 4", "row 5"]);
  },
);

it("sizes are map units, pixels or relative, on each axis", () => {
  const box = (options, map) =>
    layerOf(glyphMapSvg(lay({ planar: true, ...options }), map), "boxes")
      .match(/h([\d.]+)v([\d.]+)/)
      .slice(1)
      .map(Number);
  expect(box({ width: px(50), height: px(10) })).toEqual([50, 10]);
  expect(box({ width: px(50) }, { glyphWidth: 30, glyphHeight: 12 })).toEqual([30, 12]);
  expect(box({ width: rel(0.5), height: px(10) })).toEqual(box({ width: 0.5, height: px(10) }));
  expect(box({ width: 0.5, height: px(10) })[1]).toBe(10);
  expect(glyphIcons(lay({ width: px(30) }), { mark: "pie" })).toMatchObject([
    { width: 38, height: 38 },
    {},
  ]);
});

it.each([
  [{ mark: {} }, '"mark"'],
  [{ colour: "red" }, '"colour"'],
  [{ references: [{ shape: "hlin" }] }, 'Did you mean "hline"?'],
  [{ references: { shape: "box" } }, '"references"'],
  [{ glyphHeight: 0 }, '"glyphHeight"'],
  [{ legendPosition: "left" }, "legendPosition"],
])("a map refuses %j by name", (options, message) => {
  expect(() => glyphMapSvg(lay(), options)).toThrow(message);
});
