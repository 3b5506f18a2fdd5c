import { hasShared } from "@ism/dev/shared";
import { describe, expect, it } from "vitest";
import { decompose, histogram, smooth } from "../src/index.js";
import { readColumns, readText } from "./reference-data.js";

function expectClose(actual, expected, tolerance = 1e-4) {
  expect(Array.from(actual, Number.isNaN)).toEqual(expected.map(Number.isNaN));
  expect(Math.max(...expected.map((value, i) => Math.abs(value - actual[i]) || 0))).toBeLessThan(
    tolerance,
  );
}

describe.skipIf(!hasShared)("against loon and R", () => {
  it("has the same histograms", () => {
    const [quakes, expected] = [
      readColumns("quakes.csv"),
      readColumns("expected/quakes.histograms.csv"),
    ];
    const { cases } = JSON.parse(readText("expected/statistics.settings.json")).histograms;
    expect(Object.keys(cases)).toHaveLength(4);
    for (const [name, { column, ...given }] of Object.entries(cases)) {
      const bins = histogram({ x: quakes[column], ...(!name.endsWith("default") && given) })
        .bins()
        .filter((bin) => bin.count > 0);
      for (const part of ["x0", "x1", "count", "density"]) {
        expectClose(
          bins.map((bin) => bin[part]),
          expected[part].filter((_, i) => expected.case[i] === name),
          1e-7,
        );
      }
    }
  });

  it("has the same smooths and bands", () => {
    const [{ mag, stations }, expected] = [
      readColumns("quakes.csv"),
      readColumns("expected/quakes.smooths.csv"),
    ];
    expectClose(smooth(mag, stations).y, expected.loess_direct);
    for (const interval of ["confidence", "prediction"]) {
      const { x, y, low, high } = smooth(mag, stations, { method: "lm", interval });
      expectClose(x, expected.mag);
      expectClose(y, expected.lm);
      expectClose(low, expected[`lm_${interval.slice(0, 4)}_lo`]);
      expectClose(high, expected[`lm_${interval.slice(0, 4)}_hi`]);
    }
  });

  it.each([
    ["stl", "stl"],
    ["additive", "ma"],
  ])("has the same %s decomposition", (method, prefix) => {
    const expected = readColumns("expected/co2.decomposition.csv");
    const { seasonal, trend } = decompose(readColumns("co2.csv").co2, { period: 12, method });
    expectClose(seasonal, expected[`${prefix}_seasonal`]);
    expectClose(trend, expected[`${prefix}_trend`]);
  });
});
