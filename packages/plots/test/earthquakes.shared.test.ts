import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import { hasShared } from "@ism/dev/shared";
import { expect, it, onTestFinished } from "vitest";
import { startBrowser } from "./browser.js";
import { readColumns } from "./reference-data.js";

it.skipIf(!hasShared || !hasChromium)(
  "explores the Tonga trench earthquakes with the pointer",
  async () => {
    const browser = await startBrowser();
    onTestFinished(browser.close);
    const { page, problems, at, drag, holding } = await browser.open();
    const quakes = readColumns("quakes.csv");
    const { lat, long, depth, stations } = quakes;
    const rows = (test) => [...lat.keys()].filter(test);
    const selected = (name) =>
      page.evaluate((name) => window[name].selectedKeys().map(Number), name);
    const expectBetween = (found, surely, possibly) => {
      expect(surely.length).toBeGreaterThan(20);
      expect(surely.filter((row) => !found.includes(row))).toEqual([]);
      expect(found.filter((row) => !possibly.includes(row))).toEqual([]);
    };

    // Link: the map joins the other plot's group through the inspector.
    await page.evaluate((quakes) => {
      const { long, lat, depth, mag, stations } = (window.quakes = quakes);
      const linked = { linkingGroup: "quakes", showScales: true };
      window.map = plots
        .scatter({ x: long, y: lat, xlabel: "longitude", ylabel: "latitude" })
        .mount(box("map", 420, 480));
      window.deep = plots
        .scatter({ x: depth, y: mag, xlabel: "depth", ylabel: "magnitude", ...linked })
        .mount(box("deep", 420, 480));
      window.bars = plots
        .histogram({ x: stations, origin: 10, binwidth: 10, showStackedColors: false, ...linked })
        .mount(box("bars", 420, 480));
      plots.inspector(box("panel", 330, 480));
    }, quakes);
    await page.getByLabel("Linking group", { exact: true }).selectOption("quakes");

    // Sweep.
    await drag([await at("map", 178, -19), await at("map", 183, -24)]);
    const near = (by) =>
      rows((i) => Math.abs(long[i] - 180.5) <= 2.5 + by && Math.abs(lat[i] + 21.5) <= 2.5 + by);
    expectBetween(await selected("deep"), near(0), near(0.4));
    await page.mouse.click(...(await at("map", 170, -35)));
    expect(await selected("bars")).toEqual([]);

    // Brush: make it tall by its handle, then pass it over the depths.
    await page.mouse.click(...(await at("deep", 400, 6.5)));
    await page.getByLabel("Select by").selectOption("brushing");
    const corner = await at(
      "deep",
      ...(await page.evaluate(() => deep.toData(deep.brushBox.right, deep.brushBox.bottom))),
    );
    const bottom = (await at("deep", 0, 3.9))[1];
    await drag([corner, [corner[0], bottom]]);
    const width = await page.evaluate(() => deep.toData(50, 0)[0] - deep.toData(0, 0)[0]);
    for (const end of [300, 650]) {
      await drag([
        [corner[0] + 30, bottom],
        [(await at("deep", end, 0))[0], bottom],
      ]);
      const within = (by) => rows((i) => depth[i] >= end - width - by && depth[i] <= end + by);
      expectBetween(await selected("map"), within(-3), within(15));
    }
    await page.keyboard.press("s");
    expect(await selected("map")).toEqual([]);

    // Colour by depth, stack the histogram, and select one colour of one bar, then all of another.
    const level = depth.map((value) => Math.min(Math.floor((value - 40) / 128), 4));
    await page.evaluate((color) => void map.set({ color }), level);
    expect(new Set(await page.evaluate(() => deep.get("color"))).size).toBe(5);
    await page.mouse.click(...(await at("bars", 120, 300)));
    await page.getByLabel("Stacked colors").check();
    await page.mouse.click(...(await at("bars", 25, 10)));
    const piece = rows((i) => level[i] === level[0] && stations[i] >= 20 && stations[i] < 30);
    expect(await selected("map")).toEqual(piece);
    await page.getByLabel(/^Select .*#a6cee3/).click({ modifiers: ["Shift"] });
    const second = level.find((value) => value !== level[0]);
    expect(await selected("map")).toEqual(rows((i) => piece.includes(i) || level[i] === second));

    // 3D: a quarter turn brings depth across the screen.
    await page.evaluate(() => {
      const { long, lat, depth } = quakes;
      const space = plots.scale3D({ x: long, y: lat, z: depth });
      window.space = plots
        .scatter3D({ ...space, zlabel: "depth", linkingGroup: "quakes" })
        .mount(box("space", 500, 480));
      window.nav = plots
        .navGraph({ data: { long, lat, depth }, linkingGroup: "quakes", glyph: "ocircle" })
        .mount(box("nav", 900, 480));
    });
    await page.locator("#space canvas").press("r");
    const start = (await at("space", -0.3, 0)).map(Math.round);
    await drag([start, [start[0] + 180, start[1]]]);
    const across = await page.evaluate(() => [...space.positions().x]);
    expect(across[2] - across[0]).toBeCloseTo((depth[2] - depth[0]) / 640, 6);

    // Navigation graph: pick the navigator, add a node to its path, and move it by wheel and by drag.
    const [from, to] = [await at("nav", 1, 0), await at("nav", -0.5, Math.sqrt(3) / 2)];
    await page.mouse.click(...from);
    await holding("Shift", () => page.mouse.click(...to));
    await page.mouse.wheel(0, -100);
    await expect.poll(() => page.evaluate(() => nav.navigator.get("proportion"))).toBe(0.02);
    const labels = () =>
      page.evaluate(() => [nav.plots.plot.get("xlabel"), nav.plots.plot.get("ylabel")]);
    const halfway = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    await drag([from, halfway]);
    expect(await labels()).toEqual(["long", expect.stringMatching(/^0\.7\d lat \+ 0\.7\d depth$/)]);
    await page.screenshot({ path: screenshotPath("plots-earthquakes") });
    await drag([halfway, to]);
    expect(await labels()).toEqual(["long", "depth"]);
    expect(await page.evaluate(() => nav.plots.plot.selectedKeys().map(Number))).toEqual(
      await selected("map"),
    );
    expect(problems).toEqual([]);
  },
);
