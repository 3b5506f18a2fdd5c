import { readFileSync } from "node:fs";
import { hasChromium } from "@ism/dev/chromium";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { parseScenario } from "@ism/scenario";
import { expect, onTestFinished, test } from "vitest";
import { openEmptyPlayground } from "./page.js";
import { exactTotals } from "./totals.js";

test.skipIf(!hasShared || !hasChromium).each(["oxford-heat-pumps", "england-insulation"])(
  "%s shows its expected totals",
  async (name) => {
    const path = (file) => sharedPath("scenarios", file);
    const { events, totals } = JSON.parse(readFileSync(path(`${name}.expected.json`), "utf8"));
    const { files, definition } = parseScenario(readFileSync(path(`${name}.yaml`)), { name });
    const { page, problems, close } = await openEmptyPlayground();
    onTestFinished(close);

    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles([`${name}.yaml`, ...files].map(path));
    const { Interventions, ...shown } = await exactTotals(page, definition.name!);
    expect(Interventions).toBe(events);
    const ratios = Object.entries(shown).map(([label, total]) => [
      label.toLowerCase(),
      total / totals[label.toLowerCase()],
    ]);
    expect(ratios).toEqual(Object.keys(totals).map((outcome) => [outcome, expect.closeTo(1, 9)]));
    expect(problems).toEqual([]);
  },
);
