import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

const executablePath =
  process.env.CHROMIUM_PATH ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** Whether a browser was found. Use as `describe.skipIf(!hasChromium)`. */
export const hasChromium = executablePath !== undefined;

if (!hasChromium) process.stderr.write("SKIPPED: this needs chromium on PATH, or CHROMIUM_PATH.\n");

export const launchChromium = () =>
  chromium.launch({
    executablePath,
    args: [
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

/**
 * Serves a built site on localhost, on a free port. Returns `{url, requested, close}`, where
 * `requested` gathers the paths that pages and their workers ask for.
 */
export async function serveSite(outDir, { base = "/" } = {}) {
  const server = await preview({
    configFile: false,
    logLevel: "error",
    base,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const requested = new Set();
  server.httpServer.prependListener("request", ({ url }) => requested.add(url.split("?")[0]));
  return { url: server.resolvedUrls.local[0], requested, close: () => server.close() };
}

/** Bundles the `index.html` in `root` with Vite and serves it. Returns `{url, close}`. */
export async function servePage(root, config = {}) {
  const outDir = await mkdtemp(join(tmpdir(), "ism-page-"));
  await build({
    configFile: false,
    logLevel: "error",
    root,
    worker: { format: "es" },
    ...config,
    build: { outDir, minify: false, ...config.build },
  });
  const site = await serveSite(outDir);
  const close = () => site.close().then(() => rm(outDir, { recursive: true }));
  return { url: site.url, close };
}

/**
 * Opens `url` with the rest of the network cut off. Returns `{page, problems}`, where `problems`
 * gathers console errors, uncaught exceptions and requests to other origins.
 */
export async function openPage(browser, url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  const problems = [];
  const { origin } = new URL(url);
  await context.route(
    (target) => target.origin !== origin,
    (route) => {
      problems.push(`Request to ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(url);
  return { page, problems };
}

/** Where to save a screenshot: the git-ignored `screenshots/` folder of the checkout. */
export const screenshotPath = (name) =>
  fileURLToPath(new URL(`../../../screenshots/${name}.png`, import.meta.url));
