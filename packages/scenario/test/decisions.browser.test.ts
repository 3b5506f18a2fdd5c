import { fileURLToPath } from "node:url";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";
import { expect, onTestFinished, test } from "vitest";
import { decide } from "./page/decide.js";

test.skipIf(!hasChromium)(
  "a Web Worker sweeps, optimises and compares to the same bytes as Node",
  async () => {
    const site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
    onTestFinished(site.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { page, problems } = await openPage(browser, site.url);

    const [inPage, inNode] = await Promise.all([page.evaluate("window.decided"), decide()]);
    expect(inPage).toEqual(inNode);
    expect(inNode.gained).toBeGreaterThan(0);
    expect(problems).toEqual([]);
  },
);
