import { fileURLToPath } from "node:url";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";
import { afterAll, afterEach, beforeAll, describe } from "vitest";
import { canvasGlyphCases } from "./browser/canvas-glyphs.js";
import { gpuCases } from "./browser/gpu.js";
import { leafletCases } from "./browser/leaflet.js";
import { mapLibreCases } from "./browser/maplibre.js";
import { markerCases } from "./browser/markers.js";

// One file, so that the libraries are bundled and the browser is started once.
describe.skipIf(!hasChromium)("in Chromium", () => {
  let browser, site, page, problems;
  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
    browser = await launchChromium();
    ({ page, problems } = await openPage(browser, site.url));
    page.on(
      "console",
      (message) => /GL_INVALID|WebGL: /.test(message.text()) && problems.push(message.text()),
    );
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  afterEach(() => {
    if (problems.length > 0) throw new Error(problems.splice(0).join("\n"));
  });

  describe.each([5, 6])("MapLibre %i", (version) => {
    /** Runs a function in the page, on a new map. */
    async function run(script, options = {}) {
      await page.evaluate(([v, given]) => openMapLibre(v, given), [version, options]);
      return page.evaluate(script);
    }
    describe("morph layers", () => {
      mapLibreCases(run);
    });
    describe("GPU layer", () => {
      gpuCases(run);
    });
    describe("markers", () => {
      markerCases(run);
    });
    describe("canvas glyphs", () => {
      canvasGlyphCases(run);
    });
  });

  describe("Leaflet", () => {
    async function run(script) {
      await page.evaluate(() => openLeaflet());
      return page.evaluate(script);
    }
    describe("layers", () => {
      leafletCases(run);
    });
    describe("markers", () => {
      markerCases(run);
    });
  });
});
