import { readFile } from "node:fs/promises";
import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { drop, figuresIn, openPlayground, settled } from "./page.js";

const box = (name, west, east) => ({
  type: "Feature",
  properties: { name },
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [west, 0],
        [east, 0],
        [east, 2],
        [west, 2],
        [west, 0],
      ],
    ],
  },
});

/** Made up: the middle of the map is in the wide area, whose cell is away to the west. */
const strip = {
  "strip.yaml": `version: 1
name: Strip
entities: { file: sites.csv, id: id, x: lon, y: lat }
areas: { file: strip.geojson, id: name, name: name }
time: { start: 2026, end: 2028 }
limits:
  crews: { amount: 1, renews: true }
  room: { amount: 4, by: area }
interventions:
  - name: fit
    priority: saving
    uses: { crews: 1, room: 1 }
    outcomes: { carbon: saving }
`,
  "sites.csv": "id,saving,lon,lat\na,8,5.01,1.01\nb,4,5.011,1.011\nc,2,8.5,1\nd,1,9.5,1\n",
  "strip.geojson": JSON.stringify({
    type: "FeatureCollection",
    features: [box("<b>A&B</b>", 0, 8), box("Thin", 8, 9), box("Last", 9, 10)],
  }),
};

describe.skipIf(!hasChromium)("cartograms and glyphs in the playground", () => {
  let page, problems, close;
  beforeAll(async () => ({ page, problems, close } = await openPlayground()));
  afterAll(() => close?.());
  afterEach(() => {
    if (problems.length > 0) throw new Error(problems.splice(0).join("\n"));
  });

  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const morphTo = (percent) => page.getByLabel("From map to cartogram").fill(String(percent));
  const tooltip = () => page.getByRole("tooltip");

  async function look(name) {
    await settled(page);
    return page.locator(".map").screenshot({ path: screenshotPath(`playground-${name}`) });
  }

  /** Hovers a share of the way along the fitted data, and gives the tooltip's title. */
  async function titleAt(share, dy = 0) {
    await settled(page);
    const { x, y, width, height } = await page.locator(".map").boundingBox();
    await page.mouse.move(x + 140 + share * (width - 156), y + height / 2 + dy);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return (await tooltip().locator("strong").allInnerTexts())[0];
  }

  /** Where the glyphs' ink is: the mean x of what is drawn, and how much of it is in full colour. */
  const ink = (selector) =>
    page.locator(selector).evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let [count, x, coloured] = [0, 0, 0];
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] === 0) continue;
        count++;
        x += (i / 4) % canvas.width;
        if (data[i] < 40 && data[i + 1] > 100) coloured++;
      }
      return { x: x / count, coloured };
    });

  test("the example morphs into hexagons, which are laid out only when asked for", async () => {
    const map = await look("morph-0");
    const fetched = () =>
      page.evaluate(
        () =>
          performance.getEntriesByType("resource").filter(({ name }) => /library-/.test(name))
            .length,
      );
    expect(await fetched()).toBe(0);
    await morphTo(50);
    const half = await look("morph-50");
    await morphTo(100);
    const whole = await look("morph-100");
    expect(await fetched()).toBe(1);
    expect([half.equals(map), whole.equals(half)]).toEqual([false, false]);
  });

  test("its glyph views have a legend glyph", async () => {
    for (const view of ["Area glyphs", "Grid glyphs"]) {
      await press(view);
      await look(view.toLowerCase().replace(" ", "-"));
      expect((await ink(".legend-glyph canvas")).coloured).toBeGreaterThan(200);
    }
    await press("Areas");
  });

  async function savedSvg() {
    await press("Save");
    const [file] = await Promise.all([page.waitForEvent("download"), press("SVG")]);
    await page.keyboard.press("Escape");
    return readFile(await file.path(), "utf8");
  }

  test("hovering finds the area that is drawn there, on the map and in the cells", async () => {
    await drop(page, strip);
    await page.getByRole("heading", { name: "Strip" }).waitFor();
    expect(await titleAt(0.7)).toBe("<b>A&B</b>");
    await press("Square cells");
    expect(await titleAt(0.71)).not.toBe("<b>A&B</b>");
    const titles = [];
    for (let share = 0.05; share < 1; share += 0.1) titles.push(await titleAt(share));
    expect([...new Set(titles.filter(Boolean))]).toEqual(["<b>A&B</b>", "Thin", "Last"]);
    await morphTo(0);
    expect(await titleAt(0.7)).toBe("<b>A&B</b>");
  });

  test("area glyphs ride the morph, and follow the year and the scale", async () => {
    await press("Area glyphs");
    await settled(page);
    const glyphs = () => ink(".geomorpher-glyph-canvas");
    const onMap = await glyphs();
    await morphTo(100);
    const inCells = await glyphs();
    expect(inCells.x).toBeLessThan(onMap.x - 20);
    await page.getByLabel("One scale for all").uncheck();
    const ownScale = await glyphs();
    expect(ownScale.coloured).toBeGreaterThan(inCells.coloured);
    await page.getByLabel("Year", { exact: true }).fill("1");
    expect((await glyphs()).coloured).toBeLessThan(ownScale.coloured);
    const svg = await savedSvg();
    for (const words of [">Strip<", "added each year", "A cartogram", ">Thin<", "Made with ISM"])
      expect(svg).toContain(words);
    expect(svg).not.toContain("<b>");
  });

  test("grid glyphs gather each step's results", async () => {
    await press("Grid glyphs");
    expect(await titleAt(0.501, -1)).toBe("Carbon in this cell");
    expect(await figuresIn(tooltip())).toEqual({
      "In 2027": "4",
      "By 2027": "12",
      "Places in all": "2",
    });
    expect(await page.locator(".geomorpher-glyph-canvas").count()).toBe(0);
    expect(await titleAt(0.2)).toBeUndefined();
  });

  test("a limit by area is as full as it is at the slider's step, on the map and in the panel", async () => {
    await press("Limits");
    await morphTo(0);
    await page.getByText("How full the limits are").click();
    for (const [step, year, full] of [
      [0, 2026, "25% full"],
      [1, 2027, "50% full"],
    ]) {
      await page.getByLabel("Year", { exact: true }).fill(String(step));
      expect(await titleAt(0.6 + step / 10)).toBe("<b>A&B</b>");
      expect(await figuresIn(tooltip())).toMatchObject({ [`Room in ${year}`]: full, Amount: "4" });
      const panel = await figuresIn(page.getByRole("region", { name: "Room" }));
      expect(panel).toMatchObject({ "<b>A&B</b>": full, Thin: "0% full" });
    }
    expect(await savedSvg()).toContain("Room · How full in 2027");
  });
});
