import { expect, test } from "vitest";
import { randomAt, randomKey, seededRandom } from "../src/index.js";

const draws = (seed) => Array.from({ length: 5 }, seededRandom(seed));

test("a seed fixes the sequence", () => {
  expect(draws(0)).toEqual(draws("0"));
  expect(draws(0)).not.toEqual(draws(1));
});

test.each([
  ["successive draws", (i) => [randomAt(1, 2 * i), randomAt(1, 2 * i + 1)]],
  ["neighbouring streams", (i) => [randomAt(2 * i, 0), randomAt(2 * i + 1, 0)]],
  ["an id in two streams", (i) => [randomAt(1, randomKey(i)), randomAt(2, randomKey(i))]],
])("%s fill the unit square evenly", (_, pair) => {
  const cells = new Int32Array(100);
  for (let i = 0; i < 50_000; i++) {
    const [x, y] = pair(i);
    cells[Math.floor(x * 10) * 10 + Math.floor(y * 10)]++;
  }
  const chiSquared = cells.reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0);
  // The 0.1% and 99.9% points for 99 degrees of freedom.
  expect(chiSquared).toBeGreaterThan(61);
  expect(chiSquared).toBeLessThan(149);
});
