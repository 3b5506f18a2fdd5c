import fc from "fast-check";
import { expect, test } from "vitest";
import { AreaIndex } from "../src/index.js";

test("many points at once get the areas that each gets alone, on borders too", () => {
  const whole = (max) => fc.integer({ min: 0, max });
  const ring = fc
    .tuple(
      whole(16),
      whole(16),
      fc.array(fc.tuple(whole(4), whole(4)), { minLength: 3, maxLength: 6 }),
    )
    .map(([x, y, corners]) => [...corners, corners[0]].map(([dx, dy]) => [x + dx, y + dy]));
  const polygon = fc
    .array(ring, { minLength: 1, maxLength: 2 })
    .map((coordinates) => ({ type: "Polygon", coordinates }));
  // Quarter degrees, so that many lie on edges and corners. The first has no location.
  const lon = Float64Array.from({ length: 90 * 90 }, (_, i) => (i === 0 ? NaN : (i % 90) / 4 - 1));
  const lat = lon.map((_, i) => Math.floor(i / 90) / 4 - 1);
  fc.assert(
    fc.property(fc.array(polygon, { maxLength: 8 }), (areas) => {
      const index = new AreaIndex(areas);
      expect(
        index
          .findAll({ lon, lat })
          .findIndex((area, row) => area !== index.find(lon[row], lat[row])),
      ).toBe(-1);
    }),
    { seed: 6, numRuns: 100 },
  );
});
