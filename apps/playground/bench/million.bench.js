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

/** Notes each state of the page's progress bar. */
function watch() {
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

/**
 * The longest task of the page's own thread, in milliseconds: by the clock, and by the thread's use of
 * the processor. Without a GPU, the first includes waiting for the map to be drawn in software.
 */
function longestTask(trace) {
  const events = JSON.parse(trace).traceEvents;
  const threads = new Set(
    events.filter(({ args }) => args?.name === "CrRendererMain").map(({ tid }) => tid),
  );
  const tasks = events.filter(({ name, tid }) => name === "RunTask" && threads.has(tid));
  assert(tasks.some(({ tdur }) => tdur > 0));
  const longest = (key) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  return { pause: longest("dur"), work: longest("tdur") };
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

    const browser = page.context().browser();
    const worst = { pause: 0, work: 0 };
    async function stage(title, act) {
      await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
      const start = performance.now();
      await act();
      const time = Math.round(performance.now() - start);
      const { pause, work } = longestTask(await browser.stopTracing());
      Object.assign(worst, {
        pause: Math.max(worst.pause, pause),
        work: Math.max(worst.work, work),
      });
      console.log(`  ${title}: ${time} ms; longest pause ${pause} ms, longest work ${work} ms`);
    }

    await stage("Opened, and cancelled while reading", async () => {
      await openFiles(page, path);
      await page.locator(".notices progress[value]").waitFor({ state: "attached" });
      await page.locator(".notices button").dispatchEvent("click");
      await page.locator(".notices progress").waitFor({ state: "detached" });
      assert.match(await page.locator("h1").innerText(), /Europe/);
    });
    // In one trace, as the work would carry on between two.
    await stage("From opening the file to its map and preview", async () => {
      const start = performance.now();
      const reach = async (title, waiting) => {
        await waiting;
        console.log(`  ${title} after ${Math.round(performance.now() - start)} ms`);
      };
      await openFiles(page, path);
      await reach("Read and drafted", page.getByText("This is a first draft").waitFor());
      await reach("Run", page.locator("main[aria-busy=false]").waitFor());
      await reach("Mapped", settled(page));
      await page.getByText("All 1,000,000 places can be put on the map").waitFor();
    });
    const bars = await page.evaluate(() => globalThis.shares.size);
    console.log(`Loads, runs and maps, with ${bars} steps of progress: ${verdict(bars > 1)}`);

    await page.getByRole("tab", { name: "Plan" }).click();
    await settled(page);
    const slider = page.getByLabel("Budget, slider");
    await stage("Slider moved and the map drawn", async () => {
      const time = await timeMove(slider, 0.8 * Number(await slider.inputValue()));
      console.log(`  Handed to the map after ${Math.round(time)} ms`);
      await settled(page);
    });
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
      await settled(page);
    });
    console.log(
      `Longest pause of the page, with its waits for software drawing: ${worst.pause} ms`,
    );
    console.log(
      `Longest work of the page's thread: ${worst.work} ms, target ${MOST_PAUSE_MS}: ${verdict(worst.work <= MOST_PAUSE_MS)}`,
    );
  });
} finally {
  await rm(folder, { recursive: true });
}
