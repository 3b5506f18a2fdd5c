import { fileURLToPath } from "node:url";
import {
  hasChromium,
  launchChromium,
  openPage,
  screenshotPath,
  servePage,
} from "@ism/dev/chromium";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";

const places = [
  ["<b>A&B</b>", -1, 52],
  ["Elm", 1, 52.3],
];
const rows = places.flatMap(([name, x, y]) => [1, 3, 2].map((v, t) => ({ name, x, y, t, v })));

describe.skipIf(!hasChromium)("glyph markers", () => {
  let browser, site;
  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL("markers-page", import.meta.url)));
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  describe.each(["MapLibre", "Leaflet"])("on %s", (library) => {
    let page, problems;
    beforeAll(async () => {
      ({ page, problems } = await openPage(browser, site.url, {
        viewport: { width: 600, height: 400 },
      }));
      await page.evaluate((name) => void (window.host = window.hosts[name]()), library);
    });
    async function removeCleanly() {
      await page.evaluate(() => window.added?.remove());
      expect(await page.locator(".ism-glyph").count()).toBe(0);
      expect(problems).toEqual([]);
    }
    afterEach(removeCleanly);

    const add = (size, look) =>
      page.evaluate(
        ([data, sizes, options]) => {
          const channels = { key: "name", xMajor: "x", yMajor: "y", xMinor: "t", high: "v" };
          const layout = window.glyphmap.layoutGlyphs(data, { ...channels, ...sizes });
          window.clicks = [];
          window.added = window.host.add(layout, {
            ...options,
            onClick: ({ key }) => window.clicks.push(key),
          });
        },
        [rows, size, look],
      );

    /** Each glyph's box is centred on its place, to the pixel, and this is its size. */
    async function sizes() {
      const found = await page.evaluate(
        (all) =>
          Array.from(document.querySelectorAll(".ism-glyph"), (element, i) => {
            const { x, y, width, height } = element.querySelector("path").getBoundingClientRect();
            const place = window.host.project(all[i][1], all[i][2]);
            return {
              off: Math.max(Math.abs(x + width / 2 - place.x), Math.abs(y + height / 2 - place.y)),
              width,
              height,
            };
          }),
        places,
      );
      for (const { off } of found) expect(off).toBeLessThanOrEqual(1);
      return found.map(({ width, height }) => [Math.round(width), Math.round(height)]);
    }

    it("keep names as text, and answer the pointer and the keyboard", async () => {
      await add({ width: { px: 70 } }, { mark: "donut" });
      await page.screenshot({ path: screenshotPath(`glyph-markers-${library}`) });
      await page.getByRole("button", { name: "<b>A&B</b>" }).click();
      await page.getByRole("button", { name: "Elm" }).press("Enter");
      expect(await page.evaluate(() => window.clicks)).toEqual(["<b>A&B</b>", "Elm"]);
      expect(await page.locator("#map b").count()).toBe(0);
    });

    it("leave the map as it was after a bad option", async () => {
      await expect(add({}, { glyphWidth: -1 })).rejects.toThrow('"glyphWidth"');
    });

    it("grow with the zoom in map units, and not in pixels", async () => {
      // A degree of longitude is 91 pixels here.
      await add({ width: 1, height: { px: 30 } }, { mark: "bars" });
      expect(await sizes()).toEqual([
        [91, 30],
        [91, 30],
      ]);
      await page.evaluate(() => void window.host.zoomIn());
      expect(await sizes()).toEqual([
        [182, 30],
        [182, 30],
      ]);
      await page.evaluate(() => void window.host.tilt());
      expect(await sizes()).toEqual([
        [182, 30],
        [182, 30],
      ]);
    });
  });
});
