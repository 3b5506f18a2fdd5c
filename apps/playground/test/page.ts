import { basename } from "node:path";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { launchChromium, openPage, serveSite } from "@ism/dev/chromium";
import { examples } from "@ism/examples";

export const BUILT = fileURLToPath(new URL("../dist", import.meta.url));

async function visit(path: string, { built = BUILT, ...options }) {
  const site = await serveSite(built, { base: "/some/where/" });
  const browser = await launchChromium();
  const { page, problems } = await openPage(browser, site.url + path, options);
  return {
    page,
    problems,
    url: site.url,
    requested: site.requested,
    close: () => browser.close().then(site.close),
  };
}

/**
 * Opens the built site from a sub-path, with the network cut off, and waits for the example.
 * `options` are those of a browser context, such as `hasTouch`.
 */
export async function openPlayground(options = {}) {
  const visited = await visit("", options);
  await visited.page.locator("h1").waitFor();
  return visited;
}

/**
 * The same in half the time, for a test that brings its own files. As on a slow connection, the
 * example has not arrived, and it does not until the page is reloaded.
 */
export async function openEmptyPlayground(options = {}) {
  const visited = await visit("icon.svg", options);
  const { page, url } = visited;
  await page.route(`**/${examples[0].id}-*.js`, () => {}, { times: 1 });
  await page.goto(url);
  await page.locator(".map canvas").first().waitFor();
  return visited;
}

/** Waits until nothing is running and the map has been drawn. */
export const settled = (page) => page.locator("main[aria-busy=false] [data-drawn=true]").waitFor();

/** Drops files, given as contents by name, as from a file manager. */
export async function drop(page, files: Record<string, string | Uint8Array>) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString("base64"),
  ]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries) {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      transfer.items.add(new File([bytes], name));
    }
    return transfer;
  }, encoded);
  for (const type of ["dragenter", "drop"])
    await page.dispatchEvent("main", type, { dataTransfer });
}

export const filesAt = async (...paths: string[]) =>
  Object.fromEntries(
    await Promise.all(paths.map(async (path) => [basename(path), await readFile(path)])),
  );

/** The terms in a part of the page, each with the text that follows it. */
export const figuresIn = (locator): Promise<Record<string, string>> =>
  locator
    .locator("dt")
    .evaluateAll((terms) =>
      Object.fromEntries(terms.map((dt) => [dt.textContent, dt.nextSibling.textContent.trim()])),
    );

export async function type(page, label: string, text: string) {
  const box = page.getByLabel(label, { exact: true });
  await box.fill(text);
  await box.press("Enter");
}
