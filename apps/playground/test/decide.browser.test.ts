import { readFile } from "node:fs/promises";
import { hasChromium } from "@ism/dev/chromium";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { drop, figuresIn, openEmptyPlayground, settled, type } from "./page.js";

/** With 100 to spend, the ranking takes a alone, for 9. The best plan takes b and c, for 12. */
const files = {
  "pumps.yaml": `version: 1
name: Pumps
entities: { file: pumps.csv, id: id, x: lon, y: lat }
parameters: { budget: 100 }
display: { carbon: { label: Carbon <b>saved</b> } }
time: { start: 2026, end: 2027 }
limits: { money: { amount: budget } }
interventions:
  - { name: pump, priority: saving, uses: { money: cost }, outcomes: { carbon: saving } }
`,
  "pumps.csv": `id,cost,saving,lon,lat
a,60,9,-1.25,51.75
b,50,7,-1.26,51.74
c,50,5,-1.24,51.76
d,500,1,-1.26,51.76
`,
};
const CARBON = "Carbon <b>saved</b>";

let page, problems, close, side;
const press = (name) => side.getByRole("button", { name, exact: true }).click();
const cells = (table, row) =>
  side
    .getByRole("table", { name: table })
    .getByRole("row", { name: row })
    .locator("td")
    .allTextContents();
const shows = (read, expected) =>
  vi.waitFor(async () => expect(await read()).toEqual(expected), { timeout: 20_000 });

const view = (name) => page.getByRole("group", { name: "Map view" }).getByText(name).click();
const legend = () => page.getByRole("region", { name: "Legend" });

/** The tooltip of a, which is in the middle of the others. */
async function hoverMiddle(selector, shift = 0) {
  await settled(page);
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + width / 2 + shift, y + height / 2);
  await page.getByRole("tooltip").getByText("a", { exact: true }).waitFor();
  return figuresIn(page.getByRole("tooltip"));
}

async function saved(name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).click(),
  ]);
  return readFile(await file.path(), "utf8");
}

describe.skipIf(!hasChromium)("the Decide tab", () => {
  beforeAll(async () => {
    ({ page, problems, close } = await openEmptyPlayground());
    page.setDefaultTimeout(20_000);
    side = page.locator(".outputs");
    await drop(page, files);
    await page.getByRole("heading", { name: "Pumps" }).waitFor();
    await settled(page);
    await page.getByRole("tab", { name: "Decide" }).click();
  }, 90_000);
  afterAll(() => close());

  test("a pinned scenario is compared with each edit, and can be gone back to", async () => {
    await press("Pin as A");
    await type(page, "Budget", "110");
    await shows(() => cells("Totals", CARBON), ["9", "16", "+7"]);
    await type(page, "Budget", "50");
    await shows(() => cells("Totals", CARBON), ["9", "7", "−2"]);
    expect(await figuresIn(side)).toMatchObject({
      Budget: "100 → 50",
      "Gain: served only in B": "1",
      "Lose: served only in A": "1",
      "Served in neither": "2",
    });
    expect(await hoverMiddle(".map", 62)).toMatchObject({ A: "9", B: "0", Change: "−9" });
    expect(await legend().innerText()).toMatch(/B minus A, by 2027.*No change.*Below 0/s);

    await view("Side by side");
    expect(await hoverMiddle(".second-map")).toMatchObject({ A: "9", B: "0" });
    await page.getByRole("button", { name: "Save", exact: true }).click();
    const svg = await saved("SVG");
    await page.keyboard.press("Escape");
    expect(svg.match(/class="map"/g)).toHaveLength(2);
    for (const words of ["A: pinned", "B: now", "Budget: 100 → 50", "Carbon &lt;b&gt;saved"])
      expect(svg).toContain(words);

    await press("Go back to A");
    await side.getByText("A is pinned").waitFor();
    expect(await page.getByLabel("Budget", { exact: true }).inputValue()).toBe("100");
    await press("Unpin");
    expect(await page.locator(".second-map canvas").count()).toBe(0);
  });

  test("the best plan stands beside the ranked one, and outlives a target out of reach", async () => {
    await press("Best plan");
    await press("Find the best plan");
    await shows(() => cells("Totals", CARBON), ["9", "12", "+3"]);
    await side.getByText("None can give more than 12").waitFor();
    // In part, one more unit of money buys a fiftieth of b.
    expect((await figuresIn(side)).Money).toBe("+0.14");

    expect(await hoverMiddle(".second-map")).toMatchObject({ Ranked: "9", Best: "0" });

    await side.getByLabel("Target").selectOption(`At least: ${CARBON}`);
    await type(page, `At least: ${CARBON}`, "99");
    await press("Find the best plan");
    await side.getByRole("alert").getByText("infeasible").waitFor();
    expect(await cells("Totals", CARBON)).toEqual(["9", "12", "+3"]);
  });

  test("ranges are swept, and a cancelled sweep leaves the last result, marked as old", async () => {
    await press("Uncertainty");
    await side.getByRole("checkbox", { name: "Budget" }).check();
    await press("Try the ranges");
    // Of budgets from 80 to 120, the quarter from 110 up also buy b.
    await shows(() => cells("Range of the totals", CARBON), ["9", "9", "16"]);
    const served = { "Served in every run": "1", "In some runs": "1", "In none": "2" };
    expect(await figuresIn(side)).toMatchObject(served);
    await side.getByText("Figures for each step").click();
    await shows(() => cells("in each step", "2026"), ["9", "9", "16"]);

    await type(page, "Budget, to", "900");
    await side.getByRole("combobox", { name: "Runs" }).selectOption("100,000");
    await press("Try the ranges");
    await side.getByText("of 100,000 runs").waitFor();
    await press("Cancel");
    await side.getByText("The scenario has changed since").waitFor();
    expect(await figuresIn(side)).toMatchObject(served);
    await page.locator(".map-pane").getByText("Out of date").waitFor();
    expect(await hoverMiddle(".map", 62)).toEqual({ Pump: "100% of runs" });
    expect(await legend().innerText()).toContain("Every run");
  });

  test("two maps move as one", async () => {
    await press("Best plan");
    expect(await hoverMiddle(".second-map")).toMatchObject({ Ranked: "9" });
    // The first map follows the second, which this moves by 100 pixels.
    await page.locator(".second-map canvas").press("ArrowLeft");
    const { x, y, width, height } = await page.locator(".map").boundingBox();
    await shows(async () => {
      await page.mouse.move(x + width / 2 + 100, y + height / 2, { steps: 2 });
      return page.getByRole("tooltip").locator("strong").allInnerTexts();
    }, ["a"]);
    await press("Uncertainty");
  });

  test("other data drops the results, and without locations the surest places are listed", async () => {
    const repeated = files["pumps.yaml"]
      .replace(", x: lon, y: lat", "")
      .replace("name: Pumps", "name: Nowhere\nuncertain: { budget: { uniform: [80, 120] } }")
      .replace("name: pump,", "name: pump, lifetime: 1, set: { cost: cost + 1 },");
    await drop(page, { "pumps.yaml": repeated, "pumps.csv": "id,cost,saving\na,60,9\nb,50,7\n" });
    await page.getByText("Nothing here has a location").waitFor();
    expect(await side.getByRole("table").count()).toBe(0);
    await side.getByRole("combobox", { name: "Runs" }).selectOption("20");
    await press("Try the ranges");
    await shows(() => cells("Chosen most often", "b 25%"), ["25%"]);
    expect(await saved("Save the whole list")).toMatch(/\bb,,0\.25/);
  });

  test("a plan that is beyond the optimiser offers a smaller question", async () => {
    await press("Best plan");
    await side.getByLabel("Target").selectOption("None");
    await press("Find the best plan");
    await press("Try 2026 alone");
    await shows(() => cells("Totals", CARBON), ["9", "9", "same"]);
    await side.getByText("Up to 2026", { exact: false }).last().waitFor();
    expect(problems).toEqual([]);
  });
});
