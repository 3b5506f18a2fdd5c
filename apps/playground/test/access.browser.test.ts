import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { homes } from "./homes.js";
import { drop, openEmptyPlayground, settled } from "./page.js";

describe.skipIf(!hasChromium)("the workbench", () => {
  let page, close;
  beforeAll(async () => {
    ({ page, close } = await openEmptyPlayground());
    await drop(page, homes);
    await page.locator("h1", { hasText: "Homes" }).waitFor();
    await page.getByRole("button", { name: "Plots and table" }).click();
    await page.evaluate(axe.source);
  });
  afterAll(() => close());

  test.each([
    ["Plan", "Results", "light"],
    ["Data", "Why", "dark"],
    ["Rules", "Decide", "light"],
    ["File", "Results", "dark"],
  ])("%s beside %s has no serious axe-core finding in the %s", async (left, right, colorScheme) => {
    await page.emulateMedia({ colorScheme });
    for (const name of [left, right]) await page.getByRole("tab", { name, exact: true }).click();
    await expect.poll(() => page.getByText("Loading…").count(), { timeout: 20_000 }).toBe(0);
    await settled(page);
    await page.screenshot({ path: screenshotPath(`workbench-${left}`) });
    const { violations, passes } = await page.evaluate("axe.run({ preload: false })");
    const serious = violations.filter(
      ({ impact }) => impact === "serious" || impact === "critical",
    );
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes.length).toBeGreaterThan(20);
  });
});
