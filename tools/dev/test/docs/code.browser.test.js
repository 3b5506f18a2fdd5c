import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasChromium, launchChromium, openPage, servePage } from "../../src/chromium.js";
import { blocksOf, pages, shows } from "./pages.js";
import { scratchProject } from "./scratch.js";
import { isScript, writeScripts } from "./scripts.js";

/** What the pages take as given: a MapLibre `map` that has loaded, and the elements that they name. */
const pageFor = (blocks) => `<!doctype html>
<link rel="icon" href="data:," />
<style>div[id] { width: 400px; height: 300px }</style>
<div id="maplibre"></div><div id="map"></div><div id="plot"></div>
<script type="module">
  import * as maplibregl from "maplibre-gl";
  import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";

  maplibregl.setWorkerUrl(workerUrl);
  const style = { version: 8, sources: {}, layers: [] };
  window.map = new maplibregl.Map({ container: "maplibre", style, center: [0, 52], zoom: 4 });
  const loaded = map.once("load");
  const blocks = { ${blocks.map(({ name, file }) => `"${name}": () => import("${file}")`).join()} };

  console.log = (...parts) => printed.push(parts);
  window.run = async (name) => {
    await loaded;
    await blocks[name]();
    // A layer that cannot draw fails only in the next frame.
    map.redraw();
    return printed;
  };
</script>`;

describe.skipIf(!hasChromium)("the manual's code for a page", () => {
  const folder = scratchProject();
  const blocks = pages
    .flatMap((page) => writeScripts(blocksOf(page).filter(isScript), join(folder, "scripts", page)))
    .filter(({ language }) => language === "js browser");

  let site, browser, page, problems;
  beforeAll(async () => {
    writeFileSync(join(folder, "index.html"), pageFor(blocks));
    [site, browser] = await Promise.all([servePage(folder), launchChromium()]);
    ({ page, problems } = await openPage(browser, site.url));
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  test.each(blocks)("$name runs, and prints what the page shows", async ({ name, shown }) => {
    const lines = await page.evaluate((name) => window.run(name), name);
    const printed = lines.map((parts) => format(...parts)).join("\n");
    expect(problems.splice(0)).toEqual([]);
    expect(shows(shown, printed), `It printed:\n${printed}`).toBe(true);
  });
});
