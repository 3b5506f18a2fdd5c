import { expect, test } from "vitest";
import { visibleDots } from "../src/map/point-thinning.js";

test("of the dots in a cell only the top one is drawn, and those with nothing go underneath", () => {
  // Three in one cell, two in another, one by itself, and two together far outside the thinned square.
  const across = [0.1, 0.2, 0.3, 1.1, 1.2, 5, 9000, 9000];
  const dots = { offsets: Float32Array.from(across.flatMap((x) => [x, 0])), middle: [0, 0] };
  const classes = Uint8Array.of(2, 1, 0, 0, 0, 3, 1, 1);
  const drawn = (cellSize, withZero) => [...visibleDots(dots, classes, { cellSize, withZero })];
  expect(drawn(1, true)).toEqual([4, 1, 5, 6, 7]);
  expect(drawn(1, false)).toEqual([1, 5, 6, 7]);
  expect(drawn(0.01, true)).toEqual([2, 3, 4, 0, 1, 5, 6, 7]);
});
