import { expect, test } from "vitest";
import { annuity, exp, log, pow, seededRandom } from "../src/index.js";

const ulps = (ours, theirs) => (ours === theirs ? 0 : Math.abs(ours / theirs - 1) / 2 ** -52);

test("exp, log and pow stay within the last bits of the engine's own", () => {
  const random = seededRandom(1);
  const worst = { exp: 0, log: 0, pow: 0 };
  for (let i = 0; i < 50_000; i++) {
    const x = (random() - 0.5) * (i % 2 ? 1400 : 2);
    const [base, power] = [random() * (i % 2 ? 100 : 2), (random() - 0.5) * 20];
    worst.exp = Math.max(worst.exp, ulps(exp(x), Math.exp(x)));
    worst.log = Math.max(worst.log, ulps(log(Math.exp(x)), Math.log(Math.exp(x))));
    for (const y of [power, Math.round(power)]) {
      worst.pow = Math.max(worst.pow, ulps(pow(base, y), base ** y));
    }
  }
  expect(Math.max(...Object.values(worst))).toBeLessThanOrEqual(2);
});

test("powers that a double can hold are exact", () => {
  for (let n = -22; n <= 22; n++) expect(pow(10, n)).toBe(Number(`1e${n}`));
  expect([pow(8, 1 / 3), pow(-2, 3), pow(16, 0.25), pow(2, -1074)]).toEqual([2, -8, 2, 5e-324]);
});

test("special values are as in Math", () => {
  const values = [NaN, 0, -0, 1, -1, Infinity, -Infinity, 1e308, -1e308];
  for (const x of values) for (const y of values) expect(pow(x, y), `${x}^${y}`).toBe(x ** y);
  for (const x of [NaN, 0, Infinity, -Infinity, 1e308, -1e308]) expect(exp(x)).toBe(Math.exp(x));
  for (const x of [NaN, 0, 1, -1, Infinity, 5e-324]) expect(log(x)).toBe(Math.log(x));
});

test("an annuity is smooth through a rate of zero", () => {
  expect(1000 * annuity(0.1, 2)).toBeCloseTo(576.190476, 6);
  expect(1000 * annuity(-0.01, 10)).toBeCloseTo(94.58, 2);
  expect([annuity(0, 10), annuity(1e-17, 10), annuity(0.1, 0)]).toEqual([0.1, 0.1, NaN]);
  expect(annuity(9e-6, 10)).toBeCloseTo(9e-6 / -Math.expm1(-10 * Math.log1p(9e-6)), 14);
});
