import { expect, test } from "vitest";
import { mapSheetSvg } from "../src/index.js";

const panel = (draw, label?) => ({ width: 100, height: 50, project: (at) => at, draw, label });
const pathsIn = (svg, colour) =>
  [...svg.matchAll(new RegExp(`<path d="([^"]*)"[^>]*"${colour}"`, "g"))].map(([, d]) => d);

test("each map has its own frame, and shapes are cut to it", () => {
  const ring = [0, 1, 2, 3, 0].map((i) => [i % 3 ? 101 : 99, i < 2 ? 10 : 12]);
  const draw = (painter) =>
    painter.geometry({ type: "Polygon", coordinates: [ring] }, { fill: "red" });
  const svg = mapSheetSvg([panel(draw), panel(draw)]);
  const starts = pathsIn(svg, "red").map((d) => Number(/^M([\d.]+)/.exec(d)[1]));
  expect(starts[1] - starts[0]).toBe(120);
  expect(pathsIn(svg, "red")[0]).toMatch(/h-?1v/);
});

test("dots that are hidden, off the map or nowhere are left out", () => {
  const points = {
    lon: Float64Array.of(10, 10.1, 30, 500, NaN),
    lat: Float64Array.of(10, 10.1, 10, 10, NaN),
  };
  const svg = mapSheetSvg([panel((painter) => painter.dots(points, points.lon.keys(), 4, "red"))]);
  expect(pathsIn(svg, "red")).toEqual(["M34 48h0.1zM54 48h0.1z"]);
});

test("all of its words are there, as text", () => {
  const svg = mapSheetSvg([panel(() => {}, "<A>")], {
    title: "<T>",
    subtitle: "<S>",
    key: { title: "<K>", caption: "<C>", swatches: [{ colour: "red", label: "<L>" }] },
    notes: ["<N>"],
    credits: ["<D>"],
  });
  for (const word of "ATSKCLND") expect(svg).toContain(`>&lt;${word}&gt;</text>`);
});
