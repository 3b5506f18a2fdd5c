import { hasChromium } from "@ism/dev/chromium";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { drop, figuresIn, openEmptyPlayground, settled } from "./page.js";

// 2,000 generated homes on a grid of 50 by 40, whose savings rise from west to east.
const rows = Array.from({ length: 2000 }, (_, i) => {
  const [x, y] = [i % 50, Math.floor(i / 50)];
  const age = i % 10 === 0 ? "" : 10 + ((i * 37) % 90);
  return `home-${i},<b>${i}</b>,${x + 1},${age},${(x + 0.5) / 500},${51 + (y + 0.5) / 800}`;
});
const ward = (code, west, east) => ({
  type: "Feature",
  properties: { code },
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [west, 51],
        [east, 51],
        [east, 51.05],
        [west, 51.05],
        [west, 51],
      ],
    ],
  },
});
const files = {
  "grid.yaml": `version: 1
name: Grid
entities: { file: grid.csv, id: id, x: lon, y: lat }
areas: { file: wards.geojson, id: code }
time: { start: 2026, end: 2027 }
limits:
  substation: { file: stations.csv, id: id, x: lon, y: lat, nearest: true, amount: room }
interventions:
  - name: insulate
    filter: &all true
    uses: { substation: 1 }
    outcomes: { carbon: saving }
  - { name: survey, filter: *all }
`,
  "grid.csv": `id,name,saving,age,lon,lat\n${rows.join("\n")}\n`,
  "stations.csv": "id,room,lon,lat\nNear,2500,0.05,51.025\nFar,50,0.2,51.2\n",
  "wards.geojson": JSON.stringify({
    type: "FeatureCollection",
    features: [ward("West", 0, 0.02), ward("East", 0.02, 0.1)],
  }),
};

let page, problems, close;
describe.skipIf(!hasChromium)("the plots, the table and the map", () => {
  beforeAll(async () => {
    ({ page, problems, close } = await openEmptyPlayground());
    await page.setViewportSize({ width: 1280, height: 720 });
    await drop(page, files);
    await page.getByRole("heading", { name: "Grid", exact: true }).waitFor();
    await button("Plots and table").click();
    await plot("Scatterplot").waitFor();
    await settled(page);
    page.setDefaultTimeout(15_000);
  }, 120_000);
  afterAll(() => close());

  const button = (name) => page.getByRole("button", { name, exact: true });
  const plot = (name) => page.getByRole("group", { name }).locator(".plot-canvas:has(canvas)");
  const map = () => page.locator(".maplibregl-canvas");
  const names = () => page.locator(".entity-table tbody th").allTextContents();
  const carbon = async () => (await figuresIn(page.locator(".outputs"))).Carbon;
  const soon = (read) => expect.poll(read, { timeout: 15_000 });
  const photograph = (name) => page.screenshot({ path: join(tmpdir(), `ism-explore-${name}.png`) });
  const selectedCount = async () =>
    Number(
      (await page.locator(".selection-chip").allTextContents())
        .join()
        .replaceAll(",", "")
        .split(" ")[0],
    );

  /** Where the selection's colour is on the screen, as shares of an element's width; null if nowhere. */
  async function lit(locator) {
    const clip = await locator.boundingBox();
    // The count in the map's corner has a key in that colour.
    const picture = await page.screenshot({
      clip: { ...clip, y: clip.y + 45, height: clip.height - 45 },
    });
    return page.evaluate(async (base64) => {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data, width } = context.getImageData(0, 0, image.width, image.height);
      let [from, to] = [1, -1];
      for (let i = 0; i < data.length; i += 4) {
        if (data[i] < 190 || data[i + 1] > 80 || data[i + 2] < 110) continue;
        const x = ((i / 4) % width) / width;
        [from, to] = [Math.min(from, x), Math.max(to, x)];
      }
      return to < 0 ? null : { from, to };
    }, picture.toString("base64"));
  }

  async function at(locator, [across, down]): Promise<[number, number]> {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + across * width, y + down * height];
  }

  async function drag(locator, from, to) {
    await page.mouse.move(...(await at(locator, from)));
    await page.mouse.down();
    await page.mouse.move(...(await at(locator, to)), { steps: 3 });
    await page.mouse.up();
  }

  /** The homes are centred in the room beside the legend. */
  async function middle() {
    const { width } = await map().boundingBox();
    return 0.5 + 62 / width;
  }

  test("a sweep in the histogram lights up the map, the scatterplot and the table", async () => {
    expect(await lit(map())).toBeNull();
    await drag(plot("Histogram"), [0.72, 0.3], [0.97, 0.7]);
    await soon(selectedCount).toBeGreaterThan(200);
    expect((await selectedCount()) % 40).toBe(0);
    await settled(page);
    expect((await lit(map())).from).toBeGreaterThan(await middle());
    expect((await lit(plot("Scatterplot"))).from).toBeGreaterThan(0.6);
    await page.getByLabel("Selected only").check();
    const firstLit = 50 - (await selectedCount()) / 40;
    await soon(async () => (await names())[0]).toBe(`<b>${firstLit}</b>`);
    await photograph("sweep");
    await page.getByLabel("Selected only").uncheck();
  }, 90_000);

  test("a box on the map lights up the plots, and becomes a rule on a range", async () => {
    await page.keyboard.down("Shift");
    await drag(map(), [await middle(), 0.01], [0.27, 0.99]);
    await page.keyboard.up("Shift");
    await soon(selectedCount).toBe(1000);
    for (const name of ["Histogram", "Scatterplot"])
      expect((await lit(plot(name))).to).toBeLessThan(0.7);
    expect(await page.getByLabel("Select <b>0</b>").isChecked()).toBe(true);
    await button("Target only these").click();
    await page.getByText("by the rule saving <= 25").waitFor();
    await soon(carbon).toContain("13,000");
    // Its filter was an alias of the one that was narrowed.
    expect((await figuresIn(page.locator(".outputs"))).Survey).toBe("2,000");
    await button("Take it back").click();
    await soon(carbon).toContain("51,000");
  }, 90_000);

  test("a click selects an area, which can be left out of an intervention", async () => {
    await page.mouse.click(...(await at(map(), [await middle(), 0.5])));
    await soon(selectedCount).toBe(1600);
    await button("Leave these out").click();
    // Forty homes in each of the ten western columns.
    await soon(carbon).toContain("2,200");
    expect(await selectedCount()).toBe(1600);
    await button("Take it back").click();
    await soon(carbon).toContain("51,000");
  }, 90_000);

  test("the table sorts and scrolls, and its ticks light up the plots", async () => {
    await button("Clear selection").click();
    await soon(() => lit(plot("Scatterplot"))).toBeNull();
    await button("Carbon").click();
    await soon(async () => (await names()).slice(0, 2)).toEqual(["<b>49</b>", "<b>99</b>"]);
    await page.locator(".entity-scroller").hover();
    await page.mouse.wheel(0, 60_000);
    await soon(async () => (await names()).at(-1)).toBe("<b>1950</b>");
    expect((await names()).length).toBeLessThan(12);
    await page.getByLabel("Select <b>1850</b>").click();
    await page.getByLabel("Select <b>1950</b>").click({ modifiers: ["Shift"] });
    await soon(selectedCount).toBe(3);
    expect((await lit(plot("Scatterplot"))).to).toBeLessThan(0.4);
    await button("Target only these").click();
    await soon(carbon).toMatch(/^3\b/);
    await button("Take it back").click();
    await soon(carbon).toContain("51,000");
  }, 90_000);

  test("a sweep replaces selected rows that the plot has no value for", async () => {
    await page.getByLabel("Histogram column", { exact: true }).selectOption("age");
    await page.getByText("200 without a value").waitFor();
    expect(await lit(plot("Histogram"))).toBeNull();
    expect(await selectedCount()).toBe(3);
    await drag(plot("Histogram"), [0.995, 0.02], [0.05, 0.9]);
    await soon(selectedCount).toBe(1800);
  }, 90_000);

  test("a large selection that is no range is joined as a file, and undone with its rule", async () => {
    await page.locator(".entity-table tbody input").first().check();
    await button("Leave these out").click();
    await page.getByText("listed in selection_1.csv").waitFor();
    expect(await page.locator(".targeting").innerText()).toContain("leaves out 1,801 places");
    // Every tenth home has no age, and one of those was ticked.
    await soon(carbon).toContain("4,199");
    await button("Take it back").click();
    await soon(carbon).toContain("51,000");
    await page.getByRole("button", { name: "Across: log scale", pressed: false }).click();
    await page.getByRole("button", { name: "Across: log scale", pressed: true }).click();
    await page.locator(".entity-table tbody input").first().check();
  }, 90_000);

  test("a click on an entity asks why, and substations show how full they get", async () => {
    await button("Clear selection").click();
    await page.locator(".entity-table tbody button").first().click();
    await page.locator(".outputs[data-tab=why]").waitFor();
    await page.getByRole("tab", { name: "Results" }).click();
    await button("Places").click();
    const centre = await at(map(), [await middle(), 0.5]);
    await page.mouse.click(...centre);
    await page.locator(".outputs[data-tab=why]").waitFor();
    await drag(plot("Scatterplot"), [0.3, 0.95], [0.5, 0.1]);
    await photograph("places");
    await button("Clear selection").click();
    await button("Limits").click();
    await page.mouse.move(...centre);
    await page.getByRole("tooltip").getByText("80% full").waitFor();
    await photograph("pots");
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 1700 });
    await map().press("Enter");
    await soon(selectedCount).toBe(2000);
    await photograph("phone");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(problems).toEqual([]);
  }, 90_000);
});
