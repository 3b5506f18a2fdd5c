import { readFile } from "node:fs/promises";
import { hasChromium, screenshotPath } from "@ism/dev/chromium";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { expect, onTestFinished, test } from "vitest";
import { drop, figuresIn, filesAt, openEmptyPlayground, settled } from "./page.js";

async function numbersIn(locator) {
  const figures = Object.entries(await figuresIn(locator));
  return Object.fromEntries(
    figures.map(([term, text]) => [term, Number(text.replaceAll(",", ""))]),
  );
}

test.skipIf(!hasShared || !hasChromium)("Seattle's files show the expected totals", async () => {
  const expected = JSON.parse(
    await readFile(sharedPath("scenarios/seattle-retrofit.expected.json"), "utf8"),
  );
  const { page, problems, close } = await openEmptyPlayground();
  onTestFinished(close);

  const files = await filesAt(
    sharedPath("scenarios/seattle-retrofit.yaml"),
    sharedPath("data/stock/seattle/2016-building-energy-benchmarking.csv"),
    sharedPath("data/stock/seattle/city-council-districts.geojson"),
  );
  await drop(page, files);
  await page.getByRole("heading", { name: "Seattle retrofits" }).waitFor();
  await settled(page);
  await page.screenshot({ path: screenshotPath("playground-seattle") });
  expect(await page.locator(".about").innerText()).toContain(
    `${expected.entities.toLocaleString("en")} places`,
  );

  await page.getByText("Exact totals").click();
  await page.getByLabel("Exact totals: Whole plan").waitFor();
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
