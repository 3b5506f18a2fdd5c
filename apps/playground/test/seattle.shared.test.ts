import { readFile } from "node:fs/promises";
import { hasChromium } from "@ism/dev/chromium";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { drop, figuresIn, filesAt, openEmptyPlayground, settled, type } from "./page.js";
import { commandSummary, exactTotals } from "./totals.js";

const BUILDINGS = sharedPath("data/stock/seattle/2016-building-energy-benchmarking.csv");
const DISTRICTS = sharedPath("data/stock/seattle/city-council-districts.geojson");

async function numbersIn(locator) {
  const figures = Object.entries(await figuresIn(locator));
  return Object.fromEntries(
    figures.map(([term, text]) => [term, Number(text.replaceAll(",", ""))]),
  );
}

/** The plan that the forms are given below, worked out with none of ISM's code. */
function plainPlan(csv: string) {
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replace(/"[^"]*"/g, "text").split(","));
  const cell = (row: string[], name: string) => row[header.indexOf(name)];
  const eligible = rows
    .map((row) => ({
      built: Number(cell(row, "YearBuilt")),
      kind: cell(row, "BuildingType"),
      floor: Number(cell(row, "PropertyGFATotal")),
      emissions: Number(cell(row, "TotalGHGEmissions")),
      district: cell(row, "CouncilDistrictCode"),
    }))
    .filter(
      ({ built, kind, emissions }) => built < 1980 && kind === "NonResidential" && emissions > 20,
    )
    .sort((a, b) => b.emissions / b.floor - a.emissions / a.floor);
  const done = new Set();
  const totals = { cost: 0, carbon: 0 };
  for (let year = 2030; year <= 2034; year++) {
    let money = 25_000_000;
    const crews = {};
    for (const building of eligible) {
      const { floor, emissions, district } = building;
      crews[district] ??= 8;
      if (done.has(building) || 9 * floor > money || crews[district] === 0) continue;
      done.add(building);
      money -= 9 * floor;
      crews[district]--;
      totals.cost += 9 * floor;
      totals.carbon += 0.3 * emissions;
    }
  }
  return { eligible: eligible.length, events: done.size, ...totals };
}

describe.skipIf(!hasShared || !hasChromium)("Seattle's buildings", () => {
  let page, problems, close;
  beforeAll(async () => {
    ({ page, problems, close } = await openEmptyPlayground());
    page.setDefaultTimeout(30_000);
  });
  afterAll(() => close());

  const field = (label: string) => page.getByLabel(label, { exact: true });
  const choose = (label: string, option: string) => field(label).selectOption(option);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const download = async (name) =>
    (await Promise.all([page.waitForEvent("download"), press(name)]))[0].path();

  test("become a plan through the forms, whose export gives the same totals in the command", async () => {
    await drop(page, await filesAt(BUILDINGS, DISTRICTS));
    await page.getByText("These results come from a made-up rule").waitFor();
    await press("Next: say what could be done");
    await press("Retrofit");
    await page.getByText(/^It reaches [1-9]/).waitFor();

    expect(await field("Column 1").inputValue()).toBe("YearBuilt");
    await type(page, "Value 1", "1980");
    await press("Add a condition");
    await choose("Column 2", "BuildingType");
    await choose("Value 2", "NonResidential");
    await press("Add a condition");
    await choose("Column 3", "TotalGHGEmissions");
    await choose("Comparison 3", "is more than");
    await type(page, "Value 3", "20");
    await choose("Rank by", "The order of the rows");
    await choose("Rank by", "TotalGHGEmissions");
    await choose("Divided by", "PropertyGFATotal");
    await choose("Use of money, multiplied by", "× NumberofFloors");
    await type(page, "Use of money", "9");
    await choose("Use of money, multiplied by", "× PropertyGFATotal");
    await type(page, "Outcome carbon", "0.3");

    await press(/^Money .* a year$/);
    await type(page, "Amount", "25,000,000");
    await press("Add a capacity");
    await type(page, "Name", "crews");
    await type(page, "Amount", "8");
    await choose("Renewed", "Each year");
    await choose("A separate amount for each", "area");
    await page.getByRole("checkbox", { name: "Retrofit" }).check();
    await type(page, "To", "2034");
    await type(page, "From", "2030");
    await type(page, "Title of the plan", "Older offices first");
    await press(/^Retrofit .* delivered$/);
    await settled(page);

    const plain = plainPlan(await readFile(BUILDINGS, "utf8"));
    expect(await page.locator(".eligible").innerText()).toContain(`${plain.eligible} of 3,376`);
    await page.getByRole("tab", { name: "Plan" }).click();
    expect(await field("Budget (assumed), slider").inputValue()).toBe("25000000");
    expect(await exactTotals(page, "Older offices first")).toEqual({
      Interventions: plain.events,
      Cost: plain.cost,
      "Carbon saved": expect.closeTo(plain.carbon, 5),
    });
    expect(await readFile(await download("Save the report"), "utf8")).toContain(
      "Older offices first",
    );

    await press("Save");
    const { events, totals, interventions } = commandSummary(await download(/^Project/));
    await page.keyboard.press("Escape");
    expect({ events, ...totals }).toEqual({
      events: plain.events,
      cost: plain.cost,
      carbon: expect.closeTo(plain.carbon, 5),
    });
    expect(Object.keys(interventions.retrofit.reasons)).toEqual(
      expect.arrayContaining(["limit:money", "limit:crews"]),
    );
    expect(problems).toEqual([]);
  });

  test("show the expected totals under a written scenario", async () => {
    const expected = JSON.parse(
      await readFile(sharedPath("scenarios/seattle-retrofit.expected.json"), "utf8"),
    );
    await drop(
      page,
      await filesAt(sharedPath("scenarios/seattle-retrofit.yaml"), BUILDINGS, DISTRICTS),
    );
    await exactTotals(page, "Seattle retrofits");
    expect(await page.locator(".about").innerText()).toContain(
      `${expected.entities.toLocaleString("en")} places`,
    );

    const { heatPump, fabric } = expected.interventions;
    const groups = { "Whole plan": expected, "Heat pump": heatPump, Fabric: fabric };
    for (const [title, { events, totals }] of Object.entries(groups)) {
      expect(await numbersIn(page.getByLabel(`Exact totals: ${title}`))).toEqual({
        Interventions: events,
        Cost: totals.cost,
        Carbon: totals.carbon,
      });
    }

    expect(await numbersIn(page.locator(".bars").first())).toEqual({
      "Heat pump": heatPump.events,
      "Had no fabric": heatPump.reasons.requires,
      "Grid limit": heatPump.reasons["limit:grid"],
      "Not eligible": heatPump.reasons.filter,
    });

    let soFar = 0;
    for (const [index, events] of Object.values<number>(expected.eventsByStep).entries()) {
      await page.getByLabel("Year", { exact: true }).fill(String(index));
      soFar += events;
      expect((await numbersIn(page.locator(".totals"))).Interventions).toBe(soFar);
    }
    expect(problems).toEqual([]);
  });
});
