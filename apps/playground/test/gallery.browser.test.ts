import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { hasChromium, launchChromium, openPage, serveSite } from "@ism/dev/chromium";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { catalogue } from "../src/gallery/catalogue.js";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

describe.skipIf(!hasChromium)("the gallery", () => {
  let site, browser, page, problems;
  beforeAll(async () => {
    site = await serveSite(at("../dist"), { base: "/some/where/" });
    browser = await launchChromium();
    ({ page, problems } = await openPage(browser, `${site.url}gallery.html`));
    await page.evaluate(axe.source);
  });
  afterAll(() => browser.close().then(site.close));
  afterEach(() => {
    if (problems.length > 0) throw new Error(problems.splice(0).join("\n"));
  });

  const ready = () => page.locator(".output[aria-busy=false]").waitFor();
  async function open(name) {
    await page.locator(`a[href="#${name}"]:visible`).first().press("Enter");
    await page.locator("h1:focus", { hasText: name || "Gallery" }).waitFor();
    if (name) await ready();
  }
  const output = () =>
    page
      .locator(".output")
      .evaluate((element) =>
        [
          element.innerHTML,
          ...Array.from(element.querySelectorAll("canvas"), (c) => c.toDataURL()),
        ].join(),
      );
  async function expectAccessible() {
    // Colouring gives a listing hundreds of elements, and one of each colour will do.
    const exclude = [".listing span:nth-child(n + 12)"];
    const { violations } = await page.evaluate(
      `axe.run(${JSON.stringify({ exclude })}, { preload: false })`,
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }

  test("opens on an index, and loads no demo until it is asked for", async () => {
    await page.locator("h1").waitFor();
    expect(await page.locator(".index li").count()).toBe(catalogue.length);
    const bytes = await page.evaluate(() =>
      performance.getEntriesByType("resource").reduce((sum, r) => sum + r.decodedBodySize, 0),
    );
    expect(bytes).toBeLessThan(150_000);
    await expectAccessible();
  });

  test.each(catalogue)("$name shows its own code, and answers a control", async ({ name }) => {
    await open(name);
    expect(await page.locator(".listing").textContent()).toBe(
      readFileSync(at(`../src/gallery/demos/${name}.tsx`), "utf8"),
    );
    // What is drawn on a canvas may come a frame or two later.
    let before;
    await expect
      .poll(async () => before === (before = await output()), { interval: 100, timeout: 20_000 })
      .toBe(true);
    const control = page.locator(".knobs :is(input, select, textarea)").first();
    await control.press(name === "io" ? "x" : "End");
    await expect.poll(async () => (await output()) === before, { timeout: 20_000 }).toBe(false);
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("names a mistake and keeps the last result, on a phone in the dark", async () => {
    await open("scenario");
    await page.setViewportSize({ width: 360, height: 720 });
    await page.emulateMedia({ colorScheme: "dark" });
    const before = await output();
    const plan = page.getByLabel("plan.yaml");
    await plan.fill((await plan.inputValue()).replace("floorArea > 50", "floorAre > 50"));
    expect(await page.getByRole("alert").textContent()).toMatch(/line 9.*floorArea/s);
    expect(await output()).toBe(before);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expectAccessible();
  });

  test("says so when an address names no package", async () => {
    await page.evaluate(() => (location.hash = "nothing"));
    await page.getByText("There is no package called “nothing”").waitFor();
    expect(await page.locator(".index li").count()).toBe(catalogue.length);
  });
});
