import { expect, test } from "vitest";

/** What holds for marker glyphs on every library. */
export function markerCases(run) {
  test("are made once, and then moved", async () => {
    const found = await run(async () => {
      const drawGlyph = ({ featureId }) => ({ html: `<i>${featureId}</i>`, iconSize: [30, 20] });
      const layer = await markerLayer({ morpher: threeSquares(), drawGlyph });
      const seen = new Set();
      let result;
      for (let step = 0; step <= 10; step++) {
        result = layer.updateGlyphs({ morphFactor: step / 10 });
        for (const node of document.querySelectorAll(".geomorpher-glyph, .geomorpher-glyph i"))
          seen.add(node);
      }
      const first = document.querySelector(".geomorpher-glyph");
      const [gap, { pointerEvents }] = [offBy(first, [1, 7]), getComputedStyle(first)];
      const state = layer.getState();
      layer.destroy();
      layer.updateGlyphs();
      const left = document.querySelectorAll(".geomorpher-glyph").length;
      return { nodes: seen.size, gap, pointerEvents, result, state, left };
    });
    expect(found).toMatchObject({ nodes: 6, pointerEvents: "none", left: 0 });
    expect(found.gap).toBeLessThan(1);
    expect(found.result).toEqual({ geometry: "interpolated", morphFactor: 1, featureCount: 3 });
    expect(found.state).toMatchObject({ markerCount: 3, scaleWithZoom: false });
  });

  test("change their content in place, and come and go with the filter", async () => {
    const found = await run(async () => {
      const layer = await markerLayer({
        morpher: threeSquares(),
        getGlyphData: ({ featureId, morphFactor }) => `${featureId} ${morphFactor}`,
        filterFeature: ({ data }) => data !== "b 1",
        drawGlyph: ({ data, morphFactor }) => ({
          html: data,
          className: `g at${morphFactor}`,
          iconSize: [10 + 40 * morphFactor, 10],
        }),
      });
      const first = document.querySelector(".g");
      layer.updateGlyphs({ morphFactor: 1 });
      const texts = [...document.querySelectorAll(".g.at1:not(.at0)")].map((e) => e.textContent);
      return { texts, kept: first.isConnected, centred: offBy(first, [1, 7]) < 1 };
    });
    expect(found).toEqual({ texts: ["a 1", "c 1"], kept: true, centred: true });
  });

  test("sit on points, on any join column, and on a collection given later", async () => {
    const found = await run(async () => {
      const both = collection(feature({ gss: "E1", population: 5 }, polygon(sq(0, 0, 2))));
      const options = { regularGeoJSON: both, cartogramGeoJSON: both, geoJSONJoinColumn: "gss" };
      const drawGlyph = ({ featureId, data }) => `${featureId}:${data?.population}`;
      const layer = await markerLayer({
        morpher: new ism.GeoMorpher(options),
        geometry: "regular",
        drawGlyph,
      });
      const texts = () =>
        [...document.querySelectorAll(".geomorpher-glyph")].map((e) => e.textContent);
      const point = (properties) => feature(properties, { type: "Point", coordinates: [3, 3] });
      const updates = [
        {},
        { featureProvider: () => collection(point({ id: "constructor" }), point({})) },
        { featureCollection: collection(point({ code: "x" }), point({ code: "x" })) },
      ];
      return updates.map((update) => (layer.updateGlyphs(update), texts()));
    });
    expect(found).toEqual([
      ["E1:5"],
      ["constructor:undefined", "1:undefined"],
      ["x:undefined", "x:undefined"],
    ]);
  });

  test("take elements with several classes, data URLs, marks and escaped names", async () => {
    const found = await run(async () => {
      const element = document.createElement("div");
      const glyphs = {
        a: { element, className: "a b" },
        b: document.createElement("canvas").toDataURL(),
        c: { mark: "bars", data: { values: [1, 2, 3] } },
      };
      const layer = await markerLayer({
        morpher: threeSquares(),
        drawGlyph: ({ featureId }) => glyphs[featureId],
      });
      const drawn = [".a.b", ".geomorpher-glyph img", ".geomorpher-glyph svg path"].map(
        (s) => !!document.querySelector(s),
      );
      const name = `<b>A&B</b> "x"`;
      glyphs.c = `<span title="${ism.escapeHtml(name)}">${ism.escapeHtml(name)}</span>`;
      layer.updateGlyphs();
      const { title, textContent } = document.querySelector(".geomorpher-glyph span");
      return { drawn, shown: [title, textContent].map((text) => text === name) };
    });
    expect(found).toEqual({ drawn: [true, true, true], shown: [true, true] });
  });

  test("scale with zoom until they are cleared", async () => {
    const widths = await run(async () => {
      const drawGlyph = ({ featureBounds: { width, height } }) => ({
        html: "",
        iconSize: [width, height],
      });
      const layer = await markerLayer({ morpher: threeSquares(), scaleWithZoom: true, drawGlyph });
      const width = () => document.querySelector(".geomorpher-glyph")?.offsetWidth ?? 0;
      const zoomIn = () => (map.setZoom(map.getZoom() + 1), width());
      return [width(), zoomIn(), (layer.clear(), zoomIn())];
    });
    expect(widths).toEqual([expect.closeTo(45.5, -0.1), expect.closeTo(91, -0.4), 0]);
  });
}
