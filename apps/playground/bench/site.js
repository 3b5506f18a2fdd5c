// What the playground's benchmarks share.
import { fileURLToPath } from "node:url";
import { machine } from "@ism/dev/bench";
import { launchChromium, openPage, serveSite } from "@ism/dev/chromium";

export const verdict = (isMet) => (isMet ? "met" : "MISSED");

/** Waits until nothing is running and the map has been drawn. */
export const settled = (page) => page.locator("main[aria-busy=false] [data-drawn=true]").waitFor();

/** Runs `work` with the built site served and a browser open. `visit()` opens the page on its example. */
export async function withSite(work) {
  const site = await serveSite(fileURLToPath(new URL("../dist", import.meta.url)));
  const browser = await launchChromium();
  console.log(`${machine()}, Chromium ${browser.version()}`);
  let problems = [];
  async function visit() {
    const opened = await openPage(browser, site.url);
    ({ problems } = opened);
    opened.page.setDefaultTimeout(300_000);
    await opened.page.locator("h1").waitFor();
    await settled(opened.page);
    return opened.page;
  }
  try {
    await work(visit, site.requested);
    if (problems.length > 0) throw new Error(problems.join("\n"));
  } finally {
    await browser.close();
    await site.close();
  }
}

export const openFiles = (page, paths) =>
  page.locator("input[type=file]").first().setInputFiles(paths);

/**
 * Moves a slider, and gives the milliseconds on the page's clock until the run is over, the map has
 * been handed its colours and the panels are up to date. That is all the script of both threads, with
 * the waits between them; only the GPU's drawing is left out.
 */
export const timeMove = (slider, value) =>
  slider.evaluate(
    (input, to) =>
      new Promise((resolve, reject) => {
        const main = document.querySelector("main");
        const totals = () => document.querySelector(".totals").textContent;
        const before = totals();
        const observer = new MutationObserver(() => {
          if (main.ariaBusy !== "false") return;
          const time = performance.now() - start;
          observer.disconnect();
          const isHanded = document.querySelector("[data-drawn]").dataset.drawn === "false";
          if (isHanded && totals() !== before) resolve(time);
          else reject(new Error("The move did not reach the map and the totals."));
        });
        observer.observe(main, { attributeFilter: ["aria-busy"] });
        const start = performance.now();
        input.value = to;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }),
    value,
  );
