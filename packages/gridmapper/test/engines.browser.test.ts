import { fileURLToPath } from "node:url";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";
import GLPK from "glpk.js/node";
import { expect, onTestFinished, test } from "vitest";
import { layouts } from "./page/layouts.js";

test.skipIf(!hasChromium)(
  "Chromium and Node give the same bits, each with its own glpk.js",
  async () => {
    const site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
    onTestFinished(site.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { page, problems } = await openPage(browser, site.url);
    const inBrowser = JSON.parse(await page.evaluate("layouts()"));
    expect(inBrowser.proven.meta).toMatchObject({ solver: "mip", errorBound: 0 });
    expect(inBrowser).toEqual(JSON.parse(await layouts(await GLPK())));
    expect(problems).toEqual([]);
  },
);
