import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { MOST_BYTES, unrecognised, weigh } from "../bench/first-load.js";
import { homes } from "./homes.js";
import { drop, figuresIn, openPlayground, settled, type } from "./page.js";

// One visit, in order: opening the example is the slow part.
describe.skipIf(!hasChromium)("the playground", () => {
  let page, problems, requested, close;
  beforeAll(async () => ({ page, problems, requested, close } = await openPlayground()));
  afterAll(() => close());
  afterEach(() => {
    if (problems.length > 0) throw new Error(problems.splice(0).join("\n"));
  });

  const patiently = { timeout: 20_000 };
  const totals = () => figuresIn(page.locator(".totals"));
  const expectTotals = (figures) => expect.poll(totals, patiently).toMatchObject(figures);
  const expectText = (selector, text) =>
    expect.poll(() => page.locator(selector).allInnerTexts().then(String), patiently).toMatch(text);
  const button = (name) => page.getByRole("button", { name, exact: true });

  /** The map's pixels where neither the legend nor the zoom buttons lie. */
  async function mapPicture() {
    await settled(page);
    return page.screenshot({ clip: { x: 480, y: 200, width: 440, height: 400 } });
  }

  test("opens with the example run, mapped and credited", async () => {
    await settled(page);
    await page.screenshot({ path: screenshotPath("playground") });
    await expectText(".about", /Europe's towns\s+58,632 places · 49 areas · 2026 to 2040/);
    await expectText(".legend", /t\/year, by 2040/);
    await expectText(".credits", /GeoNames \(CC BY 4\.0\).*assumed/);
    await page.mouse.move(660, 510);
    await expectText("[role=tooltip]", /France\s+Carbon saved\s+\d+k t\/year/i);
    await page.mouse.move(0, 0);
  });

  test("has fetched under 1.5 MB before the example's data, and no solver or reader", async () => {
    const { code, bytes, dataBytes, early } = await weigh(requested);
    expect(code.filter(({ name }) => name.includes("worker")).length).toBeGreaterThanOrEqual(2);
    expect(dataBytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThan(MOST_BYTES);
    expect(early).toEqual([]);
    expect(await unrecognised()).toEqual([]);
  });

  test("has a policy that forbids eval and every other site but the tile server", async () => {
    const meta = page.locator("meta[http-equiv=Content-Security-Policy]");
    const policy = await meta.getAttribute("content");
    expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
    const connect = "connect-src 'self' https://tile.openstreetmap.org;";
    expect(policy).toContain(connect);
    expect(policy.replace(connect, "")).not.toMatch(/'unsafe|https?:|\*/);
  });

  test("the year slider works by keyboard, and changes the totals and the map", async () => {
    const [whole, picture] = [await totals(), await mapPicture()];
    await page.getByLabel("Year", { exact: true }).press("Home");
    await expectText(".outputs", /Totals by 2026/);
    expect((await totals()).Interventions).not.toBe(whole.Interventions);
    expect((await mapPicture()).equals(picture)).toBe(false);
    await page.getByLabel("Year", { exact: true }).press("End");
    await expectTotals(whole);
  });

  test("a burst of parameter changes ends on the result of the last", async () => {
    const before = await totals();
    await page.getByLabel("Budget share for solar, slider").evaluate((slider) => {
      for (const value of [90, 20, 80, 0]) {
        slider.value = value;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
    await expectTotals({ "Solar capacity": "0 kW" });
    await settled(page);
    expect((await totals())["Solar capacity"]).toBe("0 kW");
    await button("Reset").click();
    await expectTotals(before);
  });

  test("reading can be cancelled, and a result that comes late replaces nothing", async () => {
    const before = await totals();
    // Workers that are slow to start stand in for large files.
    const held = [];
    await page.route(/\/worker-[^/]*$/, (route) => held.push(route));
    for (const files of [{ "homes.csv": homes["homes.csv"] }, homes]) {
      await drop(page, files);
      await page.locator(".notices").getByRole("progressbar").waitFor();
      await button("Cancel").click();
      await page.locator(".notices").getByRole("progressbar").waitFor({ state: "detached" });
    }
    await expect.poll(() => held.length).toBe(2);
    await Promise.allSettled(held.map((route) => route.continue()));
    await page.unrouteAll();
    await type(page, "Budget share for solar", "0");
    await expectTotals({ "Solar capacity": "0 kW" });
    await button("Reset").click();
    await expectTotals(before);
  });

  test("files may come in several drops, and it says which are still needed", async () => {
    await drop(page, { "homes.yaml": homes["homes.yaml"] });
    await expectText(".notice", /homes\.yaml still needs\s+homes\.csv/);
    await expectText("h1", /Europe/);
    const csv = {
      name: "Homes.CSV",
      mimeType: "text/csv",
      buffer: Buffer.from(homes["homes.csv"]),
    };
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button("Add files").press("Enter"),
    ]);
    await chooser.setFiles(csv);
    await expectTotals({ Carbon: "14", Interventions: "3", "Places reached": "60%" });
    expect(await figuresIn(page.locator(".bars"))).toEqual({
      Insulate: "3",
      "Money limit": "1",
      "Not eligible": "1",
    });
  });

  test("without areas it maps points, and text from files stays text", async () => {
    await settled(page);
    const { x, y, width, height } = await page.locator(".map").boundingBox();
    // The first home is in the middle of the others, and the map leaves room for the legend.
    await page.mouse.move(x + (width + 124) / 2, y + height / 2);
    await expectText("[role=tooltip]", /<b>Mill<\/b> \(a\)\s+Insulate\s+2026\s+Carbon\s+8/);
    expect(await page.locator("h1").innerText()).toBe("Homes <img src=x>");
    await page.screenshot({ path: screenshotPath("playground-points") });
  });

  test("play runs from the first year to the last, and stops", async () => {
    await button("Play").click();
    await button("Pause").waitFor();
    await button("Play").waitFor();
    await expectText(".now", /2028/);
  });

  test("texts, year paths and parameters that choose rows all rerun it", async () => {
    await type(page, "Budget in 2026", "200");
    await expectTotals({ Carbon: "15" });
    await type(page, "Least", "3");
    await expectTotals({ Carbon: "12" });
    await expectText(".about", /3 places/);
    await type(page, "Fuel type", "oil");
    await expectTotals({ Carbon: "16" });
    await type(page, "Least", "1,5");
    await expectText(".refusal", /Still using 3/);
    await button("Reset").click();
    await expectTotals({ Carbon: "14" });
  });

  test("a bad file is named with its line, the last result stays, and the change can be undone", async () => {
    await drop(page, { "homes.yaml": homes["homes.yaml"].replace("ty: saving", "ty: savng") });
    await expectText("[role=alert]", /homes\.yaml, line 14: .*"savng".*"saving"/);
    await page.screenshot({ path: screenshotPath("playground-error") });
    await expectTotals({ Carbon: "14" });
    await button("Undo the change").click();
    await type(page, "Fuel type", "oil");
    await expectTotals({ Carbon: "16" });
    await button("Undo").click();
    await expectTotals({ Carbon: "14" });
    await page.keyboard.press("Control+Shift+z");
    await expectTotals({ Carbon: "16" });

    await drop(page, { "homes.yaml": homes["homes.yaml"].replace("end: 2028", "end: 2027") });
    await expectTotals({ Carbon: "12" });
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("fits a phone in the dark, with nothing off the side", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 740 });
    await settled(page);
    await page.screenshot({ path: screenshotPath("playground-phone"), fullPage: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
