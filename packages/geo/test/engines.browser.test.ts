import { fileURLToPath } from "node:url";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";
import { expect, onTestFinished, test } from "vitest";
import { figures } from "./page/figures.js";

test.skipIf(!hasChromium)("Chromium and Node give the same bits", async () => {
  const site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, problems } = await openPage(browser, site.url);
  expect(await page.evaluate("figures()")).toEqual(figures());
  expect(problems).toEqual([]);
});
