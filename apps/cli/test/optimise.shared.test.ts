import { hasShared, sharedPath } from "@ism/dev/shared";
import { expect, test } from "vitest";
import { workspace } from "./ism.js";

test.skipIf(!hasShared)(
  "Seattle's best plan is within 1% of its bound, and keeps its limits",
  () => {
    const scenario = sharedPath("scenarios/seattle-best-plan.yaml");
    const { stdout } = workspace().ism("optimise", scenario, "--maximise", "carbon", "--json");
    const { totals, byPriority, bound, gap, limits, shadowPrices } = JSON.parse(stdout);
    expect(byPriority.carbon).toBeCloseTo(25_527.5275, 4);
    expect(bound).toBeLessThanOrEqual(26_378.2);
    expect(totals.carbon).toBeGreaterThanOrEqual(0.99 * bound);
    expect(gap).toBeCloseTo(1 - totals.carbon / bound, 12);
    for (const { fullness } of [...limits.money.pots, ...limits.crews.pots]) {
      expect(fullness).toBeLessThanOrEqual(1);
    }
    expect(shadowPrices.map(({ limit, pot }) => [limit, pot])).toEqual([
      ["money", null],
      ["crews", "7"],
      ["crews", "3"],
    ]);
  },
);
