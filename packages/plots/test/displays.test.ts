import { Table, columnFrom } from "@ism/core";
import { describe, expect, it } from "vitest";
import * as plots from "../src/index.js";
import { chosen, click, drag, newGroup, rounded } from "./helpers.js";

const { facets, histogram, pairs, scale3D, scatter, scatter3D, serialAxes, timeSeries } = plots;
const data = { a: [0, 5, 10, 5], b: [0.1, 0.1, 0.1, 0.1], c: ["x", "y", "x", "z"] };
const square = (states = {}) => scatter({ x: [0, 1, 0, 1], y: [0, 0, 1, 1], ...states });

describe.each([
  ["no rows", []],
  ["one row", [3]],
  ["a constant", [0.1, 0.1, 0.1, 0.1]],
  ["only gaps", [NaN, null]],
  ["huge and tiny values", [1e15, 1e15 + 2, -1e-9, Infinity]],
])("with %s", (_, x) => {
  const words = '<b>&"';
  const data = { [words]: x, b: x, c: x };
  const labels = { title: words, xlabel: words, showScales: true };
  const layered = () => {
    const plot = scatter({ x, y: x, ...labels });
    plot.layers.add("smooth", { interval: "prediction" });
    plot.layers.add("density");
    return plot;
  };
  it.each(
    Object.entries({
      scatter: layered,
      histogram: () => histogram({ x, ...labels }),
      radial: () => serialAxes({ data }),
      andrews: () => serialAxes({ data, andrews: true, axesLayout: "parallel", title: words }),
      pairs: () => pairs({ data, showHistograms: true, showSerialAxes: true }),
      facets: () => facets(layered(), { by: { x } }),
      wrap: () => facets(histogram({ x, ...labels }), { by: "color", layout: "wrap" }),
      space: () => scatter3D({ x, y: x, z: x, ...labels }),
      series: () => timeSeries({ values: x, period: 2, title: words }),
      graph: () => plots.graph({ nodes: x.map((_, i) => words + i), title: words }),
      navigation: () => plots.navGraph({ data }),
      ranges: () => plots.navGraphByRanges({ data, measures: plots.scagnostics2d(data) }),
    }),
  )("%s draws, and labels stay text", (_, make) => {
    const display = make();
    for (const plot of Object.values(display.plots ?? { display })) {
      drag(plot, [
        [100, 100],
        [300, 300],
      ]);
      for (const key of "aigjfw0") plot.key(key, {});
    }
    const svg = display.toSVG();
    expect(svg).toMatch(/^<svg[^]*<\/svg>\n$/);
    expect(svg).not.toMatch(/NaN|Infinity|undefined|<b>/);
    display.destroy();
  });
});

describe("serial axes", () => {
  it("scales over all rows and columns, whatever is shown", () => {
    const plot = serialAxes({ data, sequence: ["c", "a", "b"], active: [0, 1, 0, 0] });
    expect(plot.scaled(1)).toEqual([0.5, 0.5, 0]);
    expect(rounded(plot.set({ scaling: "data" }).scaled(1))).toEqual([0.1, 0.5, 0.01]);
    expect(rounded(plot.set({ scaling: "observation" }).scaled(1))).toEqual(
      rounded([0.9 / 4.9, 1, 0]),
    );
    expect(() => plot.set({ sequence: ["aa"] })).toThrow(/Unknown variable "aa"/);
  });

  it("takes rows or a Table, and drops rows with gaps", () => {
    expect(
      serialAxes({ data: [{ a: 1, b: 2 }, { a: 2 }, { a: 3, b: 1 }] }).get("linkingKey"),
    ).toEqual(["0", "2"]);
    expect(serialAxes({ data: new Table([["a", columnFrom([1, 3, 2])]]) }).scaled(2)).toEqual([
      0.5,
    ]);
  });

  it("gives Andrews curves the frequencies 1, 2, 3", () => {
    const only = Object.fromEntries([0, 0, 0, 0, 0, 1].map((value, i) => [`v${i}`, [value]]));
    const curve = serialAxes({
      data: only,
      scaling: "none",
      andrews: true,
      andrewsSeriesLength: 13,
    }).scaled(0);
    expect(rounded(curve)).toEqual(
      rounded(curve.map((_, i) => (1 + Math.sin(3 * Math.PI * (i / 6 - 1))) / 2)),
    );
  });

  it("selects the curves that a line crosses", () => {
    const plot = serialAxes({ data: { a: [0, 1, 2], b: [0, 1, 2] }, axesLayout: "parallel" });
    drag(plot, [
      [250, 0],
      [250, 399],
      [250, 100],
    ]);
    drag(
      plot,
      [
        [250, 399],
        [250, 300],
      ],
      { shift: true },
    );
    expect(chosen(plot)).toEqual([0, 2]);
    click(plot, [250, 192]);
    expect(chosen(plot)).toEqual([1]);
  });
});

describe("layers and glyph sets", () => {
  it("keeps a tree in which index 0 is on top", () => {
    const [plot, heard] = [square(), []];
    const { layers } = plot;
    plot.on("layers", ({ action }) => heard.push(action));
    const group = layers.add("group").id;
    const box = layers.add("rectangle", {
      x: [-5, 0.5],
      y: [0, 9],
      color: "#123456",
      itemLabel: "Box",
      showItemLabels: true,
    }).id;
    const heat = layers.add("heat", {
      z: [
        [0, 1],
        [2, 3],
      ],
    }).id;
    expect(layers.children()).toEqual([box, group, "model", heat]);
    expect(plot.toSVG().indexOf("#123456")).toBeGreaterThan(plot.toSVG().indexOf("#999999"));
    expect(plot.itemAt(plot.toScreen(0.2, 0.5))).toMatchObject({ layer: box, label: "Box" });
    layers.demote(box);
    layers.move("model", { parent: group, index: "end" });
    layers.hide(box);
    expect([layers.children(group), layers.groupVisibility(group)]).toEqual([
      [box, "model"],
      "part",
    ]);
    layers.hide(group);
    expect([
      layers.isVisible("model"),
      layers.isShown("model"),
      layers.groupVisibility(group),
    ]).toEqual([true, false, "none"]);
    expect(() => layers.expunge(group)).toThrow(/cannot be deleted/);
    expect(() => layers.move(group, { parent: group })).toThrow(/into itself/);
    layers.promote("model");
    layers.lower("model");
    layers.delete(group);
    expect([layers.children(), layers.bounds()]).toEqual([
      [box, "model", heat],
      { x: [-5, 1.5], y: [-0.5, 9] },
    ]);
    expect(heard).toEqual([
      "add",
      "add",
      "add",
      "move",
      "move",
      "hide",
      "hide",
      "move",
      "move",
      "delete",
    ]);
  });

  it("leaves a map's holes empty and puts contours at their level", () => {
    const plot = square({ active: false });
    const ring = (a, b) => [
      [a, a],
      [b, a],
      [b, b],
      [a, b],
      [a, a],
    ];
    const map = plot.layers.add("map", {
      geojson: { type: "Polygon", coordinates: [ring(0, 1), ring(0.3, 0.7)] },
    });
    expect([0.1, 0.5].map((v) => plot.itemAt(plot.toScreen(v, v))?.layer)).toEqual([
      map.id,
      undefined,
    ]);
    const lines = plot.layers.add("contours", {
      z: [
        [0, 0],
        [4, 4],
        [8, 8],
      ],
      x: [0, 10, 30],
      y: [1, 2],
      levels: [6],
    });
    expect(plot.layers.bounds(lines.id)).toEqual({ x: [20, 20], y: [1, 2] });
    expect(() => plot.layers.add("lines", { x: [[1, 2]], y: [[1]] })).toThrow(
      /"y\[0\]" has 1 value/,
    );
  });

  const [ends, image] = [[0.2, 0.8], { width: 1, height: 2, grey: [0, 255] }];
  it.each([
    ["polygon", { x: [0.2, 0.8, 0.5], y: [0.2, 0.2, 0.8] }, 0],
    [
      "polygons",
      {
        x: [
          [2, 3, 2],
          [0.2, 0.8, 0.5],
        ],
        y: [
          [2, 2, 3],
          [0.2, 0.2, 0.8],
        ],
      },
      1,
    ],
    ["rectangles", { x: [ends, ends], y: [ends, ends], active: [true, false] }, 0],
    ["oval", { x: ends, y: ends }, 0],
    ["line", { x: ends, y: ends, dash: [4, 2] }, 0],
    ["lines", { x: [ends, ends], y: [[0, 0], ends] }, 1],
    ["points", { x: [0.5, 0.6], y: [0.5, 0.6] }, 0],
    ["text", { x: 0.5, y: 0.45, text: "Upwards", angle: 90, anchor: "w" }, 0],
    ["texts", { x: [0, 0.5], y: [0, 0.5], text: ["a", "two\nlines"] }, 1],
    ["raster", { x: ends, y: ends, image }, 0],
  ])("draws a %s layer, and finds its item under the pointer", (type, states, index) => {
    const plot = square({ swapAxes: type === "oval" });
    const before = plot.toSVG();
    const { id } = plot.layers.add(type, states);
    expect(plot.toSVG().length).toBeGreaterThan(before.length);
    expect(plot.itemAt(plot.toScreen(0.5, 0.5))).toMatchObject({ layer: id, index });
    expect(plot.itemAt(plot.toScreen(0.1, 0.7))).toBeUndefined();
  });

  it("refits a smooth to the active points of each colour", () => {
    const plot = square({ color: ["red", "red", "blue", "blue"] });
    const { id } = plot.layers.add("smooth", { method: "lm", group: "color" });
    expect(rounded(plot.layers.bounds(id).y)).toEqual([0, 1]);
    plot.set({ active: [0, 0, 1, 1] });
    expect(rounded(plot.layers.bounds(id).y)).toEqual([1, 1]);
  });

  it("hits a glyph wherever it is drawn, and makes circles when its set goes", () => {
    const plot = square();
    const ranges = plot.glyphs.add("pointrange", { ymin: [0, 0, 1, 1], ymax: [0.6, 0, 1, 1] });
    plot.set({ glyph: ranges.id, which: [0, 1] }).sweep({ y: [0.4, 0.5] });
    expect(chosen(plot)).toEqual([0]);
    plot.glyphs.delete(ranges.id);
    expect(plot.get("glyph")).toEqual(["circle", "circle", "ccircle", "ccircle"]);
    expect(() => plot.glyphs.add("text", { text: ["a"] })).toThrow(/"text" has 1 value/);
  });
});

describe("compounds", () => {
  it("links pairs, and shares x down a column and y along a row", () => {
    const all = pairs({ data, showHistograms: true });
    expect(Object.keys(all.plots)).toEqual([
      "b:a",
      "c:a",
      "c:b",
      "right:a",
      "top:b",
      "right:b",
      "top:c",
    ]);
    all.plots["c:a"].set({ selected: [0, 1, 0, 0], panX: 7, panY: 9 });
    expect([
      all.get("panX")["c:b"],
      all.get("panX")["top:c"],
      all.get("panX")["right:a"],
      all.get("panY")["b:a"],
    ]).toEqual([7, 7, 9, 9]);
    const saved = JSON.stringify(all.saveStates());
    all.set({ active: false, which: "selected" });
    expect([...all.get("active")["top:b"]]).toEqual([1, 0, 1, 1]);
    all.restoreStates(saved);
    expect(chosen(all.plots["top:b"])).toEqual([1]);
    const groups = plots.linkingGroups().size;
    expect(() => pairs({ data, showHistograms: true, binwidth: -1 })).toThrow(/binwidth/);
    expect(plots.linkingGroups().size).toBe(groups);
  });

  it("facets with the same keys, colours, glyphs and layers", () => {
    const source = square({ color: ["p", "q", "q", "r"], linkingGroup: newGroup() });
    source.layers.add("line", { x: [0, 1], y: [0, 1], label: "Diagonal" });
    source.set({ glyph: source.glyphs.add("text", { text: ["A", "B", "C", "D"] }).id });
    const grid = facets(source, { by: { side: ["L", "R", "L", "R"], level: [10, 10, 9, 9] } });
    expect(Object.keys(grid.plots)).toEqual(["L, 9", "R, 9", "L, 10", "R, 10"]);
    const panel = grid.plots["R, 9"];
    expect([panel.get("linkingKey"), panel.get("color"), panel.layers.get("layer0").label]).toEqual(
      [["3"], ["#ffc0cb"], "Diagonal"],
    );
    expect(panel.toSVG()).toContain(">D</text>");
    panel.set({ selected: true, panX: 5 });
    expect([chosen(source), Object.values(grid.get("panX")).map((pan) => pan === 5)]).toEqual([
      [3],
      [false, true, false, true],
    ]);
    const wrap = facets(source, { by: "color", layout: "wrap", ncol: 2 });
    expect(["panX", "panY"].map((name) => new Set(Object.values(wrap.get(name))).size)).toEqual([
      3, 1,
    ]);
  });

  it("has one panel for gaps, also when the data spells them as it does", () => {
    const split = facets(square(), { by: { use: ["shop", "(missing)", null, "shop"] } });
    expect(split.get("linkingKey")).toEqual({ shop: ["0", "3"], "(missing)": ["1", "2"] });
  });

  it("is whole as soon as it is made, even inside a listener", () => {
    const source = square();
    let seen;
    source.on("title", () => {
      const split = facets(source, { by: { side: [0, 1, 0, 1] }, connectedScales: "both" });
      seen = [
        split.plots[0].get("linkingGroup"),
        split.plots[0].shown.x,
        plots.navGraph({ data }).plots.plot.get("xlabel"),
      ];
    });
    source.set({ title: "Go" });
    expect(seen).toEqual([source.get("linkingGroup"), [-0.5, 1.5], "a"]);
  });

  it("keys a moving-average trend by time, though it lacks its ends", () => {
    const series = timeSeries({ values: [1, 5, 3, 7, 5, 9, 7, 11], period: 2, method: "additive" });
    series.plots.trend.set({ selected: true, which: [0] }).zoom(2);
    expect([series.plots.original.selectedKeys(), series.warnings]).toEqual([["1"], []]);
    expect(series.plots.remainder.shown.x).toEqual(series.plots.trend.shown.x);
  });
});

describe("3D", () => {
  it("turns by a matrix, leaves the data alone and resets", () => {
    const plot = scatter3D({ x: [-1, 1, 0], y: [-1, 1, 0], z: [2, -2, 0], zlabel: "depth" });
    plot.key("r", {});
    drag(
      plot,
      [
        [100, 100],
        [280, 150],
      ],
      { ctrl: true },
    );
    expect([rounded(plot.positions().x), rounded(plot.positions().y), [...plot.get("x")]]).toEqual([
      [2, -2, 0],
      [-1, 1, 0],
      [-1, 1, 0],
    ]);
    expect(plot.toSVG()).toContain(">1.00 depth<");
    plot.resetRotation();
    expect(rounded(plot.positions().x)).toEqual([-1, 1, 0]);
  });

  it("scales to a box or to orthonormal columns", () => {
    const columns = { x: [0, 1, 4, 2, 9], y: [1, 3, 2, 8, 7], z: [5, 1, 1, 0, 2] };
    expect(rounded(scale3D(columns).z)).toEqual([0.5, -0.3, -0.3, -0.5, -0.1]);
    const { x, y, z } = scale3D(columns, "sphere");
    const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
    expect(rounded([dot(x, x), dot(z, z), dot(x, y), dot(y, z)])).toEqual([1, 1, 0, 0]);
  });
});

it("labels a logged axis with the values themselves", () => {
  const plot = plots.scatter({
    x: [0, 6],
    y: [1, 1.5],
    xlogged: true,
    ylogged: true,
    showScales: true,
  });
  const labels = Array.from(plot.toSVG().matchAll(/>([^<>]+)<\/text>/g), ([, text]) => text);
  expect(labels.slice(0, 7)).toEqual(["1", "10", "100", "1k", "10k", "100k", "1M"]);
  expect(labels.slice(7)).toEqual(expect.arrayContaining(["10", "20", "30"]));
});

it("scales a density over a histogram by the values that are not missing", () => {
  const height = (x) => {
    const { layers } = histogram({ x: [1, 2, 2, 3] });
    return layers.bounds(layers.add("density", { x }).id).y[1];
  };
  expect(height([1, 2, null, 2, NaN, 3])).toBe(height([1, 2, 2, 3]));
});

it("takes a table's dates as milliseconds", () => {
  const data = Table.fromRows([0, 1, 2].map((day) => ({ on: new Date(day * 86_400_000), day })));
  const [plot] = Object.values(pairs({ data }).plots);
  expect([plot.get("x"), plot.get("y")].map(String)).toContain("0,86400000,172800000");
});
