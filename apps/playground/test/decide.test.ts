import { expect, test } from "vitest";
import { firstRange, moved } from "../src/decide/sweep/ranges.js";

test("a first range is a fifth either way, and is never empty", () => {
  expect(firstRange({ value: 0.1 })).toEqual({ uniform: [0.08, 0.12] });
  expect(firstRange({ value: -10 })).toEqual({ uniform: [-12, -8] });
  expect(firstRange({ value: 0 })).toEqual({ uniform: [0, 1] });
  expect(firstRange({ value: 90, max: 100 })).toEqual({ uniform: [72, 100] });
  expect(firstRange({ value: 200, max: 100 })).toEqual({ uniform: [160, 240] });
  expect(firstRange({ value: { 2026: 10, 2030: 20 } })).toEqual({ uniform: [8, 24] });
  expect(firstRange({ value: "gas" })).toEqual({ choice: ["gas"] });
});

test("moving one value of a range keeps it in order, with its ends apart", () => {
  expect(moved([1, 5], 0, 3, 1)).toEqual([3, 5]);
  expect(moved([1, 5], 0, 7, 1)).toEqual([7, 8]);
  expect(moved([1, 5], 1, 1, 0.1)).toEqual([0.9, 1]);
  expect(moved([1, 3, 5], 1, 9, 1)).toEqual([1, 9, 9]);
  expect(moved([1, 3, 5], 0, 6, 1)).toEqual([6, 6, 7]);
});
