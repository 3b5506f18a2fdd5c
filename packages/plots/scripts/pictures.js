// Draws the manual's pictures in Chromium, from generated data: node packages/plots/scripts/pictures.js
/* global plots, box, painted, seededRandom */
import { fileURLToPath } from "node:url";
import { launchChromium, openPage, servePage } from "@ism/dev/chromium";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function drawAll() {
  const random = seededRandom(4);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const steps = (count, value) => Array.from({ length: count }, (_, i) => value(i));
  const type = steps(300, () => ["Flat", "Terrace", "Detached"][Math.floor(3 * random())]);
  const area = type.map(
    (name) => ({ Flat: 55, Terrace: 90, Detached: 140 })[name] * Math.exp(normal() / 6),
  );
  const age = type.map(() => 10 + 110 * random());
  const energy = area.map((size, i) => size * (0.06 + age[i] / 1100) * Math.exp(normal() / 8));
  const cost = area.map((size, i) => 2 + size / 14 + age[i] / 30 + normal());
  const data = { area, age, energy, cost };
  const color = type.map(
    (name) => ({ Flat: "#56b4e9", Terrace: "#e69f00", Detached: "#009e73" })[name],
  );
  const home = { x: area, y: energy, xlabel: "Floor area (m²)", ylabel: "Energy (MWh)", color };
  const scales = { showScales: true, scalesMargins: [24, 34, 0, 0] };
  const side = (id, width, height, ...displays) => {
    const row = box(id, width * displays.length, height);
    row.style.display = "flex";
    for (const display of displays) {
      const cell = row.appendChild(document.createElement("div"));
      cell.style.flex = 1;
      display.mount(cell);
    }
  };

  const shared = { ...scales, linkingGroup: "homes" };
  const plot = plots.scatter({ ...home, ...shared });
  const bars = plots.histogram({ x: cost, xlabel: "Cost (£k)", binwidth: 1, origin: 0, ...shared });
  side("linked", 300, 290, plot, bars, plots.histogram({ x: type, xlabel: "Type", ...shared }));
  bars.brush({ x: [14.2, 17.8], y: [0, 30] });

  const some = { data, color, selected: cost.map((value) => value > 16) };
  const parallel = { ...some, axesLayout: "parallel" };
  side(
    "serial-axes",
    300,
    260,
    ...[parallel, some, { ...parallel, andrews: true }].map((states) => plots.serialAxes(states)),
  );
  side(
    "pairs",
    560,
    560,
    plots.pairs({ ...some, size: 1.5, showHistograms: true, showSerialAxes: true }),
  );

  const whole = plots.scatter({ ...home, showScales: true, size: 2 });
  whole.layers.add("smooth", { method: "lm", interval: "confidence" });
  side(
    "facets",
    680,
    400,
    plots.facets(whole, {
      by: { type, era: age.map((years) => (years > 60 ? "Older" : "Newer")) },
    }),
  );

  const space = plots.scatter3D({
    ...plots.scale3D({ x: area, y: energy, z: age }),
    xlabel: "area",
    ylabel: "energy",
    zlabel: "age",
    color,
    axisScaleFactor: 2,
  });
  space.rotate(35, -20);
  const dense = steps(2e5, normal);
  const many = plots.scatter({
    x: dense,
    y: dense.map((v) => v * v * 0.4 + normal()),
    color: dense.map((v) => (v + normal() / 3 > 0 ? "#56b4e9" : "#e69f00")),
    theme: "dark",
    size: 0.5,
    ...scales,
  });
  side("3d-and-dark", 420, 360, space, many);
  many.brush({ x: [-2, -0.5], y: [1, 4] });

  const values = steps(
    120,
    (i) => 50 + i / 8 + 4 * Math.sin(i / 19) + 9 * Math.cos((i * Math.PI) / 6) + normal(),
  );
  side(
    "time-series",
    700,
    460,
    plots.timeSeries({
      values,
      period: 12,
      start: 2015,
      ylabel: "Demand",
      size: 2,
      selected: values.map((_, i) => i % 12 === 0),
    }),
  );

  const layered = plots.scatter({ ...home, ...scales, size: 2 });
  layered.layers.add("smooth", { interval: "confidence" });
  layered.layers.add("text", {
    x: 50,
    y: 30,
    text: "Loess, with its\nconfidence band",
    anchor: "w",
    color: "steelblue",
  });
  const grid = steps(25, (i) => i / 24);
  const z = grid.map((u) => grid.map((v) => Math.sin(5 * u) * Math.cos(4 * v) + u));
  const field = plots.scatter({ x: steps(20, random), y: steps(20, random), showGuides: false });
  field.layers.add("contours", { z, linewidth: 0.6 });
  field.layers.add("heat", { z });
  const ring = (reach) =>
    steps(13, (i) => [
      0.75 + reach * Math.cos((i * Math.PI) / 6),
      0.3 + reach * Math.sin((i * Math.PI) / 6),
    ]);
  field.layers.add("map", {
    geojson: { type: "Polygon", coordinates: [ring(0.2), ring(0.1)] },
    color: "#56b4e9",
    index: 1,
  });
  const curve = plots.histogram({
    x: area,
    xlabel: "Floor area (m²)",
    showStackedColors: false,
    showBinHandle: true,
    ...scales,
  });
  curve.layers.add("density", { linewidth: 2 });
  side("layers", 300, 290, layered, field, curve);

  const [x, y] = [steps(36, (i) => i % 12), steps(36, (i) => 2 - Math.floor(i / 12))];
  const glyphs = plots.scatter({
    x,
    y,
    color: x.map((_, i) => color[i]),
    size: y.map((row) => (row === 2 ? 20 : row ? 6 : 2)),
    showGuides: false,
  });
  const star = (wave) => steps(10, (i) => wave((i * Math.PI) / 5) * (i % 2 ? 0.4 : 1));
  const table = Object.fromEntries(steps(6, (i) => [`v${i}`, steps(36, random)]));
  const sets = [
    ["text", { text: type.slice(0, 36) }],
    ["pointrange", { ymin: y.map((v) => v - 0.3), ymax: y.map((v) => v + 0.4) }],
    ["polygon", { x: x.map(() => star(Math.sin)), y: x.map(() => star((t) => -Math.cos(t))) }],
    ["serialaxes", { data: table, showEnclosing: true, showAxes: true, showArea: true }],
    ["serialaxes", { data: table, axesLayout: "parallel", showEnclosing: true }],
    [
      "image",
      {
        images: x.map((k) => ({
          width: 8,
          height: 8,
          grey: steps(64, (i) => (i * 4 * (k - 7)) % 256),
        })),
      },
    ],
  ].map(([kind, states]) => glyphs.glyphs.add(kind, states).id);
  const shapes = ["circle", "square", "triangle", "diamond"].flatMap((form) => [
    form,
    `o${form}`,
    `c${form}`,
  ]);
  glyphs.set({ glyph: x.map((k, i) => (i < 12 ? shapes[k] : sets[(i < 24 ? 0 : 3) + (k >> 2)])) });
  glyphs.set({ size: 11, which: [12, 13, 14, 15] }).show({ y: [-0.6, 2.5] });
  side("glyphs", 900, 250, glyphs);

  const nav = plots.navGraph({ data, color });
  nav.navigator.set({
    from: ["area:age", "area:energy"],
    to: ["energy:cost", "age:cost"],
    proportion: 0.4,
  });
  side("navigation", 840, 400, nav);
  const measured = plots.navGraphByPlots({
    data,
    color,
    size: 2,
    measures: plots.scagnostics2d(data, ["Monotonic", "Convex"]),
  });
  measured.plots.measures
    .set({ scalesMargins: scales.scalesMargins, size: 8 })
    .selectKeys(["area:energy", "area:cost", "energy:cost", "age:energy"]);
  side("measures", 960, 330, measured);
  side(
    "ranges",
    760,
    380,
    plots.navGraphByRanges({ data, color, measures: plots.scagnostics2d(data) }),
  );

  const inspected = box("inspector", 900, 400);
  inspected.style.display = "flex";
  for (const parts of [
    ["worldView", "plot"],
    ["select", "modify"],
    ["layers", "glyphs"],
  ]) {
    const column = inspected.appendChild(document.createElement("div"));
    column.style.flex = 1;
    plots.inspector(column, { display: layered, parts });
  }
  return painted().then(() =>
    [...document.body.querySelectorAll(":scope > div")].map(({ id }) => id),
  );
}

const [site, browser] = [await servePage(here("../test/page")), await launchChromium()];
try {
  const { page, problems } = await openPage(browser, site.url, {
    viewport: { width: 1860, height: 3000 },
  });
  for (const id of await page.evaluate(drawAll)) {
    const clip = await page.locator(`[id="${id}"]`).boundingBox();
    await page.screenshot({ clip, path: here(`../../../docs/images/plots-${id}.png`) });
  }
  if (process.argv[2]) await page.screenshot({ path: process.argv[2] });
  if (problems.length > 0) throw new Error(problems.join("\n"));
} finally {
  await browser.close();
  await site.close();
}
