import { seededRandom } from "@ism/core";
import fc from "fast-check";
import GLPK from "glpk.js/node";
import { describe, expect, test } from "vitest";
import { allocate, GLPKSolver } from "../src/index.js";
import { countyPoints } from "./atlas.js";
import { leastScore, plainScore } from "./objective.js";
import { distinctCells } from "./shapes.js";

const glpk = await GLPK();
const mip = () => new GLPKSolver(glpk);

/** Clustered points, some on the same spot, with any mix of the linear options. */
const problems = (mostSide) =>
  fc
    .record({
      seed: fc.nat(),
      rows: fc.integer({ min: 1, max: mostSide }),
      cols: fc.integer({ min: 1, max: mostSide }),
      fill: fc.constantFrom(0.2, 0.7, 1),
      spacerShare: fc.constantFrom(0, 0.25),
      gridType: fc.constantFrom("rect", "hex"),
      compactness: fc.constantFrom(0, 0.3, 0.5, 0.6, 1),
      distanceMetric: fc.constantFrom("euclidean", "manhattan"),
      compactnessWeight: fc.constantFrom(1, 0, 0.1, 3),
      spacerMode: fc.constantFrom("hard", "soft"),
      maskPenalty: fc.constantFrom(2, 1000),
      embeddingWeight: fc.constantFrom(0, 2),
    })
    .map(({ seed, fill, spacerShare, ...options }) => {
      const random = seededRandom(seed);
      const { rows, cols } = options;
      const spacers = Array.from({ length: rows * cols }, (_, k) => [
        Math.floor(k / cols),
        k % cols,
      ])
        .slice(1)
        .filter(() => random() < spacerShare);
      const room = rows * cols - (options.spacerMode === "hard" ? spacers.length : 0);
      const points = Array.from({ length: Math.ceil(fill * room) }, () =>
        random() < 0.1 ? { x: 0.5, y: 0.5 } : { x: random() ** 3, y: random() ** 2 },
      );
      const embeddingTargets = points.map(() =>
        random() < 0.5 ? { x: cols * random(), y: rows * random() } : undefined,
      );
      return { points, options: { ...options, spacers, embeddingTargets } };
    });

async function solved(points, options) {
  const { assignments, meta } = await allocate(points, options);
  const noise = 1e-9 * Math.max(1, Math.abs(meta.score));
  expect(distinctCells(assignments)).toBe(points.length);
  expect(Math.abs(meta.score - plainScore(assignments, options))).toBeLessThan(noise);
  return { ...meta, assignments, noise };
}

function expectWithinBound(auction, best, { rows, cols, compactnessWeight }, tolerance = 0.001) {
  expect(auction.score).toBeGreaterThan(best.score - best.noise);
  expect(auction.score - auction.errorBound).toBeLessThan(best.score + best.noise);
  const promised = rows * cols * tolerance * (compactnessWeight || 1);
  expect(auction.errorBound).toBeLessThan(1.001 * promised + best.noise);
}

test("the exact solver matches glpk.js, and the auction is within its bound of it", async () => {
  const property = fc.asyncProperty(problems(6), async ({ points, options }) => {
    const oracle = await solved(points, { ...options, solver: "mip", mip });
    const exact = await solved(points, options);
    expect([oracle.solver, exact.solver]).toEqual(["mip", "exact"]);
    expect(exact.score).toBeLessThan(oracle.score + oracle.noise);
    // glpk.js works to a relative tolerance of its own.
    expect(exact.score).toBeGreaterThan(oracle.score - 100 * oracle.noise);
    expectWithinBound(await solved(points, { ...options, solver: "auction" }), exact, options);
  });
  await fc.assert(property, { seed: 5, numRuns: 120 });
});

test("on larger grids, at any tolerance, the auction is within its bound", async () => {
  const tolerances = fc.constantFrom(1e-5, 0.001, 1);
  const property = fc.asyncProperty(
    problems(20),
    tolerances,
    async ({ points, options }, tolerance) => {
      const auction = await solved(points, { ...options, solver: "auction", tolerance });
      expectWithinBound(auction, await solved(points, options), options, tolerance);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 60 });
});

test("the exact solver needs no stored costs on a large grid", async () => {
  const points = countyPoints(110);
  const options = { rows: 200, cols: 200, compactness: 0.9, compactnessWeight: 1 };
  const auction = await solved(points, options);
  expect(auction.solver).toBe("auction");
  expectWithinBound(auction, await solved(points, { ...options, solver: "exact" }), options);
});

describe.each([
  { gridType: "rect" },
  { gridType: "rect", adjacencyDiagonal: true },
  { gridType: "hex" },
])("adjacency terms with %j", (grid) => {
  test.each([1, 2, 3])("glpk.js and local search find the least score (seed %i)", async (seed) => {
    const random = seededRandom(seed);
    const points = Array.from({ length: 4 }, () => ({ x: random(), y: random() }));
    const edges = [
      [0, 1],
      [1, 2],
      [2, 3],
      [0, 2],
    ].map(([i, j]) => ({ i, j, weight: 1 + random() }));
    const options = {
      ...grid,
      rows: 3,
      cols: 3,
      adjacencyWeight: seed === 1 ? 0 : 0.8,
      adjacencyGraph: { edges },
      pairwiseAdjacency: { enabled: seed < 3, edgeLimit: 3, weight: 2 },
    };
    const least = leastScore(points, options);
    const proven = await solved(points, { ...options, mip });
    expect(proven).toMatchObject({ solver: "mip", errorBound: 0 });
    expect(proven.score).toBeCloseTo(least, 6);
    const searched = await solved(points, options);
    expect(searched).toMatchObject({ solver: "local-search", errorBound: null });
    expect(searched.score).toBeCloseTo(least, 6);
  });
});

describe.each(["rect", "hex"])("post-processing on a full %s grid", (gridType) => {
  const points = countyPoints(48);
  const full = { gridType, rows: 6, cols: 8 };
  const rough = { ...full, solver: "auction", tolerance: 50 };

  test("swaps improve a rough layout, and leave the best one alone", async () => {
    const before = await solved(points, rough);
    const after = await solved(points, { ...rough, runPostProcess: true });
    expect(after.score).toBeLessThan(before.score - 1);
    expect(after.errorBound).toBeCloseTo(before.errorBound - (before.score - after.score), 6);
    const best = await solved(points, { ...full, runPostProcess: true });
    expect(best.postProcess).toEqual({ iterations: 1, swaps: 0 });
  });

  test("annealing keeps cells distinct, repeats for a seed, and keeps its best", async () => {
    const annealed = (seed) => solved(points, { ...rough, runSA: true, seed });
    const first = await annealed(1);
    expect(first.score).toBeLessThan((await solved(points, rough)).score - 1);
    expect(await annealed(1)).toEqual(first);
    expect((await annealed(2)).postProcess).not.toEqual(first.postProcess);
    const hot = await solved(points, { ...full, runSA: true, saInitialTemp: 100, saCooling: 1 });
    expect(hot.postProcess.swaps).toBeGreaterThan(1000);
    expect(hot.score).toBeCloseTo((await solved(points, full)).score, 9);
  });

  test("the adjacency fix joins neighbours named by id", async () => {
    const nodes = points.map((_, index) => ({ id: `n${index}` }));
    const edges = [0, 2, 4].map((k) => ({ source: `n${k}`, target: `n${k + 1}` }));
    const options = { ...full, adjacencyGraph: { nodes, edges } };
    expect((await solved(points, options)).quality.neighboursKept).toBeLessThan(1);
    const fixed = await solved(points, { ...options, runAdjacencyFix: true });
    expect(fixed.quality.neighboursKept).toBe(1);
    expect(fixed.postProcess.adjFix.swaps).toBeGreaterThan(0);
    expect(fixed.errorBound).toBeCloseTo(fixed.score - (await solved(points, full)).score, 9);
  });
});

describe("GLPKSolver", () => {
  test("maximises, and says when there is no answer", async () => {
    const solver = mip();
    const terms = ["a", "b"].map((name, k) => ({ name: solver.var(name, Boolean), coef: k + 1 }));
    solver.setObjective(Math.max, terms);
    solver.addConstraint(terms, "<=", 2);
    expect(await solver.solve()).toEqual({ vars: { a: 0, b: 1 }, result: 2, status: "optimal" });
    solver.addConstraint(terms, ">=", 3);
    expect((await solver.solve()).status).toBe("other");
  });

  test("is refused quickly past its limit, and without glpk.js", async () => {
    const run = allocate(countyPoints(600), { adjacencyWeight: 1, mip });
    await expect(run).rejects.toThrow('Leave "mip" out');
    expect(() => new GLPKSolver(GLPK)).toThrow("needs a loaded glpk.js");
  });

  test("a programme that runs out of time is an error, not a broken layout", async () => {
    const hurried = () => new GLPKSolver(glpk, { timeLimitSeconds: 0.001 });
    const run = allocate(countyPoints(60), { adjacencyWeight: 1, rows: 9, cols: 9, mip: hurried });
    await expect(run).rejects.toThrow("stopped without a layout");
  });
});
