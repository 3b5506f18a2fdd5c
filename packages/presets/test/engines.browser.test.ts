import { join } from "node:path";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";
import { expect, test } from "vitest";
import { leasedRoofs } from "./page/leased-roofs.js";
import { packageRoot } from "./support/node.js";

test.skipIf(!hasChromium)("a run gives the same bytes in Chromium as in Node", async () => {
  const expected = leasedRoofs();
  expect(JSON.parse(expected)[2027].length).toBeGreaterThan(500);
  const [site, browser] = await Promise.all([
    servePage(join(packageRoot, "test/page")),
    launchChromium(),
  ]);
  try {
    const { page, problems } = await openPage(browser, site.url);
    expect([await page.evaluate("leasedRoofs()"), problems]).toEqual([expected, []]);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
});
