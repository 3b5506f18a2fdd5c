import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import { writeProject } from "@ism/io";
import { strToU8, zipSync } from "fflate";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { homes } from "./homes.js";
import { drop, openEmptyPlayground, settled, type } from "./page.js";
import { wards } from "./wards.js";

describe.skipIf(!hasChromium)("data with no scenario", () => {
  let page, problems, close;
  beforeAll(async () => {
    ({ page, problems, close } = await openEmptyPlayground());
    page.setDefaultTimeout(20_000);
  });
  afterAll(() => close());
  afterEach(() => {
    if (problems.length > 0) throw new Error(problems.splice(0).join("\n"));
  });

  const expectText = (selector, text) =>
    expect
      .poll(() => page.locator(selector).allInnerTexts().then(String), { timeout: 20_000 })
      .toMatch(text);
  const card = (name) => page.getByRole("region", { name, exact: true });

  test("a table starts a plan, and shows how it was read", async () => {
    await drop(page, { "homes.csv": `Homes in 2026\n\n${homes["homes.csv"]}` });
    await expectText(".data-intro", /first draft.*nothing leaves your browser/s);
    await expectText(".data-rows tbody", /a\s+<b>Mill<\/b>\s+gas\s+8/);
    await expectText(".data-matches", /All 5 places can be put on the map/);
    await expectText(".totals", /Interventions\s+5/);
    expect(await card("homes.csv").getByLabel("Id column").inputValue()).toBe("id");
  });

  test("a wrong correction fails the run, and can be put right in the same place", async () => {
    await card("homes.csv").getByLabel("Id column").selectOption("fuel");
    await expectText("[role=alert]", /The id "gas" is repeated/);
    await expectText(".data-matches", /The id "gas" is repeated/);
    await card("homes.csv").getByLabel("Id column").selectOption("id");
    await type(page, "Row of column names", "3");
    await expectText(".data-matches", /All 5 places/);
    await page.getByRole("alert").waitFor({ state: "detached" });
  });

  test("later boundaries become the areas, and a later table can be joined", async () => {
    await drop(page, { "wards.geojson": wards });
    await expectText(".data-matches", /4 of 5 places \(80%\) fell inside an area/);
    await drop(page, { "bills.csv": "home,ward\na,W1\nb,W1\nc,W2\n" });
    await card("bills.csv").getByRole("button", { name: "Add its columns" }).click();
    await expectText(".data-matches", /3 of 5 places \(60%\) found a row in bills\.csv/);
    await card("wards.geojson").getByLabel("Match places by").selectOption("ward");
    await expectText(".data-matches", /3 of 5 places \(60%\) matched an area by "ward"/);
    await settled(page);
    await page.locator(".data-intro").scrollIntoViewIfNeeded();
    await page.screenshot({ path: screenshotPath("playground-data") });
  });

  test("a later scenario replaces the draft, and each home has its reason", async () => {
    await drop(page, { "homes.yaml": homes["homes.yaml"] });
    await expectText("h1", /Homes <img/);
    await page.getByRole("tab", { name: "Why" }).click();
    await expectText(".why-chart", /The tightest is the money limit, which refused 1 place/);
    await type(page, "Find a place by name or id", "LODG");
    await expectText(
      ".why-story",
      /Lodge \(d\).*Refused by the money limit\s+Ranked 2 of 2.*Needed 100; 0 of 100 was left/s,
    );
    await page.getByRole("button", { name: "Not eligible 1" }).click();
    await expectText(".why-story", /Croft.*does not meet the rule: fuel is fuel type.*Fuel\s+oil/s);
    await type(page, "Fuel type", "oil");
    await expectText(".why-story", /Croft.*Got it in 2026.*Carbon\s+16/s);
  });

  test("a zip is opened as a project if it is one, and as data if not", async () => {
    const csv = strToU8(homes["homes.csv"]);
    const text = homes["homes.yaml"].replace("name: Homes", "name: Saved");
    const files = new Map([["data/homes.csv", csv]]);
    await drop(page, { "saved.zip": await writeProject({ name: "saved.yaml", text, files }) });
    await expectText("h1", /Saved/);
    await drop(page, { "more.zip": zipSync({ "more.csv": csv }) });
    await expectText(".data-file", /more\.zip\s+Not used yet 5 rows, 6 columns/);
  });

  test("both panels fit a phone in the dark", async () => {
    await page.getByRole("tab", { name: "Data" }).click();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 740 });
    await expectText(".data-matches", /All 5 places/);
    await page.screenshot({ path: screenshotPath("playground-data-phone"), fullPage: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
