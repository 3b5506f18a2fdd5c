import { describe, expect, it } from "vitest";
import {
  colourClasses,
  drawGlyph,
  glyphMapSvg,
  layoutGlyphs,
  numberLabel,
  svgSurface,
} from "../src/index.js";

const pathsIn = (svg) => Array.from(svg.matchAll(/ d="([^"]*)"/g), (match) => match[1]);

function paths(mark, data) {
  const surface = svgSurface({ width: 40, height: 20 });
  drawGlyph(surface, mark, { x: 20, y: 10, width: 40, height: 20 }, data);
  return pathsIn(surface.toString());
}

describe("marks", () => {
  it("break a line at a missing value", () => {
    expect(paths("line", { values: [0, 2, NaN, 1, 1] })).toEqual(["M0 20l10-20M30 10h10"]);
  });

  it("hang bars from zero", () => {
    expect(paths("bars", { values: [3, -1] })).toEqual([
      "M0 15h40",
      "M2 15h16v-15h-16z",
      "M22 15h16v5h-16z",
    ]);
  });

  it("split an area where it crosses zero", () => {
    expect(paths("area", { values: [1, -1] }).slice(0, 2)).toEqual([
      "M0 10v-10l20 10h20z",
      "M0 10h20l20 10v-10z",
    ]);
  });

  it("give ribbons and segments the same ends", () => {
    const data = { low: [0, 1], values: [2, 4] };
    expect(paths("ribbon", data)[0]).toBe("M0 10l40-10v15l-40 5z");
    expect(paths("segment", data)).toEqual(["M0 20v-10M40 15v-15"]);
  });

  it.each(["line", "area", "bars", "ribbon", "segment"])(
    "%s shows a lone value, and nothing of none",
    (mark) => {
      expect(paths(mark, { values: [5] }).join()).toMatch(/[va]/);
      expect(paths(mark, { values: [NaN] }).join()).not.toMatch(/[vaN]/);
    },
  );

  it("may be the user's own, and an unknown name is refused", () => {
    const own = {
      draw: (surface, { scales }) => surface.shape((pen) => pen.rect(0, scales.y(1), 1, 1), {}),
    };
    expect(paths(own, { values: [0, 2] })).toEqual(["M0 10h1v1h-1z"]);
    expect(() => paths("bar", { values: [] })).toThrow('Did you mean "bars"?');
  });
});

it.each([
  [999_600, {}, "1M"],
  [-1_250_000, { unit: "£" }, "−£1.25M"],
  [2.5e9, { unit: "kWh" }, "2.5bn kWh"],
  [0.1 + 0.2, { unit: "%" }, "0.3%"],
  [1_234_567.8, { compact: false }, "1,234,568"],
  [-0, {}, "0"],
  [NaN, {}, "–"],
])("labels %d", (value, options, label) => {
  expect(numberLabel(value, options)).toBe(label);
});

it("colours every value by the class that holds it", () => {
  const values = [-90, -12, -3, 1, 7, 33, 480];
  const { breaks, colours, colour } = colourClasses(values);
  for (const value of values) {
    const index = colours.indexOf(colour(value));
    expect(breaks[index] <= value && value <= breaks[index + 1]).toBe(true);
  }
  expect(colourClasses([0, NaN]).colour(0)).toBeUndefined();
});

describe("a glyph map", () => {
  const box = (west, south, east, north) => [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
  const layoutAt = (x, y) =>
    layoutGlyphs(
      [1, 2].map((t) => ({ t })),
      { xMajor: () => x, yMajor: () => y, xMinor: "t", high: "t", width: 1 },
    );
  const land = (x, geography) =>
    pathsIn(glyphMapSvg(layoutAt(x, 50), { geography }).match(/class="geography">(.*?)<\/g>/s)[1]);

  it("draws the same land across the date line as at Greenwich", () => {
    expect(land(180, polygon(box(178, 48, -178, 52)))).toEqual(
      land(0, polygon(box(-2, 48, 2, 52))),
    );
  });

  it("draws the same corners for either winding", () => {
    const ring = box(-1, 49, 1, 50.5);
    const steps = (one) =>
      land(0, polygon(one))[0]
        .match(/[\d.]+/g)
        .slice(2)
        .sort((a, b) => a - b);
    expect(steps(ring.toReversed())).toEqual(steps(ring));
  });

  it("leaves a far island out of the view", () => {
    const main = box(-2, 48, 2, 52);
    const both = { type: "MultiPolygon", coordinates: [[main], [box(55, -21, 56, -20)]] };
    expect(land(0, both)).toEqual(land(0, polygon(main)));
  });

  it("thins a boundary to what can be seen", () => {
    const ring = Array.from({ length: 20_000 }, (_, i) => [
      Math.cos(i / 3183),
      50 + Math.sin(i / 3183),
    ]);
    expect(land(0, polygon(ring))[0].length).toBeLessThan(2000);
  });

  it("draws lines and points, and passes over empty geometry", () => {
    const geometries = [
      null,
      polygon(),
      polygon([]),
      { type: "Point", coordinates: [0, 50] },
      {
        type: "LineString",
        coordinates: [
          [-9, 50],
          [9, 50],
        ],
      },
    ];
    expect(land(0, geometries)).toHaveLength(2);
  });

  it("keeps text as text", () => {
    const name = "<b>A&B</b>\u0001\ud800";
    const svg = glyphMapSvg(layoutAt(0, 0), { title: name, tooltip: () => name, credits: [name] });
    expect(svg).toContain("&lt;b&gt;A&amp;B&lt;/b&gt;\uFFFD\uFFFD");
    expect(svg).not.toContain("<b>");
  });

  it("refuses a legend for a glyph that is not there", () => {
    expect(() => glyphMapSvg(layoutAt(0, 0), { legend: { key: "x" } })).toThrow('"legend"');
  });
});
