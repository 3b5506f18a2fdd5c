import { readFileSync } from "node:fs";
import { hasChromium } from "@ism/dev/chromium";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startBrowser } from "./browser.js";

describe.skipIf(!hasChromium)("on a page", () => {
  let browser;
  beforeAll(async () => void (browser = await startBrowser()));
  afterAll(() => browser.close());

  async function withPlot(options = {}) {
    const tools = await browser.open(options);
    await tools.page.evaluate(() => {
      const x = [0, 1, 2, 3, 4];
      const itemLabel = x.map((i) => `<img src=x> ${i}`);
      window.plot = plots
        .scatter({ x, y: x, itemLabel, showItemLabels: true, tag: ["", "mine", "", "", ""] })
        .mount(box("plot", 500, 400));
    });
    const state = (name) => tools.page.evaluate((name) => plot.get(name), name);
    return { ...tools, state, keys: () => tools.page.evaluate(() => plot.selectedKeys().join("")) };
  }

  it("follows the mouse, the trackpad and the keyboard", async () => {
    const { page, problems, at, drag, holding, state, keys } = await withPlot();
    await page.evaluate(
      () => void plot.onItem("mine", "click", ({ index }) => (window.clicked = index)),
    );
    await page.mouse.click(...(await at("plot", 1, 1)));
    expect([
      await page.getByRole("tooltip").textContent(),
      await page.evaluate(() => clicked),
    ]).toEqual(["<img src=x> 1", 1]);
    for (const key of "il") await page.keyboard.press(key);
    expect(await keys()).toBe("0234");
    await drag([
      await at("plot", 1.2, 1.8),
      await at("plot", 3.8, 1.8),
      await at("plot", 3.8, 4.3),
      await at("plot", 1.5, 2.5),
    ]);
    expect(await keys()).toBe("23");
    await holding("Control", async () => drag([await at("plot", 0, 0), await at("plot", 0, 3)]));
    expect(await page.evaluate(() => plot.positions().y[0])).toBeCloseTo(3, 1);
    await drag([await at("plot", 2, 2), await at("plot", 3, 2)], "right");
    expect(await state("panX")).toBeCloseTo(-1.4, 1);
    const zoom = await state("zoomX");
    await holding("Control", async () => {
      await page.mouse.wheel(0, -100);
      await expect.poll(() => state("zoomX")).toBeCloseTo(1.1 * zoom);
    });
    expect(await state("zoomY")).toBe(zoom);
    // A trackpad's pinch comes as the wheel with Control, though no key is down.
    await page.dispatchEvent("#plot canvas", "wheel", {
      ctrlKey: true,
      deltaY: -10,
      clientX: 200,
      clientY: 200,
    });
    expect(await state("zoomY")).toBeCloseTo(zoom * Math.exp(0.1));
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.keyboard.press("Control+p"),
    ]);
    expect(readFileSync(await file.path(), "utf8")).toBe(await page.evaluate(() => plot.toSVG()));
    expect(problems).toEqual([]);
  });

  it("follows one finger and two", async () => {
    const { page, at, state, keys } = await withPlot({ hasTouch: true });
    const session = await page.context().newCDPSession(page);
    async function touch(...moments) {
      for (const [i, fingers] of [...moments, []].entries()) {
        const type = i === 0 ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd";
        await session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
        });
      }
    }
    const [x, y] = await at("plot", 4, 4);
    await touch([[x + 9, y]]);
    await expect.poll(keys).toBe("4");
    await touch([await at("plot", 0.5, 0.5)], [await at("plot", 2.5, 2.5)]);
    await expect.poll(keys).toBe("12");
    const zoom = await state("zoomX");
    await touch(
      [
        [200, 200],
        [300, 200],
      ],
      [
        [150, 200],
        [350, 200],
      ],
    );
    await expect.poll(() => state("zoomX")).toBeCloseTo(2 * zoom);
    expect(await keys()).toBe("12");
  });

  it("draws the same on canvas and in SVG, whether points are paths or stamps", async () => {
    const { page } = await browser.open();
    const differences = await page.evaluate(() => {
      const pixels = async (blob) => {
        const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      };
      const compare = async (count) => {
        const random = seededRandom(count);
        const [x, y] = [0, 1].map(() => Array.from({ length: count }, () => random() ** 2));
        const plot = plots.scatter({ x, y, color: "navy", showScales: true, ylabel: "Up" });
        plot.zoom(1.5);
        plot.sweep({ x: [0.2, 0.5], y: [0.3, 0.7] });
        const [a, b] = [
          await pixels(await plot.toPNG({ scale: 1 })),
          await pixels(new Blob([plot.toSVG()], { type: "image/svg+xml" })),
        ];
        return [
          a.filter((v, i) => Math.abs(v - b[i]) > 160).length / a.length,
          a.filter((v, i) => i % 4 === 1 && v === 0 && a[i - 1] === 255).length,
        ];
      };
      return Promise.all([400, 6000].map(compare));
    });
    for (const [share, magenta] of differences) {
      expect(share).toBeLessThan(0.02);
      expect(magenta).toBeGreaterThan(300);
    }
  });

  it("works the inspector, and leaves nothing behind when destroyed", async () => {
    const { page, problems, drag, state } = await withPlot();
    await page.evaluate(() => void (window.panel = plots.inspector(box("panel", 360, 990))));
    for (const name of ["All", "Each +", "In a row", "New group", "Lower"])
      await page.getByRole("button", { name, exact: true }).click();
    await page.getByLabel(/^Paint .*#a6cee3/).click();
    expect(
      await page.evaluate(() => [
        plot.get("size")[0],
        plot.positions().y[0],
        plot.get("color")[0],
        plot.layers.children(),
      ]),
    ).toEqual([5, 2, "#a6cee3", ["model", "layer0"]]);
    await page.getByRole("button", { name: "Data" }).click();
    await page.getByRole("button", { name: "Delete", exact: true }).click();
    expect(await page.getByRole("alert").textContent()).toMatch(/cannot be deleted/);
    await drag([
      [650, 100],
      [700, 100],
    ]);
    expect(await state("panX")).toBeGreaterThan(0);

    const session = await page.context().newCDPSession(page);
    const listeners = async (expression) => {
      const { result } = await session.send("Runtime.evaluate", { expression });
      const found = await session.send("DOMDebugger.getEventListeners", {
        objectId: result.objectId,
      });
      return found.listeners.length;
    };
    await page.evaluate(() => (plot.destroy(), panel.destroy()));
    const before = await listeners("window");
    await page.evaluate(() => {
      window.all = plots
        .navGraph({ data: { a: [1, 2], b: [2, 1], c: [0, 5] }, linkingGroup: "g" })
        .mount(box("all", 800, 400));
      window.canvas = document.querySelector("#all canvas");
      void all.navigator.walkPath(["a:b", "a:c"]);
    });
    expect(await listeners("window")).toBeGreaterThan(before);
    await page.evaluate(() => all.destroy());
    expect([await listeners("window"), await listeners("canvas")]).toEqual([before, 0]);
    expect(
      await page.evaluate(() => [
        document.querySelectorAll("body > div > *").length,
        plots.linkingGroups().size,
      ]),
    ).toEqual([0, 0]);
    expect(problems).toEqual([]);
  });
});
