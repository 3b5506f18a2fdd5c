import { hasChromium } from "@ism/dev/chromium";
import { expect, test } from "vitest";
import { openPlayground, settled } from "./page.js";

test.skipIf(!hasChromium)(
  "the menu opens an example by keyboard, and fits a phone",
  async ({ onTestFinished }) => {
    const { page, problems, close } = await openPlayground();
    onTestFinished(close);
    const menu = page.getByRole("group", { name: "Examples" });
    const show = () => page.getByRole("button", { name: "Examples" }).press("Enter");

    await show();
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await page.locator("h1", { hasText: "generated homes in London" }).waitFor();
    await settled(page);
    expect(await menu.isVisible()).toBe(false);
    expect(await page.locator("main").textContent()).toContain("Crown copyright");

    await show();
    expect(await menu.locator("[aria-current=true]").textContent()).toContain("London");
    expect(await menu.getByRole("link").getAttribute("href")).toMatch(/industry\.html$/);
    await page.keyboard.press("Escape");
    expect(await menu.isVisible()).toBe(false);

    await page.setViewportSize({ width: 360, height: 720 });
    await page.emulateMedia({ colorScheme: "dark" });
    await show();
    const { x, width } = await menu.boundingBox();
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(360);
    const tops = await page
      .locator(".tools > button")
      .evaluateAll((all) => all.map((b) => b.offsetTop));
    expect(new Set(tops).size, "lines of buttons").toBe(1);
    expect(problems).toEqual([]);
  },
  90_000,
);
