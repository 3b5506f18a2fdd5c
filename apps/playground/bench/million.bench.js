// A generated CSV of a million homes, opened as a user would, with no scenario.
import assert from "node:assert";
import { mkdtemp, open, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededRandom } from "@ism/core";
import { hasChromium } from "@ism/dev/chromium";
import { openFiles, settled, timeMove, verdict, withSite } from "./site.js";

if (!hasChromium) process.exit();

const ROWS = 1_000_000;
const MOST_PAUSE_MS = 500;

async function writeHomes(path) {
  const random = seededRandom(1);
  const between = (least, most) => least + (most - least) * random();
  const whole = (least, most) => Math.floor(between(least, most));
  const towns = Array.from({ length: 200 }, () => [
    between(-3, 1),
    between(51, 54),
    between(0.02, 0.2),
  ]);
  const file = await open(path, "w");
  await file.write("id,town,fuel,built,floor area,cost,carbon saving,lon,lat\n");
  for (let start = 0; start < ROWS; start += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, i) => {
      const town = whole(0, towns.length);
      const [lon, lat, size] = towns[town];
      const near = (centre) => (centre + size * (random() + random() + random() - 1.5)).toFixed(5);
      const area = Math.round(40 / (1 - random()) ** 0.6);
      const fuel = ["gas", "gas", "oil", "electric"][whole(0, 4)];
      const amounts = [
        whole(1850, 2020),
        area,
        whole(2000, 20_000),
        (area * between(0.005, 0.03)).toFixed(2),
      ];
      return `${1e9 + start + i},Town ${town},${fuel},${amounts.join()},${near(lon)},${near(lat)}\n`;
    });
    await file.write(lines.join(""));
  }
  await file.close();
}

/** Notes the page's long tasks, and when each text first appears in its progress card. */
function watch() {
  globalThis.pauses = [];
  new PerformanceObserver((list) =>
    globalThis.pauses.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: "longtask" });
  globalThis.shares = new Set();
  new MutationObserver(() => {
    for (const bar of document.querySelectorAll(".notices progress[value]"))
      globalThis.shares.add(bar.position);
  }).observe(document.querySelector(".notices"), {
    subtree: true,
    childList: true,
    attributes: true,
  });
}

const folder = await mkdtemp(join(tmpdir(), "ism-million-"));
try {
  const path = join(folder, "homes.csv");
  await writeHomes(path);
  await withSite(async (visit) => {
    const page = await visit();
    const button = (name) => page.getByRole("button", { name, exact: true });
    const quiet = () =>
      page.locator(".explore [aria-busy=true]").first().waitFor({ state: "detached" });
    await page.evaluate(watch);
    console.log(
      `${ROWS.toLocaleString("en")} rows, ${Math.round((await stat(path)).size / 1e6)} MB`,
    );

    let longest = 0;
    async function stage(title, work) {
      const start = performance.now();
      const time = (await work()) ?? performance.now() - start;
      const pause = await page.evaluate(() => Math.max(0, ...globalThis.pauses.splice(0)));
      longest = Math.max(longest, pause);
      console.log(
        `  ${title}: ${Math.round(time)} ms, longest pause ${pause ? `${pause} ms` : "under 50 ms"}`,
      );
    }

    await stage("Read and drafted", async () => {
      await openFiles(page, path);
      await page.getByText("This is a first draft").waitFor();
    });
    await stage("Run", () => page.locator("main[aria-busy=false]").waitFor());
    await stage("Mapped", () => settled(page));
    await stage("Previewed", () =>
      page.getByText("All 1,000,000 places can be put on the map").waitFor(),
    );
    const bars = await page.evaluate(() => globalThis.shares.size);
    console.log(`Loads, runs and maps, with ${bars} steps of progress: ${verdict(bars > 1)}`);

    await page.getByRole("tab", { name: "Plan" }).click();
    await settled(page);
    const slider = page.getByLabel("Budget, slider");
    await stage("Slider to map", async () =>
      timeMove(slider, 0.8 * Number(await slider.inputValue())),
    );
    await stage("Drawn again", () => settled(page));
    await stage("Plots and table opened", async () => {
      await button("Plots and table").click();
      await page.locator(".plot-canvas canvas").nth(1).waitFor();
      await quiet();
    });
    await stage("Table scrolled to its end", async () => {
      await page.locator(".entity-table tbody button").first().press("End");
      await page.locator(`.entity-table [aria-rowindex="${ROWS + 1}"]`).waitFor();
    });
    await stage("Table sorted", async () => {
      await page.locator(".entity-table thead button").nth(1).click();
      await page.locator('.entity-table [aria-busy=false] [aria-rowindex="2"]').waitFor();
    });
    await stage("All selected on the map", async () => {
      await page.locator(".maplibregl-canvas").press("Enter");
      assert.match(await page.locator(".targeting strong").innerText(), /^1,000,000 /);
    });
    console.log(
      `Longest pause of the page: ${longest} ms, target ${MOST_PAUSE_MS}: ${verdict(longest <= MOST_PAUSE_MS)}`,
    );
  });
} finally {
  await rm(folder, { recursive: true });
}
