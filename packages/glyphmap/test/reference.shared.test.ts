import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { describe, expect, it } from "vitest";
import { layoutGlyphs, rel } from "../src/index.js";

const read = (...path) => readFileSync(sharedPath("data/glyphs", ...path), "utf8");

function readRows(...path) {
  const [names, ...lines] = read(...path)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(names.map((name, i) => [name, cells[i]])));
}

const SCALES = { identity: "identity", "ln(v)": "log", "sqrt(v + 100)": (v) => Math.sqrt(v + 100) };

describe.skipIf(!hasShared)("sugarglider's coordinates for Australian temperatures", () => {
  const settings = () => JSON.parse(read("expected/aus_temp.settings.json"));

  it.each([
    "global-default",
    "local-default",
    "global-sized",
    "local-sized",
    "global-custom",
    "victoria",
  ])("match in %s", (name) => {
    const { mapping, tolerance, cases } = settings();
    const given = cases.find((one) => one.name === name);
    const rows = readRows("aus_temp.csv").filter(
      ({ id }) => given.inputRows === "all" || given.inputRows.includes(id),
    );
    const { width, height, glyphs } = layoutGlyphs(rows, {
      ...mapping,
      ...(given.width !== "default" && { width: given.width, height: given.height }),
      globalRescale: given.globalRescale,
      xScale: SCALES[given.xScale],
      yScale: SCALES[given.yScale],
    });
    const glyphOf = (id) => glyphs.find(({ key }) => key === id);
    const errors = [width - given.resolvedWidth, height - given.resolvedHeight];
    const points = readRows("expected", given.points);
    for (const point of points) {
      const ours = glyphOf(point.id).points.find(({ row }) => rows[row].month === point.month);
      errors.push(...["x", "ymin", "ymax"].map((field) => ours[field] - point[field]));
    }
    for (const frame of readRows("expected", given.frames)) {
      const { x, y } = glyphOf(frame.id);
      errors.push(x - width / 2 - frame.xmin, y + height / 2 - frame.ymax, y - frame.line_y);
    }
    expect(glyphs.flatMap((glyph) => glyph.points)).toHaveLength(points.length);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(tolerance);
  });

  it("have relative sizes that are free of units", () => {
    const layout = layoutGlyphs(readRows("aus_temp.csv"), {
      ...settings().mapping,
      width: rel(),
      height: rel(),
    });
    expect(layout.width).toBeCloseTo(1.279152, 6);
    expect(layout.height).toBeCloseTo(1.080753, 6);
  });
});
