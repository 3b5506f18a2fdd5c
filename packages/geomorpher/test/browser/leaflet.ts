import { expect, test } from "vitest";

export function leafletCases(run) {
  test("the tween layer is reshaped and restyled, and keeps its tooltips", async () => {
    const found = await run(async () => {
      const morph = await ism.createLeafletMorphLayers({
        L,
        morpher: morphOf(
          { a: polygon(sq(0, 0, 2)), gone: polygon(sq(4, 0, 1)) },
          { a: polygon(sq(0, 6, 2)) },
        ),
        tweenStyle: ({ properties }) => ({
          className: "tween",
          weight: 1 + properties.morph_factor,
        }),
        onEachFeature: ({ properties }, layer) => layer.bindTooltip(properties.code),
      });
      morph.group.addTo(map);
      const [first] = morph.tweenLayer.getLayers();
      first.openTooltip();
      const counts = [1, 0.5].map(
        (t) => (morph.updateMorphFactor(t), document.querySelectorAll(".tween").length),
      );
      const path = first.getElement();
      const drawn = {
        counts,
        near: offBy(path, [1, 4]) < 1.5,
        weight: path.getAttribute("stroke-width"),
      };
      const [tooltip, error] = [
        first.isTooltipOpen(),
        await failure(() => morph.updateMorphFactor("0.5")),
      ];
      morph.remove();
      return {
        ...drawn,
        tooltip,
        error,
        left: document.querySelectorAll(".leaflet-overlay-pane path").length,
      };
    });
    expect(found).toMatchObject({
      counts: [1, 2],
      near: true,
      weight: "1.5",
      tooltip: true,
      left: 0,
    });
    expect(found.error).toMatch('not the text "0.5"');
  });

  test("the basemap blurs and fades, and gets its own style back", async () => {
    const styles = await run(async () => {
      const basemapLayer = L.gridLayer({ opacity: 0.9 });
      let enabled = true;
      const basemapEffect = { grayscaleRange: [0, 1], isEnabled: () => enabled };
      const options = { L, morpher: threeSquares(), morphFactor: 0.5, basemapLayer, basemapEffect };
      const morph = await ism.createLeafletMorphLayers(options);
      const { style } = basemapLayer.addTo(map).getContainer();
      const steps = [
        () => {},
        () => morph.updateMorphFactor(1),
        () => ((enabled = false), morph.updateMorphFactor(1)),
      ];
      return steps.map((step) => (step(), [style.filter, style.opacity]));
    });
    expect(styles).toEqual([
      ["blur(4px) grayscale(0.5)", "0.6"],
      ["blur(8px) grayscale(1)", "0.2"],
      ["", "0.9"],
    ]);
  });

  test("glyphs take ready icons and panes, and need no map", async () => {
    const found = await run(async () => {
      const icon = L.divIcon({ className: "ready" });
      await markerLayer({ morpher: threeSquares(), pane: "glyphs", drawGlyph: () => ({ icon }) });
      const { layer } = await ism.createLeafletGlyphLayer({
        L,
        morpher: threeSquares(),
        drawGlyph: () => "x",
      });
      return [map.getPane("glyphs").querySelectorAll(".ready").length, layer.getLayers().length];
    });
    expect(found).toEqual([3, 3]);
  });
}
