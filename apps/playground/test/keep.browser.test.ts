import { readFileSync } from "node:fs";
import { hasChromium } from "@ism/dev/chromium";
import { readDataset } from "@ism/io";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fragmentOf } from "../src/keep/link.js";
import { homes } from "./homes.js";
import { drop, openEmptyPlayground, type } from "./page.js";
import { commandSummary, exactTotals } from "./totals.js";

const HOMES = "Homes <img src=x>";
const storeV1 = JSON.parse(
  readFileSync(new URL("fixtures/shelf-v1.json", import.meta.url), "utf8"),
);

describe.skipIf(!hasChromium)("keeping work", { timeout: 120_000 }, () => {
  let page, problems, close, savedProject;
  beforeAll(async () => {
    ({ page, problems, close } = await openEmptyPlayground());
    page.setDefaultTimeout(30_000);
  }, 120_000);
  afterAll(() => close());

  const button = (name) => page.getByRole("button", { name, exact: true });
  const menu = () => page.getByRole("group", { name: "Save and share" });
  const totals = async (title) => Object.values(await exactTotals(page, title));

  async function save(name) {
    if (!(await menu().isVisible())) await button("Save").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      menu().getByRole("button", { name }).first().click(),
    ]);
    const path = await download.path();
    return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
  }

  /** Writes entries to the store, text as files, and gives the shelf that is then there. */
  const stored = (entries = {}) =>
    page.evaluate(async (given) => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open("ism-playground"));
      const objects = database.transaction("work", "readwrite").objectStore("work");
      for (const [key, value] of Object.entries(given))
        objects.put(typeof value === "string" ? new Blob([value]) : value, key);
      const shelf = done(objects.get("shelf"));
      await new Promise((resolve) => (objects.transaction.oncomplete = resolve));
      database.close();
      return shelf;
    }, entries);

  test("an edit survives a reload, and the data is written once", async () => {
    await page.evaluate(() => {
      const put = Reflect.get(IDBObjectStore.prototype, "put");
      window.filesWritten = 0;
      IDBObjectStore.prototype.put = function (value, key) {
        if (window.isFull) throw new DOMException("", "QuotaExceededError");
        if (value instanceof Blob) window.filesWritten++;
        return put.call(this, value, key);
      };
    });
    await drop(page, homes);
    expect(await totals(HOMES)).toContain(14);

    await page.evaluate(() => (window.isFull = true));
    await type(page, "Least", "8");
    await page.getByText("The browser's storage is full.").waitFor();
    await expect.poll(() => totals(HOMES), { timeout: 20_000 }).toContain(8);
    await page.evaluate(() => (window.isFull = false));

    await type(page, "Least", "4");
    await page.getByText("Your work is not being kept").waitFor({ state: "detached" });
    expect(await page.evaluate(() => window.filesWritten)).toBe(1);
    await page.reload();
    expect(await totals(HOMES)).toContain(12);
  });

  test("the saved project gives the same totals in the command", async () => {
    const { name, path, bytes } = await save(/^Project/);
    savedProject = bytes;
    expect(name).toBe("homes.zip");
    await page.keyboard.press("Escape");
    expect(commandSummary(path)).toMatchObject({ events: 2, totals: { carbon: 12 } });
  });

  test("two tabs on one project each keep their own version", async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await type(other, "Least", "2");
    await expect.poll(async () => (await stored()).works[0].text).toContain("least: 2");
    await type(page, "Least", "8");
    await page.getByText("changed in another tab").waitFor();
    const { works } = await stored();
    expect(works.map(({ text }) => /least: (\d)/.exec(text)![1])).toEqual(["8", "2"]);
    await other.reload();
    expect(await other.getByLabel("Least", { exact: true }).inputValue()).toBe("2");
    await other.close();
    await button("Dismiss").click();
  });

  test("the saved project, dropped on the page, comes back as it was", async () => {
    await drop(page, { "homes (1).zip": savedProject });
    await expect.poll(() => totals(HOMES), { timeout: 20_000 }).toContain(12);
    await expect.poll(async () => (await stored()).works).toHaveLength(3);
  });

  test("the scenario, tables, report and map are saved", async () => {
    expect(String((await save(/^Scenario file/)).bytes)).toContain("least: 4");
    for (const format of ["Excel", "CSV", "GeoJSON", "Parquet", "SQLite"]) {
      const { name, bytes } = await save(format);
      const { table } = await readDataset(bytes, { name, sheet: "events" });
      expect(table.rowCount, format).toBe(2);
    }
    expect(String((await save("SVG")).bytes)).toContain("Homes &lt;img");
    expect(String((await save(/^Report/)).bytes)).toMatch(/^<!doctype html>/);
    const png = await save("PNG");
    expect(png.bytes.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.bytes.length).toBeGreaterThan(10_000);
    await page.keyboard.press("Escape");
  });

  test("a link opens beside the user's own work", async () => {
    const text = `version: 1
name: Shared towns
entities: { file: towns.csv }
time: { start: 2026, end: 2026 }
interventions: [{ name: visit }]
`;
    const fragment = fragmentOf({ example: "european-towns", name: "shared.yaml", text });
    await page.evaluate((hash) => history.replaceState(null, "", hash), fragment);
    await page.reload();
    await page.getByRole("heading", { name: "Shared towns" }).waitFor();
    expect(page.url()).not.toContain("#");
    expect((await stored()).works[0]).toMatchObject({ example: "european-towns", files: [] });

    await button("Save").click();
    await menu().getByRole("button", { name: "Copy a link" }).click();
    expect(await page.getByLabel("Link to this scenario").inputValue()).toBe(page.url() + fragment);
    await page.keyboard.press("Escape");

    await button("Back to my work").click();
    expect(await totals(HOMES)).toContain(12);
  });

  test("kept work that fails offers a way on, and a version 1 store opens", async () => {
    const [work] = storeV1.shelf.works;
    const broken = { ...work, id: "broken", title: "Broken", text: "version: [" };
    await stored({ ...storeV1, shelf: { ...storeV1.shelf, works: [broken, work] } });
    await page.reload();
    await button("Open the example").waitFor();
    await button("Save").click();
    await menu()
      .getByRole("button", { name: /^Three made-up homes/ })
      .click();
    expect(await totals("Three made-up homes")).toContain(14);
  });

  test("a plan for other places does not replace one of the same file name", async () => {
    const text = homes["homes.yaml"]
      .replace("data/homes", "flats")
      .replace("Homes <img src=x>", "Flats");
    await drop(page, { [storeV1.shelf.works[0].name]: text, "flats.csv": homes["homes.csv"] });
    const titles = async () => (await stored()).works.slice(0, 2).map(({ title }) => title);
    await expect.poll(titles, { timeout: 20_000 }).toEqual(["Flats", "Three made-up homes"]);
  });

  test("a later release's store is left as it is", async () => {
    await stored({ shelf: { version: 2 } });
    await drop(page, homes);
    await page.getByText("work from a later release").waitFor();
    expect(await totals(HOMES)).toContain(14);
    expect(await stored()).toEqual({ version: 2 });
    expect(problems).toEqual([]);
  });
});
