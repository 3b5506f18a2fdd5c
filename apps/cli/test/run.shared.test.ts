import { readFileSync } from "node:fs";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { expect, test } from "vitest";
import { workspace } from "./ism.js";

test.skipIf(!hasShared).each(["seattle-retrofit", "oxford-heat-pumps", "england-insulation"])(
  "ism run gives the reference result for %s",
  (name) => {
    const expected = JSON.parse(
      readFileSync(sharedPath(`scenarios/${name}.expected.json`), "utf8"),
    );
    const { ism, read } = workspace();
    expect(ism("run", sharedPath(`scenarios/${name}.yaml`), "--out", "out").status).toBe(0);

    const { totals } = JSON.parse(read("out/summary.json"));
    for (const [outcome, total] of Object.entries<number>(expected.totals)) {
      expect(totals[outcome] / total).toBeCloseTo(1, 9);
    }
    const ids = read("out/events.csv")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",")[0]);
    expect([ids.length, ids.slice(0, 5), ids.at(-1)]).toEqual([
      expected.events,
      expected.firstEventIds,
      expected.lastEventId,
    ]);
    expect(read("out/map.svg")).toContain("<svg");
  },
);
