import { fileURLToPath } from "node:url";
import {
  hasChromium,
  launchChromium,
  openPage,
  screenshotPath,
  servePage,
} from "@ism/dev/chromium";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

describe.skipIf(!hasChromium)("on MapLibre", () => {
  const tabs = {};
  let browser, site;
  /** Runs a function of the page's `kit` in the page. */
  const inPage = (work, argument, ratio = 1) => tabs[ratio].kit.evaluate(work, argument);

  beforeAll(async () => {
    [browser, site] = await Promise.all([
      launchChromium(),
      servePage(fileURLToPath(new URL("page", import.meta.url))),
    ]);
    for (const deviceScaleFactor of [1, 2]) {
      const tab = await openPage(browser, site.url, {
        deviceScaleFactor,
        viewport: { width: 800, height: 600 },
      });
      tabs[deviceScaleFactor] = { ...tab, kit: await tab.page.waitForFunction(() => window.kit) };
    }
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));
  afterEach(() => {
    const problems = Object.values(tabs).flatMap((tab) => tab.problems.splice(0));
    if (problems.length > 0) throw new Error(problems.join("\n"));
  });

  const CAMERAS = [
    ["flat", { center: [-1.25, 51.75], zoom: 9 }, 1],
    ["pitched and turned", { center: [151, -33], zoom: 9, pitch: 60, bearing: 35 }, 0.5],
    [
      "padded and rolled",
      { center: [20, 70], zoom: 5, pitch: 40, roll: 15, padding: { left: 200 } },
      10,
    ],
    ["at street scale", { center: [-1.25, 51.75], zoom: 22, pitch: 30 }, 1e-4],
    ["across the date line", { center: [179.9, 10], zoom: 7 }, 2],
  ];
  describe.each([1, 2])("at pixel ratio %i", (ratio) => {
    test.each(CAMERAS)("cells agree with map.project %s", async (_, camera, degrees) => {
      const { ours, theirs, painted, calls } = await inPage(
        async ({ map, show, scatter, pixel }, [camera, degrees]) => {
          const data = scatter(camera.center, degrees, 3000);
          const wrapped = data.map(({ coordinates: [lon, lat] }) => ({
            coordinates: [lon > 180 ? lon - 360 : lon, lat],
          }));
          let calls = 0;
          map.project = (place) => (calls++, Object.getPrototypeOf(map).project.call(map, place));
          const layer = await show(camera, { data: wrapped });
          delete map.project;
          const theirs = Array.from({ length: 16 * 12 }, () => 0);
          for (const { x, y } of data.map((each) => map.project(each.coordinates))) {
            if (x >= 0 && x < 800 && y >= 0 && y < 600)
              theirs[Math.floor(y / 50) * 16 + Math.floor(x / 50)]++;
          }
          const painted = theirs.map(
            (_, i) => pixel((i % 16) * 50 + 47, Math.floor(i / 16) * 50 + 47)[3] > 0,
          );
          return { ours: layer.gridData.grid, theirs, painted, calls };
        },
        [camera, degrees],
        ratio,
      );
      expect(ours).toEqual(theirs);
      expect(painted).toEqual(theirs.map((count) => count > 0));
      expect(theirs.filter(Boolean).length).toBeGreaterThan(50);
      expect(calls, "the fast path ran").toBeLessThan(100);
    });
  });

  test("points behind the camera or the globe are dropped, and those on terrain are kept", async () => {
    const totals = await inPage(async ({ map, show, frame }) => {
      const data = [
        [0, 0],
        [0, -5],
        [170, 0],
      ].map((coordinates) => ({ coordinates }));
      const total = (layer) => layer.getGridStats().totalValue;
      const globe = total(await show({ center: [0, 0], zoom: 1 }, { data }, "globe"));
      const layer = await show({ center: [0, 0], zoom: 10, pitch: 75 }, { data: data.slice(0, 2) });
      const pitched = total(layer);
      const tile = Object.assign(document.createElement("canvas"), {
        width: 256,
        height: 256,
      }).toDataURL();
      map.addSource("heights", { type: "raster-dem", tiles: [tile], tileSize: 256, maxzoom: 0 });
      map.setTerrain({ source: "heights", exaggeration: 0.01 });
      await frame();
      const terrain = total(layer);
      map.setTerrain(null);
      return { globe, pitched, terrain };
    });
    expect(totals).toEqual({ globe: 2, pitched: 1, terrain: 1 });
  });

  test.each(["screen-grid", "screen-hex"])(
    "%s cells fixed to the ground keep their members as the map pans and turns",
    async (aggregationMode) => {
      const [first, ...later] = await inPage(
        async ({ map, show, scatter, frame }, aggregationMode) => {
          const data = scatter([180, 10], 3, 5000);
          const layer = await show(
            { center: [179.9, 10], zoom: 7 },
            { data, aggregationMode, cellsFixedTo: "ground" },
          );
          const probe = () =>
            data
              .slice(0, 200)
              .filter(({ coordinates: [lon, lat] }) => Math.abs(lon - 180) + Math.abs(lat - 10) < 1)
              .map((each) => {
                const [lon, lat] = each.coordinates;
                const cell = layer.getCellAt(
                  map.project([map.getCenter().lng < 0 ? lon - 360 : lon, lat]),
                );
                return [cell.value, cell.records.rawRefs.includes(each)];
              });
          const seen = [probe()];
          for (const camera of [
            { center: [-179.83, 10.11] },
            { pitch: 80, bearing: 50, zoom: 7.3 },
          ]) {
            map.jumpTo(camera);
            await frame();
            seen.push(probe());
          }
          return seen;
        },
        aggregationMode,
      );
      expect(first.length).toBeGreaterThan(20);
      expect(first.every(([, holdsIt]) => holdsIt)).toBe(true);
      expect(later).toEqual([first, first]);
    },
  );

  test("the pointer finds only cells that hold points, and a glyph knows that it is hovered", async () => {
    await inPage(async ({ show, at }) => {
      window.seen = [];
      const note =
        (kind) =>
        ({ cell }) =>
          window.seen.push([kind, cell && cell.cellData[0].data.name]);
      const onDrawCell = (ctx, x, y, _, { isHovered }) =>
        isHovered && ctx.fillRect(x - 5, y - 5, 10, 10);
      const layer = await show(
        { center: [0, 0], zoom: 5 },
        { onHover: note("hover"), onClick: note("click"), onDrawCell },
      );
      layer.setData([at(75, 125, { name: "a" })]);
    });
    const hovered = () =>
      inPage(async ({ frame, pixel }) => (await frame(), pixel(75, 125)[3] > 0));
    const { mouse } = tabs[1].page;
    await mouse.move(400, 300);
    expect(await hovered()).toBe(false);
    await mouse.click(60, 110);
    expect(await hovered()).toBe(true);
    expect(await inPage(() => window.seen)).toEqual([
      ["hover", null],
      ["hover", "a"],
      ["click", "a"],
    ]);
  });

  test("zero and negative cells are drawn; an empty, hidden or removed layer leaves nothing", async () => {
    const alphas = await inPage(async ({ map, show, at, pixel, frame }) => {
      const layer = await show({ center: [0, 0], zoom: 5 }, { getWeight: (d) => d.w });
      const data = [at(75, 125, { w: 5 }), at(76, 125, { w: -5 }), at(175, 125, { w: -3 })];
      const alphas = [];
      for (const change of [
        () => layer.setData(data),
        () => map.panBy([0, 500], { animate: false }),
        () => map.panBy([0, -500], { animate: false }),
        () => map.setLayoutProperty(layer.id, "visibility", "none"),
        () => map.setLayoutProperty(layer.id, "visibility", "visible"),
        () => layer.setConfig({ enabled: false }),
      ]) {
        change();
        await frame();
        alphas.push(pixel(75, 125)[3] + pixel(175, 125)[3]);
      }
      map.removeLayer(layer.id);
      return [...alphas, document.querySelectorAll(".screengrid-canvas").length];
    });
    expect(alphas).toEqual([400, 0, 400, 0, 400, 0, 0]);
  });

  test("new weights do not read positions again, a still map is not aggregated again, and sizes follow the zoom", async () => {
    const seen = await inPage(async ({ map, show, scatter, frame }) => {
      let reads = 0;
      const frames = [];
      const layer = await show(
        { center: [0, 0], zoom: 11.5 },
        {
          data: scatter([0, 0], 0.01, 10),
          getPosition: (d) => (reads++, d.coordinates),
          zoomBasedSize: true,
          onAggregate: ({ stats, cellSizePixels }) =>
            frames.push([stats.totalValue, cellSizePixels]),
        },
      );
      map.fire("zoom");
      await frame();
      layer.setWeights(new Float32Array(10).fill(2));
      await frame();
      return { reads, frames };
    });
    expect(seen).toEqual({
      reads: 10,
      frames: [
        [10, 35],
        [20, 35],
      ],
    });
  });

  test("plugins are started and stopped, and a glyph that throws does not stop the frame", async () => {
    const log = await inPage(
      async ({ show, at, frame, map, GlyphRegistry, AggregationModeRegistry }) => {
        const log = [];
        GlyphRegistry.register("fussy", {
          init: () => ({ destroy: () => log.push("stopped") }),
          destroy: () => log.push("destroyed"),
          draw(_ctx, _x, _y, _norm, { col }) {
            if (col === 1) throw new Error("not here");
            log.push(`drew ${col}`);
          },
        });
        AggregationModeRegistry.register("tally", {
          aggregate: (data, getPosition) => data.map(getPosition).length,
          render: (count) => log.push(`tally ${count}`),
          getCellAt: () => null,
          needsUpdateOnMove: () => false,
        });
        const layer = await show({ center: [0, 0], zoom: 5 }, { glyph: "fussy" });
        layer.setData([at(75, 125), at(175, 125)]);
        await frame();
        layer.setConfig({
          glyph: null,
          aggregationMode: "tally",
          data: { lon: [0, 1, 2], lat: [0, 1, 2] },
        });
        await frame();
        map.removeLayer(layer.id);
        return log;
      },
    );
    expect(log).toEqual(["drew 3", "stopped", "destroyed", "tally 3"]);
    expect(tabs[1].problems.splice(0)).toEqual([expect.stringContaining("failed in 1 cell")]);
  });

  test("anchors answer within their radius, screen grids fill polygons, and pixel sizes hold while panning", async () => {
    const seen = await inPage(async ({ map, show, at, frame, PlacementEngine }) => {
      map.jumpTo({ center: [0, 60], zoom: 10, pitch: 0, bearing: 0 });
      const ring = [at(100, 100), at(300, 100), at(300, 200), at(100, 200), at(100, 100)].map(
        (d) => d.coordinates,
      );
      const feature = (geometry) => ({
        type: "Feature",
        id: 0,
        properties: { weight: 0 },
        geometry,
      });
      const source = feature({ type: "Polygon", coordinates: [ring] });
      const layer = await show(
        {},
        {
          source,
          placement: { strategy: "centroid" },
          renderMode: "feature-anchors",
          anchorSizePixels: 20,
        },
      );
      const hits = [214, 216]
        .map((x) => layer.getCellAt({ x, y: 150 }))
        .map((hit) => hit && [hit.mode, hit.featureId, hit.weight, Math.round(hit.x)]);
      layer.setConfig({ placement: { strategy: "grid-screen", spacing: { pixels: 50 } } });
      await frame();
      const grid = layer.gridData.populatedCells.map(
        ({ x, y }) => `${Math.round(x)},${Math.round(y)}`,
      );
      const line = feature({
        type: "LineString",
        coordinates: [
          [0, 60],
          [0.1, 60],
        ],
      });
      const sample = (jitterPixels) =>
        PlacementEngine.place(
          line,
          { strategy: "line-sample", spacing: { pixels: 10 }, jitterPixels },
          map,
        );
      const [plain, jittered] = [sample(0), sample(3)];
      map.panBy([40, 40], { animate: false });
      const metresPerPixel = (plain[1].position[0] * 111195 * 0.5) / 10;
      return {
        hits,
        grid,
        metresPerPixel,
        moved: jittered[1].position[0] !== plain[1].position[0],
        jittered,
        panned: sample(3),
      };
    });
    expect(seen.hits).toEqual([["feature-anchors", 0, 0, 200], null]);
    expect(seen.grid.join(" ")).toBe(
      "125,125 175,125 225,125 275,125 125,175 175,175 225,175 275,175",
    );
    expect(seen.metresPerPixel).toBeCloseTo(38.2, 1);
    expect([seen.moved, seen.panned]).toEqual([true, seen.jittered]);
  });

  test("legends follow the cells, key colours as they are drawn, and show names as text", async () => {
    const seen = await inPage(async ({ show, at, frame, Legend }) => {
      const layer = await show(
        { center: [0, 0], zoom: 5 },
        { getWeight: (d) => d.w, legendUnit: "kW" },
      );
      const legends = ["auto", "categorical", "temporal", "size-scale", "multi"].map(
        (type) => new Legend({ layer, type, title: "<i>T</i>" }),
      );
      layer.setData([
        at(75, 125, { w: 50, kind: "<b>A&B</b>", year: 2025 }),
        at(175, 125, { w: 100, kind: "C", year: 2026 }),
      ]);
      await frame();
      const all = (legend, part) => [...legend.element.querySelectorAll(`.glyph-legend-${part}`)];
      const seen = {
        labels: legends.map((legend) =>
          all(legend, "label")
            .map((each) => each.textContent)
            .join("|"),
        ),
        lowest: all(legends[0], "swatch").at(-1).style.backgroundColor,
        markup: document.querySelectorAll(".glyph-legend b, .glyph-legend i").length,
        shown: document.querySelectorAll(".maplibregl-map > .glyph-legend").length,
      };
      for (const legend of legends) legend.remove();
      return seen;
    });
    const [scale, kinds, years] = [
      "100 kW|90 kW|80 kW|70 kW|60 kW|50 kW",
      "C|<b>A&B</b>",
      "2025|2026",
    ];
    expect(seen).toEqual({
      labels: [scale, kinds, years, "50 kW|75 kW|100 kW", [scale, kinds, years].join("|")],
      lowest: expect.stringContaining("128, 100, 200"),
      markup: 0,
      shown: 5,
    });
  });

  test("every glyph utility draws, and stays inside its cell", async () => {
    const inks = await inPage(({ ScreenGridLayerGL: glyphs }) => {
      const series = [
        { year: 2020, value: 10 },
        { year: 2021, value: 30 },
        { year: 2023, value: 20 },
      ];
      const calls = {
        Circle: [20],
        Bar: [[10, 25, -15], 30, 50],
        Pie: [[3, 2, 1], 20],
        Donut: [[3, 2, 1], 20, 10],
        Scatter: [[{ weight: 100 }, { weight: 1 }], 50],
        Heatmap: [20, 0.5],
        RadialBar: [[1, 2, 9], 3, 20],
        TimeSeries: [series, 50, { showArea: true }],
      };
      return Object.entries(calls).map(([name, args]) => {
        const context = new OffscreenCanvas(150, 150).getContext("2d");
        glyphs[`draw${name}Glyph`](context, 75, 75, ...args);
        const ink = (from, size) =>
          context.getImageData(from, from, size, size).data.filter((v, i) => i % 4 === 3 && v > 0)
            .length;
        return [name, ink(50, 50) > 20, ink(0, 150) - ink(50, 50)];
      });
    });
    expect(inks).toEqual(inks.map(([name]) => [name, true, 0]));
  });

  test("a value for each year makes a glyph in each cell", async () => {
    const sums = await inPage(async ({ show, scatter, Legend, frame }) => {
      const data = scatter([0, 50], 1.1, 20_000);
      const measures = [0, 1, 2, 3, 4, 5].map(
        (year) =>
          ({ coordinates: [lon], n }) =>
            n * (4 + (year - 2.5) * 2.5 * lon),
      );
      const layer = await show(
        { center: [0, 50], zoom: 8.3, pitch: 35, bearing: -12 },
        {
          data,
          measures,
          aggregationMode: "screen-hex",
          cellSizePixels: 60,
          cellsFixedTo: "ground",
          glyphSize: 0.6,
          legendUnit: "homes",
          colorScale: (v) => [235 - 120 * v, 240 - 60 * v, 245 - 20 * v, 255],
          glyph: "mark",
          glyphConfig: { mark: "bars", style: { colour: "#0b4f7c" } },
        },
      );
      new Legend({ layer, title: "Generated data" }).show();
      await frame();
      const cell = layer.getCellAt({ x: 400, y: 300 });
      return [
        cell.measureValues,
        measures.map((measure) =>
          cell.records.rawRefs.reduce((sum, each) => sum + measure(each), 0),
        ),
      ];
    });
    await tabs[1].page.screenshot({ path: screenshotPath("screengrid") });
    expect(sums[0]).toEqual(sums[1]);
  });
});
