// The pictures in docs/glyphs.md, from made-up numbers. `vitest -u` redraws them.
import { expect, it } from "vitest";
import {
  drawGlyph,
  drawReference,
  figureTheme,
  glyphLegendSvg,
  glyphMapSvg,
  layoutGlyphs,
  marks,
  px,
  shapeNames,
  svgSurface,
} from "../src/index.js";

const picture = (name) => `../../../docs/images/${name}.svg`;
const { font, ink } = figureTheme;

const values = [3, 5, 8, 6, 9, 7, 4, 2];
const signed = [3, 5, 8, 6, 2, -2, -4, 1];
const [low, high] = [values.map((v, i) => v - 2 - (i % 3)), values.map((v) => v + 2)];
const layers = [values, [1, 2, 2, 4, 3, 5, 6, 4], [0, 1, 1, 2, 3, 3, 4, 6]];
const parts = [45, 30, 15, 10];
const guides = { axes: "#b3b3b3", enclosing: "#b3b3b3", opacity: 0.5 };
const vertices = Array.from({ length: 10 }, (_, i) =>
  [Math.sin((i * Math.PI) / 5), -Math.cos((i * Math.PI) / 5)].map((v) => v * (i % 2 ? 0.45 : 1)),
);
const grey = Array.from(
  { length: 24 * 16 },
  (_, i) => Math.hypot((i % 24) - 8, Math.floor(i / 24) - 6) * 13,
);
const latest = {
  draw(surface, glyph) {
    const [x, y] = [glyph.scales.xAt(7), glyph.scales.y(glyph.data.values[7])];
    marks.line.draw(surface, glyph);
    surface.shape((pen) => pen.arc(x, y, 3, 0, 2 * Math.PI), { fill: "#c24e00" });
  },
};

const samples = {
  line: [{ values }],
  area: [{ values: signed }],
  points: [{ values }],
  ribbon: [{ values, low }],
  segment: [{ values, low }, { lineWidth: 2 }],
  pointRange: [{ values, low, high }],
  bars: [{ values: signed }],
  stackedBars: [{ layers }],
  pie: [{ values: parts }],
  donut: [{ values: parts }],
  waffle: [{ values: parts, fullTotal: 120 }],
  bubble: [{ values: [60], fullTotal: 100 }],
  heat: [{ layers }],
  radialBars: [{ values }],
  coxcomb: [{ layers }],
  star: [{ values, yDomain: [0, 9] }, guides],
  parallelAxes: [{ values, yDomain: [0, 10] }, guides],
  text: [{ text: "Leeds\n£1.2M" }, { font, fontSize: 20 }],
  polygon: [{ vertices }],
  image: [{ image: { width: 24, height: 16, grey } }],
  ...Object.fromEntries(
    shapeNames.map((name) => [name, [{}, { colour: "#3d8ec9", lineWidth: 2 }]]),
  ),
};

it("the gallery shows every mark", async () => {
  expect(Object.keys(samples)).toEqual(Object.keys(marks));
  const cells = [
    ...Object.entries(samples).map(([name, [data, style]]) => ({ name, mark: name, data, style })),
    { name: "your own", mark: latest, data: { values } },
    { name: "missing value", mark: "ribbon", data: { values: values.with(4, NaN), low } },
    { name: "negative part", mark: "donut", data: { values: parts.with(1, -30) } },
    { name: "all zero", mark: "pie", data: { values: [0, 0] } },
    ...["box", "hline", "vline", "points"].map((shape) => ({
      name: `reference ${shape}`,
      mark: "line",
      data: { values },
      shape,
    })),
  ];
  const [width, height] = [960, 12 + 108 * Math.ceil(cells.length / 8)];
  const surface = svgSurface({ width, height, font, title: "Every glyph mark" });
  surface.shape((pen) => pen.rect(0, 0, width, height), { fill: "#fff" });
  cells.forEach(({ name, mark, data, style, shape }, i) => {
    const frame = {
      x: 60 + 120 * (i % 8),
      y: 48 + 108 * Math.floor(i / 8),
      width: 92,
      height: shapeNames.includes(name) ? 40 : 64,
    };
    if (shape)
      drawReference(surface, frame, {
        shape,
        fill: shape === "points" ? "#7d8b97" : "#dfe4e8",
        radius: 2,
      });
    drawGlyph(surface, mark, frame, data, { ...figureTheme.mark, lineWidth: 1.25, ...style });
    surface.text(name, frame.x, frame.y + 52, { font, size: 13, colour: ink, align: "middle" });
  });
  await expect(surface.toString()).toMatchFileSnapshot(picture("glyph-marks"));
});

const towns = {
  Ash: [1, 1],
  Birch: [3.2, 2.6],
  Cedar: [5.5, 1.2],
  Elm: [7.8, 2.4],
  Fir: [9.6, 0.9],
  Oak: [11.4, 2.5],
};
const rows = Object.entries(towns).flatMap(([town, [x, y]], t) =>
  ["Insulation", "Heat pumps", "Solar"].flatMap((measure, m) =>
    layers[m].map((v, i) => ({
      town,
      x,
      y,
      measure,
      year: 2026 + i,
      homes: (20 + 7 * ((t * (m + 2)) % 5)) * (t % 2 ? layers[m][7 - i] : v),
    })),
  ),
);
const lay = (options) =>
  layoutGlyphs(rows, {
    key: "town",
    xMajor: "x",
    yMajor: "y",
    high: "homes",
    aggregate: "sum",
    planar: true,
    width: px(72),
    ...options,
  });

it("the gallery shows each kind of legend", async () => {
  const byYear = lay({ xMinor: "year", series: "measure" });
  const byMeasure = lay({ xMinor: "measure" });
  const symbol = ({ x }) =>
    x < 4
      ? { mark: "ccircle", label: "West" }
      : x < 8
        ? { mark: "otriangle", label: "Middle" }
        : { mark: "diamond", label: "East" };
  const legends = [
    ["stackedBars", byYear],
    ["coxcomb", byYear],
    ["star", lay({ xMinor: "year", zero: true }), { style: { opacity: 0.4 } }],
    ["donut", byMeasure, { sizeByTotal: true }],
    ["heat", byYear],
    ["waffle", byMeasure, { sizeByTotal: true }],
    ["bubble", byMeasure],
    ["circle", byMeasure, { symbol, legend: { title: "symbols" } }],
  ].map(([mark, layout, look], i) => {
    const svg = glyphLegendSvg(layout, {
      mark,
      theme: figureTheme,
      legend: { title: mark },
      ...look,
    });
    return `<g transform="translate(${240 * (i % 4)} ${280 * (i >> 2)})">${svg}</g>`;
  });
  const sheet = `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="480" viewBox="0 0 960 480"><rect width="960" height="480" fill="#fff"/>\n${legends.join("\n")}</svg>\n`;
  await expect(sheet).toMatchFileSnapshot(picture("glyph-legends"));
});

it("the gallery shows a whole map", async () => {
  const coast = [
    [0, 0.4],
    [2, -0.3],
    [5, 0.1],
    [9, -0.4],
    [12.2, 0.6],
    [12.6, 3],
    [10, 3.7],
    [6, 3.2],
    [2.4, 3.8],
    [0.2, 2.4],
    [0, 0.4],
  ];
  const svg = glyphMapSvg(lay({ xMinor: "year", series: "measure", width: px(96) }), {
    mark: "stackedBars",
    theme: figureTheme,
    geography: { type: "Polygon", coordinates: [coast] },
    title: "Homes improved each year",
    label: ({ key }) => key,
    referenceLines: false,
    legend: { title: "Homes", key: "Cedar" },
    credits: ["Made-up places and numbers"],
  });
  await expect(svg).toMatchFileSnapshot(picture("glyph-map"));
});
