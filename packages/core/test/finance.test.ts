import fc from "fast-check";
import { expect, test } from "vitest";
import { netPresentValue } from "../src/index.js";

test("net present value equals the sum of the discounted payments", () => {
  const rate = fc.integer({ min: -20, max: 30 }).map((percent) => percent / 100);
  const property = fc.property(rate, rate, fc.nat(160), (discount, growth, quarters) => {
    const years = quarters / 4;
    let sum = 0;
    for (let t = 1; t < years + 1; t++) {
      sum += (Math.min(1, years - t + 1) * 7 * (1 + growth) ** (t - 1)) / (1 + discount) ** t;
    }
    expect(Math.abs(netPresentValue(7, discount, years, growth) - sum)).toBeLessThanOrEqual(
      sum * 1e-10,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
