import { expect, test } from "vitest";
import { clamp, finiteNumber, oneOf } from "../src/index.js";

test("only finite numbers and decimal text are numbers", () => {
  expect([2, " -1.5e2 ", ".5", 7n].map(finiteNumber)).toEqual([2, -150, 0.5, 7]);
  const others = ["", " ", "0x10", "1,200", "1e999", Infinity, null, true, [3], new Date(0)];
  expect(others.map(finiteNumber)).toEqual(others.map(() => NaN));
});

test("clamping keeps NaN, and the least wins where the bounds cross", () => {
  expect([-1, 0.5, 2, NaN].map((value) => clamp(value, 0, 1))).toEqual([0, 0.5, 1, NaN]);
  expect(clamp(9, 5, 3)).toBe(5);
});

test("a name that is not a choice gets the nearest", () => {
  expect(oneOf("shape", "hex", ["rect", "hex"])).toBe("hex");
  expect(() => oneOf("shape", "hx", ["rect", "hex"])).toThrow(
    'Unknown shape "hx". Did you mean "hex"?',
  );
});
