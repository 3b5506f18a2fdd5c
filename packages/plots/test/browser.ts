import { fileURLToPath } from "node:url";
import { launchChromium, openPage, servePage } from "@ism/dev/chromium";

/** Serves the test page and starts a browser. `open` gives a fresh page with ways to point at its plots. */
export async function startBrowser() {
  const site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
  const browser = await launchChromium();
  return {
    close: () => browser.close().then(site.close),
    async open(options = {}) {
      const { page, problems } = await openPage(browser, site.url, {
        viewport: { width: 1600, height: 1000 },
        ...options,
      });
      /** Where a place in the data of `window[name]`, mounted in the element of that id, is on the page. */
      const at = (name, x, y) =>
        page.evaluate(
          ([name, x, y]) => {
            const { left, top } = document.querySelector(`#${name} canvas`).getBoundingClientRect();
            const [across, down] = (window[name].plots?.graph ?? window[name]).toScreen(x, y);
            return [left + across, top + down];
          },
          [name, x, y],
        );
      async function drag([start, ...path], button = "left") {
        await page.mouse.move(...start);
        await page.mouse.down({ button });
        for (const place of path) await page.mouse.move(...place, { steps: 2 });
        await page.mouse.up({ button });
      }
      async function holding(key, action) {
        await page.keyboard.down(key);
        await action();
        await page.keyboard.up(key);
      }
      return { page, problems, at, drag, holding };
    },
  };
}
