import { hasChromium } from "@ism/dev/chromium";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { homes } from "./homes.js";
import { drop, openEmptyPlayground, settled, type } from "./page.js";

const LAPTOP = { width: 1280, height: 720 };
const PHONE = { width: 360, height: 740 };

describe.skipIf(!hasChromium)("the workbench", () => {
  let page, close;
  beforeAll(async () => {
    ({ page, close } = await openEmptyPlayground());
    page.setDefaultTimeout(20_000);
    await drop(page, homes);
    await page.locator("h1", { hasText: "Homes" }).waitFor();
    await page.evaluate(axe.source);
  });
  afterAll(() => close());

  const press = (name) => page.getByRole("button", { name, exact: true }).click();

  /** Serious findings and sideways scrolling: light on a laptop and dark on a phone, or the reverse. */
  async function findings(schemes = ["light", "dark"]) {
    await expect.poll(() => page.getByText("Loading…").count(), { timeout: 20_000 }).toBe(0);
    const found: string[] = [];
    for (const [index, size] of [LAPTOP, PHONE].entries()) {
      await page.setViewportSize(size);
      await page.emulateMedia({ colorScheme: schemes[index] });
      await settled(page);
      const { violations, passes, width } = await page.evaluate(`axe
        .run({ preload: false, resultTypes: ["violations"] })
        .then(({ violations, passes }) =>
          ({ violations, passes: passes.length, width: document.documentElement.scrollWidth }))`);
      expect(passes).toBeGreaterThan(20);
      if (width > size.width) found.push(`${width} wide at ${size.width}`);
      for (const { id, impact, nodes } of violations)
        if (impact === "serious" || impact === "critical")
          found.push(`${id} at ${size.width}: ${nodes[0].html}`);
    }
    await page.setViewportSize(LAPTOP);
    return found;
  }

  async function show(...tabs: string[]) {
    for (const name of tabs) await page.getByRole("tab", { name, exact: true }).click();
  }

  test("the first stops of the Tab key lead to the panels", async () => {
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement!.id)).toBe("tab-results");
  });

  test("the plan, results, plots and table have no serious axe-core finding", async () => {
    await press("Plots and table");
    expect(await findings()).toEqual([]);
    await press("Plots and table");
  });

  test("nor have the data and a place's story", async () => {
    await show("Data", "Why");
    await press("Money limit 1");
    await page.locator(".why-verdict").waitFor();
    expect(await findings(["dark", "light"])).toEqual([]);
  });

  test("nor an open rule, beside the decisions", async () => {
    await show("Rules", "Decide");
    await press(/^Insulate .* delivered$/);
    await page.getByText("More options").click();
    expect(await findings()).toEqual([]);
  });

  test("nor the file with a mistake in it, under the Save menu", async () => {
    await type(page, "To", "soon");
    await show("File", "Results");
    await page.locator(".cm-mistake").waitFor();
    await press("Save");
    expect(await findings(["dark", "light"])).toEqual([]);
  });
});
