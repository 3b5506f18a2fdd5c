import { fileURLToPath } from "node:url";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import * as glyphmap from "../src/index.js";

describe.skipIf(!hasChromium)("in Chromium", () => {
  let browser, site, page;
  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
    browser = await launchChromium();
    ({ page } = await openPage(browser, site.url));
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  it.each(Object.keys(glyphmap.marks))("%s looks the same on canvas and in SVG", async (mark) => {
    const { inked, different } = await page.evaluate(async (name) => {
      const { canvasSurface, svgSurface, drawGlyph } = window.glyphmap;
      const [direct, viaSvg] = [0, 1].map(() => new OffscreenCanvas(120, 80).getContext("2d"));
      const svg = svgSurface({ width: 120, height: 80 });
      const data = {
        values: [3, 5, NaN, 2, NaN, -2, 4],
        low: [1, 2, 0, 0, 0, -3, 1],
        vertices: [
          [-1, 1],
          [0, -1],
          [1, 0.5],
        ],
        image: { width: 2, height: 2, grey: [0, 90, 180, 255] },
      };
      for (const surface of [canvasSurface(direct), svg]) {
        drawGlyph(surface, name, { x: 60, y: 40, width: 100, height: 60 }, data, { lineWidth: 3 });
      }
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(svg.toString())}`;
      await image.decode();
      viaSvg.drawImage(image, 0, 0);
      const [a, b] = [direct, viaSvg].map((context) =>
        context.getImageData(0, 0, 120, 80).data.filter((_, i) => i % 4 === 3),
      );
      return {
        inked: a.filter((alpha) => alpha > 0).length,
        different: a.filter((alpha, i) => Math.abs(alpha - b[i]) > 80).length,
      };
    }, mark);
    expect(inked).toBeGreaterThan(80);
    expect(different).toBeLessThan(inked / 100);
  });

  it("a map is well-formed XML, with the same bytes as in Node", async () => {
    const rows = Array.from({ length: 400 }, (_, i) => ({
      x: (i % 80) % 7,
      y: 50 + (i % 80) / 13,
      t: Math.floor(i / 80),
      v: i % 11,
    }));
    const channels = { xMajor: "x", yMajor: "y", xMinor: "t", high: "v" };
    const geography = {
      type: "Polygon",
      coordinates: [
        [
          [-1, 49],
          [8, 49],
          [3, 58],
          [-1, 49],
        ],
      ],
    };
    const options = { geography, title: "<b>A&B</b>\u0000", glyphWidth: 60, spread: true };
    const found = await page.evaluate(
      ([data, layout, map]) => {
        const svg = window.glyphmap.glyphMapSvg(window.glyphmap.layoutGlyphs(data, layout), map);
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        return { svg, broken: !!parsed.querySelector("parsererror, b"), title: parsed.title };
      },
      [rows, channels, options],
    );
    const svg = glyphmap.glyphMapSvg(glyphmap.layoutGlyphs(rows, channels), options);
    expect(found).toEqual({ svg, broken: false, title: "<b>A&B</b>\uFFFD" });
  });
});
