import { expect, test } from "vitest";

export function canvasGlyphCases(run) {
  test("draw shapes and marks, follow the morph and the camera, and can be picked", async () => {
    const found = await run(async () => {
      const data = { values: [1, 1, 1] };
      const customRender = (context, x, y, size) => {
        const frame = { x, y, width: size, height: size };
        glyphmap.drawGlyph(glyphmap.canvasSurface(context), "bars", frame, data, {
          colour: "blue",
          opacity: 1,
        });
      };
      const glyphs = {
        a: { shape: "star", rotation: 20 },
        b: { mark: "bars", data, style: { colour: "lime", opacity: 1 } },
        c: { customRender },
      };
      const layer = await ism.createMapLibreCustomGlyphLayer({
        map,
        morpher: threeSquares(),
        glyphOptions: { color: "red", size: 30 },
        drawGlyph: ({ featureId }) => glyphs[featureId],
      });
      layer.updateGlyphs({ morphFactor: 0.5 });
      map.jumpTo({ center: [5, 5], bearing: 20 });
      const canvas = document.querySelector(".geomorpher-glyph-canvas");
      const at = await picture(canvas);
      const places = [
        [1, 4],
        [4, 4],
        [7, 4],
        [1, 1],
      ];
      const [colours, picked] = [
        places.map(at),
        places.map((p) => layer.pick(map.project(p)) ?? null),
      ];
      const { glyphCount } = layer.getState();
      glyphs.a = { shape: "cirle" };
      const error = await failure(() => layer.updateGlyphs());
      layer.destroy();
      return { colours, picked, glyphCount, error, left: canvas.isConnected };
    });
    expect(found).toEqual({
      colours: ["255,0,0", "0,255,0", "0,0,255", "0,0,0"],
      picked: ["a", "b", "c", null],
      glyphCount: 3,
      error: 'Unknown shape "cirle". Did you mean "circle"?',
      left: false,
    });
  });
}
