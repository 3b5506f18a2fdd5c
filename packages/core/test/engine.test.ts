import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fits, Limit, listSteps, rankByScore, runSteps } from "../src/index.js";

describe("limits", () => {
  test("are inclusive, forgive rounding, and treat zero as real", () => {
    expect([fits(0.1, 0.2, 0.3), fits(0, 1e-12, 0), fits(5, 1e9, Infinity)]).toEqual([
      true,
      false,
      true,
    ]);
    expect([fits(9, 0, 1), fits(0, -1, NaN), fits(0, 1, NaN)]).toEqual([true, true, false]);
  });

  test.each([
    [{}, [10, 4]],
    [{ renews: true }, [10, 0]],
    [{ renews: true, carry: true }, [16, 0]],
  ])("%o starts its second step with [amount, used] %o", (options, expected) => {
    const limit = new Limit(options);
    limit.open(10);
    limit.book(0, 4);
    limit.open(10);
    expect([limit.amounts[0], limit.used[0]]).toEqual(expected);
  });

  test("savings outlast a step with no amount, and reach a pot that is added late", () => {
    const limit = new Limit({ renews: true, carry: true });
    for (const amount of [10, NaN, 5]) limit.open(amount);
    limit.addPot();
    expect(limit.amounts).toEqual([15, 15]);
  });

  test("children share their parent's room", () => {
    const limit = new Limit({ pots: 3, parents: [-1, 0, 0] });
    limit.open([6, 6, 9]);
    limit.book(1, 5);
    expect([limit.fits(2, 1), limit.fits(2, 2)]).toEqual([true, false]);
    expect([limit.dwarfs(2, 6), limit.dwarfs(2, 7)]).toEqual([false, true]);
  });
});

test("the loop books all of a turn's claims or none, and goes on after a refusal", () => {
  const [money, crews] = [new Limit(), new Limit()];
  const costs = [6, 5, 1, 4];
  const log: string[] = [];
  const stage = {
    firstStep: 1,
    lastStep: 1,
    queue: () => [
      [0, 1],
      [2, 3],
    ],
    claim(row, claims) {
      claims.add(crews, 0, 1);
      claims.add(money, 0, costs[row]);
    },
    transform: (row, step) => row !== 2 && log.push(`served ${row} in ${step}`) > 0,
    refuse: (row, claim) => log.push(`claim ${claim} refused ${row}`),
  };
  runSteps([stage], { stepCount: 3, beforeStep: () => [money, crews].forEach((l) => l.open(10)) });
  expect(log).toEqual(["served 0 in 1", "claim 1 refused 1", "served 3 in 1"]);
  expect([money.used, crews.used]).toEqual([[10], [2]]);
});

test("ranking agrees with a stable comparison sort", () => {
  const close = fc.integer({ min: 0, max: 50 }).map((n) => 1 + n * 1e-12);
  const awkward = fc.constantFrom(NaN, 0, -0, Infinity, -Infinity);
  const score = fc.oneof(
    fc.double(),
    awkward,
    close,
    close.map((x) => -x),
  );
  fc.assert(
    fc.property(fc.array(score, { maxLength: 2000, size: "max" }), (scores) => {
      const known = [...scores.keys()].filter((i) => !Number.isNaN(scores[i]));
      const missing = [...scores.keys()].filter((i) => Number.isNaN(scores[i]));
      known.sort((a, b) => scores[b] - scores[a] || 0);
      expect([...rankByScore(Float64Array.from(scores))]).toEqual([...known, ...missing]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe("steps", () => {
  test("are years, months or labels", () => {
    expect(listSteps({ start: 2026, end: "2027" }).map((s) => s.label)).toEqual([2026, 2027]);
    expect(listSteps({ start: "2026-12", end: "2027-01" })).toEqual([
      { label: "2026-12", year: 2026 },
      { label: "2027-01", year: 2027 },
    ]);
    expect(listSteps({ steps: ["pilot"] })).toEqual([{ label: "pilot", year: null }]);
  });

  test.each([
    [{ start: 2027, end: 2026 }, "before the start"],
    [{ start: 2026, end: "2027-01" }, "both as years or months"],
    [{ start: "2026-13", end: "2027-01" }, "not a year"],
    [{ start: 0, end: 999999999 }, "the limit is 10000"],
    [{ steps: ["a", "a"] }, "listed twice"],
    [{ steps: [] }, "no steps"],
  ])("%o is refused", (span, message) => {
    expect(() => listSteps(span)).toThrow(message);
  });
});
