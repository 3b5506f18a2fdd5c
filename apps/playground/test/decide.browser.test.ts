import { hasChromium } from "@ism/dev/chromium";
import { readFile } from "node:fs/promises";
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

async function mapOpens(name) {
  await press(`Enlarge the ${name}`);
  const image = page.getByRole("dialog").getByRole("img");
  await shows(() => image.evaluate(({ naturalWidth }) => naturalWidth), 1000);
  const fitted = (await image.boundingBox()).width;
  await press("Zoom in");
  await shows(async () => (await image.boundingBox()).width > 1.5 * fitted, true);
  await press("Show all");
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    side.getByText("Save as SVG").click(),
  ]);
  expect(saved.suggestedFilename()).toBe(`${name.replaceAll(" ", "-")}.svg`);
  expect(await readFile(await saved.path(), "utf8")).toMatch(/^<svg.*<\/svg>\s*$/s);
  await page.keyboard.press("Escape");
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
    await mapOpens("difference map");
    await press("Go back to A");
    await side.getByText("A is pinned").waitFor();
    expect(await page.getByLabel("Budget", { exact: true }).inputValue()).toBe("100");
    await press("Unpin");
  });

  test("the best plan stands beside the ranked one, and outlives a target out of reach", async () => {
    await press("Best plan");
    await press("Find the best plan");
    await shows(() => cells("Totals", CARBON), ["9", "12", "+3"]);
    await side.getByText("None can give more than 12").waitFor();
    // In part, one more unit of money buys a fiftieth of b.
    expect((await figuresIn(side)).Money).toBe("+0.14");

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
    await side.getByLabel("Runs").selectOption("100,000");
    await press("Try the ranges");
    await side.getByText("of 100,000 runs").waitFor();
    await press("Cancel");
    await side.getByText("The scenario has changed since").waitFor();
    expect(await figuresIn(side)).toMatchObject(served);
    await mapOpens("no-regret map");
    expect(problems).toEqual([]);
  });
});
