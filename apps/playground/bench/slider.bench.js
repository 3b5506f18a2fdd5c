// From a slider's move to new results on the map, on England's 33,755 neighbourhoods.
import assert from "node:assert";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { compare, timing } from "@ism/dev/bench";
import { hasChromium } from "@ism/dev/chromium";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { readDataset } from "@ism/io";
import { parseScenario } from "@ism/scenario";
import { openFiles, settled, timeMove, withSite } from "./site.js";

if (!hasChromium || !hasShared) process.exit();

const COSTS = [8000, 10_000, 7000, 11_000, 8500, 9500, 7500];

const path = sharedPath("scenarios", "england-insulation.yaml");
const scenario = parseScenario(await readFile(path));
const paths = scenario.files.map((file) => join(dirname(path), file));
const { sheet } = scenario.definition.entities;
const { table } = await readDataset(await readFile(paths[0]), { name: "england.xlsx", sheet });
const rows = table
  .toRows()
  .map((row) => [
    row["LSOA Code"],
    row.Region,
    row["Number of households"],
    row["Number of households in fuel poverty"],
  ]);

/**
 * The plain loop of the engine's benchmark, with this scenario's rules: each year, filter all, sort all
 * and serve in turn. It runs in the page, on object literals, and does nothing for the map or the reasons.
 */
function installPlainLoop(given) {
  const places = given.map(([id, region, households, homes]) => ({
    id,
    region,
    households,
    homes,
    done: false,
  }));
  const score = (place) => place.homes / place.households;
  const fits = (amount, budget) => amount <= budget * (1 + 1e-9);
  globalThis.plainLoop = (firstCost) => {
    const start = performance.now();
    const events = [];
    for (const place of places) place.done = false;
    for (let year = 2026; year <= 2050; year++) {
      const costPerHome = firstCost + ((6000 - firstCost) * (year - 2026)) / 24;
      const queue = places.filter((place) => !place.done && score(place) >= 0.1);
      queue.sort((a, b) => score(b) - score(a));
      const byRegion = new Map();
      let spent = 0;
      for (const place of queue) {
        const cost = place.homes * costPerHome;
        const regional = (byRegion.get(place.region) ?? 0) + cost;
        if (!fits(regional, 110e6) || !fits(spent + cost, 600e6)) continue;
        byRegion.set(place.region, regional);
        spent += cost;
        place.done = true;
        events.push({ id: place.id, year, cost, homes: place.homes });
      }
    }
    return { time: performance.now() - start, events: events.length };
  };
}

await withSite(async (visit) => {
  const page = await visit();
  await openFiles(page, [path, ...paths]);
  const slider = page.getByLabel("Cost per home in 2026, slider");
  await slider.waitFor();
  await page.evaluate(installPlainLoop, rows);

  for (const view of ["Areas", "Places"]) {
    await page.getByRole("button", { name: view, exact: true }).click();
    const [ours, baseline] = [[], []];
    // Turn and turn about, so that both meet the same load. The first of each warms up.
    for (const cost of [6500, ...COSTS]) {
      await settled(page);
      ours.push(await timeMove(slider, cost));
      await settled(page);
      const set = Number(await slider.inputValue());
      const plain = await page.evaluate((first) => globalThis.plainLoop(first), set);
      baseline.push(plain.time);
      const totals = await page.locator(".totals").innerText();
      assert.match(totals, new RegExp(`Interventions\\s+${plain.events.toLocaleString("en")}\\b`));
    }
    compare(`Slider to map, as ${view.toLowerCase()}, against one plain loop`, {
      baseline: timing(baseline.slice(1)),
      ours: timing(ours.slice(1)),
      target: 2,
    });
  }
});
