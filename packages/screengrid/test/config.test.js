import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { ConfigManager, PlacementValidator, ScreenGridLayerGL } from "../src/index.js";

const source = { type: "FeatureCollection", features: [] };
const placed = (placement) => ({ source, placement: { strategy: "centroid", ...placement } });

test.each([
  [{ ...placed(), data: [{}] }, "data and source"],
  [{ source }, "placement.strategy is missing"],
  [{ ...placed(), source: { type: "Point" } }, "source must be"],
  [placed({ strategy: "centriod" }), 'Did you mean "centroid"?'],
  [placed({ strategy: "line-sample" }), "placement.spacing"],
  [placed({ strategy: "grid-geo", spacing: { pixels: 9 } }), "{ meters: … }"],
  [placed({ strategy: "grid-screen", spacing: { meters: 9 } }), "{ pixels: … }"],
  [placed({ spacing: { meters: 1, pixels: 1 } }), "both meters and pixels"],
  [placed({ spacing: { meters: 0 } }), "spacing.meters"],
  [placed({ maxPerFeature: 1.5 }), "maxPerFeature"],
  [placed({ minArea: -1 }), "minArea"],
  [placed({ jitterPixels: -1 }), "jitterPixels"],
  [placed({ partition: "each" }), "partition"],
  [{ renderMode: "dots" }, "renderMode"],
  [{ anchorSizePixels: 0 }, "anchorSizePixels"],
  [{ cellSizePixels: NaN }, "cellSizePixels"],
  [{ aggregationMode: "hex" }, "Known: screen-grid, screen-hex"],
  [{ aggregationFunction: "avg" }, "aggregationFunction"],
  [{ normalizationFunction: "log" }, "normalizationFunction"],
  [{ glyph: "pies" }, 'Did you mean "pie"?'],
  [{ onHover: 1 }, "onHover"],
  [{ data: { lon: [1], lat: [] } }, "columns of one length"],
  [{ data: { lon: [1], lat: [1] }, measures: [[1, 2]] }, "measures[0] has 2 values"],
])("%j throws, naming the option, and changes nothing", (options, message) => {
  expect(() => new ScreenGridLayerGL(options)).toThrow(message);
  const layer = new ScreenGridLayerGL();
  const { config } = layer;
  expect(() => layer.setConfig(options)).toThrow(message);
  expect(layer.config).toBe(config);
});

test("a screen grid of anchors is drawn directly, with one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const options = placed({ strategy: "grid-screen", spacing: { pixels: 9 } });
  expect([1, 2].map(() => ConfigManager.create(options).renderMode)).toEqual([
    "feature-anchors",
    "feature-anchors",
  ]);
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});

test("a misspelt option is named", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  ConfigManager.create({ cellSize: 9 });
  expect(warn.mock.calls.join()).toMatch('"cellSize". Did you mean "cellSizePixels"?');
  warn.mockRestore();
});

test("validators answer for a placement, and for a layer's options", () => {
  expect(
    [{ strategy: "point" }, { strategy: "grid-geo" }, { spacing: { meters: 5 } }].map((each) =>
      PlacementValidator.validate(each),
    ),
  ).toEqual([true, false, false]);
  expect(PlacementValidator.validate(placed({ maxPerFeature: 20_000 }))).toEqual({
    valid: true,
    errors: [],
    warnings: [expect.stringContaining("slow")],
  });
  expect(
    [ConfigManager.create(), { glyphSize: 0 }, null].map((each) => ConfigManager.isValid(each)),
  ).toEqual([true, false, false]);
});

test("the README gives every option, and the true plain defaults", () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  for (const [name, value] of Object.entries(ConfigManager.create())) {
    const isPlain = typeof value !== "function" && typeof value !== "object";
    expect(readme).toMatch(
      isPlain ? new RegExp(`\`${name}\` *\\| \`${JSON.stringify(value)}\``) : `\`${name}\``,
    );
  }
});
