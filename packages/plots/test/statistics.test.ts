import { seededRandom } from "@ism/core";
import { describe, expect, it } from "vitest";
import { decompose, kernelDensity, scagnostics, smooth } from "../src/index.js";
import { normals, rounded } from "./helpers.js";

const steps = (count, value) => Array.from({ length: count }, (_, i) => value(i));

describe("smooths", () => {
  it("follows a parabola exactly by loess, and copes with few distinct x", () => {
    const x = steps(30, (i) => i);
    expect(
      rounded(
        smooth(
          x,
          x.map((v) => v * v),
          { points: 3 },
        ).y,
      ),
    ).toEqual([0, 210.25, 841]);
    expect(rounded(smooth([0, 0, 1, 1], [1, 3, 5, 7], { points: 3 }).y)).toEqual([2, 4, 6]);
  });

  it("has a loess prediction band as wide as the noise", () => {
    const [normal, x] = [normals(2), steps(2000, (i) => i / 2000)];
    const { low, high } = smooth(
      x,
      x.map((v) => v * v + normal()),
      { interval: "prediction" },
    );
    expect((high[40] - low[40]) / 2).toBeCloseTo(1.96, 1);
  });

  it("fits a glm through the means of two groups", () => {
    const x = [0, 0, 0, 0, 1, 1, 1, 1];
    const fit = (y, family) => rounded(smooth(x, y, { method: "glm", family, points: 3 }).y);
    expect(fit([0, 0, 0, 1, 0, 1, 1, 1], "binomial")).toEqual([0.25, 0.5, 0.75]);
    expect(fit([1, 3, 2, 2, 8, 6, 9, 9], "poisson")).toEqual([2, 4, 8]);
    expect(() => fit([0, 0, 0, 2, 0, 1, 1, 1], "binomial")).toThrow(/from 0 to 1/);
    expect([...smooth([0, 2], [0, 0], { method: () => (v) => v + 1, points: 2 }).y]).toEqual([
      1, 3,
    ]);
  });

  it("gives a density that is the sum of its kernels", () => {
    const { x, y } = kernelDensity([0, 1, 5], { bandwidth: 1 });
    const exact = (at) =>
      [0, 1, 5].reduce((sum, v) => sum + Math.exp(-((at - v) ** 2) / 2), 0) /
      3 /
      Math.sqrt(2 * Math.PI);
    expect(Math.max(...y.map((value, i) => Math.abs(value - exact(x[i]))))).toBeLessThan(1e-4);
  });
});

describe("decomposition", () => {
  const season = [3, -1, -2];
  const values = steps(60, (i) => 10 + i / 2 + season[i % 3]);

  it("recovers a season, with an odd period, a gap or an outlier", () => {
    expect(
      rounded(decompose(values, { period: 3, method: "additive" }).seasonal.slice(0, 3)),
    ).toEqual(season);
    const scaled = decompose(
      steps(12, (i) => (i % 2 ? 15 : 5)),
      { period: 2, method: "multiplicative" },
    );
    expect(rounded([...scaled.seasonal.slice(0, 2), scaled.trend[5], scaled.remainder[5]])).toEqual(
      [0.5, 1.5, 10, 1],
    );
    expect(
      decompose(values.with(7, null), { period: 3 }).remainder.filter(Number.isNaN),
    ).toHaveLength(1);
    const normal = normals(1);
    const noisy = steps(
      120,
      (i) => i / 2 + 5 * Math.sin((i * Math.PI) / 6) + normal() / 10 + (i === 60 ? 50 : 0),
    );
    expect(decompose(noisy, { period: 12, robust: true, seasonalWindow: 7 }).trend[60]).toBeCloseTo(
      30,
      0,
    );
    expect(() => decompose([1, 2, 3], { period: 2 })).toThrow(/at least 4 values/);
  });
});

describe("scagnostics", () => {
  const [random, normal] = [seededRandom(5), normals(6)];
  const of = (count, point) => {
    const points = steps(count, point);
    return scagnostics(
      points.map(([x]) => x),
      points.map(([, y]) => y),
    );
  };
  const even = of(400, () => [random(), random()]);

  it("finds nothing in an even scatter, however many points it has", () => {
    for (const all of [even, of(5000, () => [random(), random()])]) {
      expect(Math.max(all.Outlying, all.Clumpy, all.Sparse, all.Monotonic)).toBeLessThan(0.15);
      expect(all.Convex).toBeGreaterThan(0.7);
    }
    expect(even.Striated).toBeLessThan(0.35);
  });

  it.each([
    ["Outlying", 0.5, 100, (i) => (i < 2 ? [40 * i - 20, 25] : [normal() / 2, normal() / 2])],
    ["Clumpy", 0.8, 200, (i) => [(i % 2) * 20 + random(), (i % 2) * 20 + random()]],
    ["Sparse", 0.45, 90, (i) => [i % 3, Math.floor(i / 30)]],
    ["Striated", 0.85, 200, (i) => [i % 4, random()]],
    [
      "Skewed",
      0.9,
      100,
      (i) => [(Math.floor(i / 4) % 5) + random() / 50, Math.floor(i / 20) + random() / 50],
    ],
    ["Skinny", 0.85, 300, (i) => [Math.cos(i) + random() / 20, Math.sin(i) + random() / 20]],
    ["Stringy", 0.99, 100, (i) => [i, Math.sin(i / 10)]],
    ["Monotonic", 0.999, 50, (i) => [i, -(i ** 3)]],
  ])("scores a plainly %s shape above %d", (name, least, count, point) => {
    const all = of(count, point);
    expect(all[name]).toBeGreaterThan(least);
    expect(even[name]).toBeLessThan(least);
    expect(Object.values(all).every((value) => value >= 0 && value <= 1)).toBe(true);
  });

  it("finds a ring not convex, and gives ties their mean rank", () => {
    expect(
      of(300, (i) => [Math.cos(i) + random() / 20, Math.sin(i) + random() / 20]).Convex,
    ).toBeLessThan(0.15);
    expect(scagnostics([1, 1, 2, 3], [1, 2, 3, 4]).Monotonic).toBeCloseTo(0.9);
  });
});
