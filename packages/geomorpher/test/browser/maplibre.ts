import { expect, test } from "vitest";

export function mapLibreCases(run) {
  test("are stacked, drawn, hidden and removed", async () => {
    const found = await run(async () => {
      const options = {
        map,
        morpher: threeSquares(),
        interpolatedStyle: { paint: { "fill-opacity": 1 } },
      };
      const morph = await ism.createMorphLayers({ ...options, cartogramStyle: { type: "line" } });
      const order = map.getLayersOrder();
      morph.setLayerVisibility({ regular: false, cartogram: "none" });
      morph.updateMorphFactor(0.5);
      const at = await picture();
      const errors = [
        await failure(() => morph.updateMorphFactor(NaN)),
        await failure(() => ism.createMorphLayers(options)),
      ];
      const colours = [at([1, 4]), at([1, 1])];
      morph.remove();
      const { sources, layers } = map.getStyle();
      return { order, colours, errors, state: morph.getState(), left: [sources, layers.length] };
    });
    expect(found).toMatchObject({
      order: [
        "ground",
        ...["regular", "cartogram", "interpolated"].map((k) => `geomorpher-${k}-layer`),
      ],
      colours: ["44,160,44", "255,255,255"],
      errors: [expect.stringMatching("finite"), expect.stringMatching("set idBase")],
      state: { morphFactor: 0.5, sourceIds: { regular: "geomorpher-regular-source" } },
    });
    expect(found.left).toEqual([{}, 1]);
  });

  test("a slow source has one update pending at most, and gets the last", async () => {
    const found = await run(async () => {
      const morph = await ism.createMapLibreMorphLayers({ map, morpher: threeSquares() });
      await picture();
      const source = map.getSource(morph.sourceIds.interpolated);
      const [setData, applied] = [source.setData.bind(source), []];
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      let [pending, most] = [0, 0];
      source.setData = async (data, wait) => {
        most = Math.max(most, ++pending);
        await pause(100).then(() => setData(data, wait));
        applied.push(data.features[0].properties.morph_factor);
        pending--;
      };
      for (let call = 1; call <= 60; call++) {
        morph.updateMorphFactor(call / 60);
        if (call % 10 === 0) await pause(20);
      }
      while (applied.at(-1) !== 1) await pause(20);
      return { most, count: applied.length };
    });
    expect(found.most).toBe(1);
    expect(found.count).toBeLessThan(8);
  });

  test("the basemap effect eases, interpolates, clamps, transforms and resets", async () => {
    const found = await run(async () => {
      map.addSource("s", { type: "geojson", data: collection() });
      map.addLayer({ id: "roads", type: "line", source: "s", paint: { "line-width": 4 } });
      let enabled = true;
      const basemapEffect = {
        layers: () => ["ground", "roads", "raods"],
        properties: {
          "background-opacity": 0.2,
          "line-width": { to: 8 },
          "line-blur": [0, 40],
          roads: {},
        },
        layerProperties: {
          roads: { "line-color": ({ factor }) => (factor > 0.2 ? "red" : "blue") },
        },
        easing: (t) => t * t,
        propertyClamp: { "line-blur": [0, 3] },
        propertyTransforms: { "line-blur": ({ value }) => 2 * value },
        isEnabled: () => enabled,
      };
      const morph = await ism.createMapLibreMorphLayers({
        map,
        morpher: threeSquares(),
        basemapEffect,
      });
      const steps = [
        () => morph.updateMorphFactor(0.5),
        () => ((enabled = false), morph.applyBasemapEffect(1)),
        () => ((enabled = true), morph.applyBasemapEffect(1), morph.remove()),
      ];
      const paints = steps.map((step) => {
        step();
        const [ground, roads] = map.getStyle().layers;
        return JSON.parse(JSON.stringify({ ...ground.paint, ...roads.paint }));
      });
      return { paints, warnings: morph.warnings };
    });
    const own = { "background-color": "#fff", "line-width": 4 };
    const changed = {
      "background-opacity": 0.8,
      "line-width": 5,
      "line-blur": 6,
      "line-color": "red",
    };
    expect(found.paints).toEqual([{ ...own, ...changed }, own, own]);
    expect(found.warnings).toEqual([
      'Unknown basemap layer "raods". Did you mean "roads"?',
      expect.stringMatching(/"roads".*layerProperties/),
    ]);
  });
}
