import { fileURLToPath } from "node:url";
import { launchChromium, openPage, serveSite } from "@ism/dev/chromium";
import { settled } from "./page.js";

/** Opens the built industry page from a sub-path, with the network cut off. */
export async function openIndustry() {
  const site = await serveSite(fileURLToPath(new URL("../dist", import.meta.url)), {
    base: "/a/b/",
  });
  const browser = await launchChromium();
  const opened = await openPage(browser, `${site.url}industry.html`);
  await settled(opened.page);
  return { ...opened, close: () => browser.close().then(site.close) };
}
