import { readFile } from "node:fs/promises";
import { hasChromium } from "@ism/dev/chromium";
import { prepareModel, runDiffusion, runMonteCarlo, unitsTable } from "@ism/diffusion";
import { industryExample } from "@ism/diffusion/example";
import { numberLabel } from "@ism/glyphmap";
import { writeCsv, writeSqlite } from "@ism/io";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { openIndustry } from "./industry-page.js";
import { drop, figuresIn, settled, type } from "./page.js";

const example = prepareModel(industryExample(), { products: [] });
const emissionsOf = (run, step = 28) =>
  numberLabel(run.totals.emissionTons[step] / 1e6, { unit: "Mt" });

describe.skipIf(!hasChromium)("the industry page", () => {
  let page, problems, close;
  const emissions = async () => (await figuresIn(page.locator(".totals"))).Emissions;
  const glyphs = () => page.locator(".site-glyphs").evaluate((canvas) => canvas.toDataURL());

  beforeAll(async () => ({ page, problems, close } = await openIndustry()));
  afterAll(() => close());
  afterEach(() => {
    if (problems.length > 0) throw new Error(problems.splice(0).join("\n"));
  });

  it("opens on an example that says it is made up, and links to the other pages", async () => {
    expect(await page.locator(".about").textContent()).toContain("Made-up example");
    expect(await emissions()).toBe(emissionsOf(runDiffusion(example)));
    const links = page.getByRole("navigation").getByRole("link");
    expect(await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")))).toEqual([
      "./index.html",
      "./industry.html",
      "./gallery.html",
    ]);
  });

  it("opens pipelines year by year as it plays", async () => {
    // What the map itself draws, without the sites or the cards that lie over it.
    const network = async (step) => {
      await page.getByLabel("Year", { exact: true }).fill(String(step));
      await settled(page);
      await page.locator(".site-glyphs").evaluate((canvas) => (canvas.hidden = true));
      const picture = await page.screenshot({ clip: { x: 480, y: 100, width: 400, height: 300 } });
      await page.locator(".site-glyphs").evaluate((canvas) => (canvas.hidden = false));
      return picture;
    };
    const [in2025, in2026, in2027] = [await network(3), await network(4), await network(5)];
    expect([in2025.equals(in2026), in2026.equals(in2027)]).toEqual([true, false]);
    await page.getByLabel("Year", { exact: true }).fill("27");
    await page.getByRole("button", { name: "Play" }).click();
    await page.locator(".now", { hasText: "2050" }).waitFor();
    await page.getByRole("button", { name: "Play" }).waitFor();
  });

  it("names a site under the pointer, and explains it on a click", async () => {
    const position = await page.locator(".site-glyphs").evaluate((canvas) => {
      const { data, width } = canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width, canvas.height);
      const pixel = data.findLastIndex((alpha, at) => at % 4 === 3 && alpha === 255) >> 2;
      return { x: pixel % width, y: Math.floor(pixel / width) - 2 };
    });
    await page.locator(".map").hover({ position });
    const name = await page.getByRole("tooltip").locator("strong").textContent();
    await page.locator(".map").click({ position });
    expect(await page.locator(".site.chosen option:checked").textContent()).toBe(name);
    await page.getByRole("button", { name: "Close" }).click();
  });

  it("reruns as prices move, with the same bytes as in Node", async () => {
    const before = await glyphs();
    await page.getByLabel("CO₂ price in 2050, slider").fill("300");
    await type(page, "Hydrogen price", "70");
    const prices = { co2Price2050: 300, priceFactors: { 15: 0.7 } };
    const run = runDiffusion(example, prices);
    await settled(page);
    expect(await emissions()).toBe(emissionsOf(run));
    expect(await glyphs()).not.toBe(before);

    await page.getByText("Download the results").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("units.csv").click(),
    ]);
    expect(await readFile(await download.path(), "utf8")).toBe(
      [...writeCsv(unitsTable(run))].join(""),
    );
    await page.getByText("Download the results").click();

    await page.getByLabel("Uncertain lifetimes and prices").check();
    const { p5, p95 } = runMonteCarlo(example, prices).emissionBands.getRow(28);
    expect(await page.locator(".band").textContent()).toContain(
      `${numberLabel(p5 / 1e6)} to ${numberLabel(p95 / 1e6)} Mt`,
    );
  });

  it("explains a site, and goes to the year of its decision", async () => {
    await page.getByLabel("Site to explain").selectOption({ index: 1 });
    await page.locator(".reinvests button").first().click();
    await settled(page);
    expect(await page.locator(".now").textContent()).toBe("2030");
    expect(await page.locator(".flips").textContent()).toMatch(
      /CO₂ costs €143\/t\. .*€\d+ it would choose/,
    );
  });

  it("keeps the last good result when a price or a file is refused", async () => {
    const before = await emissions();
    await type(page, "CO₂ price in 2022", "-5");
    expect(await page.getByRole("alert").textContent()).toContain("Give a price of 0 or more");
    await drop(page, { "site.csv": "id,id_region,latitude\n1,1,50\n" });
    await page.getByText('The table "site" has no column "longitude"').waitFor();
    expect(await emissions()).toBe(before);
  });

  it("runs a dropped database at once, and again when its pipelines follow", async () => {
    const input = industryExample({ sites: 10 });
    const expected = (pipelines) =>
      emissionsOf(runDiffusion(prepareModel(input, { products: [], pipelines })));
    await page.getByLabel("Year", { exact: true }).fill("28");
    await drop(page, { "input.sqlite": await writeSqlite(input.tables) });
    await page.getByText("Running without pipelines").waitFor();
    expect(await emissions()).toBe(expected(false));
    await drop(page, { "pipelines.geojson": JSON.stringify(input.pipelines) });
    await page.getByText("Hydrogen needs a pipeline within").waitFor();
    expect(await emissions()).toBe(expected(true));
    expect(expected(true)).not.toBe(expected(false));
    expect(await page.locator(".about").textContent()).not.toContain("Made-up");
    await page.getByRole("button", { name: "Example" }).click();
    await page.getByText("Made-up example", { exact: true }).waitFor();
    expect(await emissions()).toBe(emissionsOf(runDiffusion(example)));
  });

  it("ends on the newest of several changes that were made at once", async () => {
    await page.getByLabel("CO₂ price in 2050, slider").evaluate((slider) => {
      for (const price of [0, 500, 100, 350]) {
        slider.value = price;
        slider.dispatchEvent(new Event("input"));
      }
    });
    await settled(page);
    expect(await emissions()).toBe(emissionsOf(runDiffusion(example, { co2Price2050: 350 })));
  });

  it("shows how far long work has got, and can cancel it", async () => {
    const input = industryExample({ sites: 200 });
    await drop(page, {
      "input.sqlite": await writeSqlite(input.tables),
      "settings.json": '{ "mode": "monte-carlo", "draws": 100000, "pipelines": false }',
    });
    await page.locator("progress[aria-label='Running draws'][value]").waitFor();
    await page.getByRole("button", { name: "Cancel" }).click();
    await settled(page);
    expect(await page.getByLabel("Uncertain lifetimes and prices").isChecked()).toBe(false);
    expect(await emissions()).toBe(
      emissionsOf(runDiffusion(prepareModel(input, { products: [], pipelines: false }))),
    );
    await drop(page, { "settings.json": '{\n"draws": 5,\n}' });
    await page.getByText("settings.json, line 2: This is not valid JSON").waitFor();
  });

  it("fits a phone, with no axe-core finding in the dark", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});
