import { mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasChromium } from "@ism/dev/chromium";
import { expect, onTestFinished, test } from "vitest";
import { homes } from "./homes.js";
import { BUILT, drop, openEmptyPlayground, settled } from "./page.js";

/** A tile server that answers as `tiles` says, and notes what it is asked. */
async function serveTiles() {
  const tiles = { host: "", asked: [], status: 200, picture: undefined };
  const server = createServer(({ url }, response) => {
    tiles.asked.push(url);
    const headers = { "access-control-allow-origin": "*", "cache-control": "no-store" };
    response.writeHead(tiles.status, headers).end(tiles.picture);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(tiles, { host: `127.0.0.1:${server.address().port}` });
}

/** The site as it would be built for that server. */
async function siteFor(host) {
  const folder = await mkdtemp(join(tmpdir(), "ism-streets-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const name of ["assets", "icon.svg"]) await symlink(join(BUILT, name), join(folder, name));
  const html = await readFile(join(BUILT, "index.html"), "utf8");
  const ours = html.replaceAll("https://tile.openstreetmap.org", `http://${host}`);
  await writeFile(join(folder, "index.html"), ours);
  return folder;
}

test.skipIf(!hasChromium)(
  "the street map is fetched only when asked for, and says if it fails",
  async () => {
    const tiles = await serveTiles();
    const { page, problems, close } = await openEmptyPlayground({
      built: await siteFor(tiles.host),
    });
    onTestFinished(close);
    await page.route(`http://${tiles.host}/**`, (route) => route.continue());
    await drop(page, homes);
    await page.getByRole("heading", { name: "Homes" }).waitFor();
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const ground = () =>
      settled(page).then(() => page.screenshot({ clip: { x: 300, y: 200, width: 8, height: 8 } }));
    tiles.picture = await page.locator(".play").screenshot();
    const plain = await ground();

    await press("Basemap");
    const words = await page.getByRole("group", { name: "Basemap" }).innerText();
    expect(words).toContain(`from ${tiles.host}, which will see`);
    expect(tiles.asked).toEqual([]);
    const streets = page.getByLabel("Show an online street map");
    const credit = page.getByRole("link", { name: "© OpenStreetMap contributors" });
    await streets.check();
    await credit.waitFor();
    await expect.poll(async () => plain.equals(await ground()), { timeout: 20_000 }).toBe(false);
    expect(tiles.asked[0]).toMatch(/^\/\d+\/\d+\/\d+\.png$/);

    tiles.status = 404;
    await page.keyboard.press("Escape");
    await press("Zoom in");
    await page.getByText("street map could not be loaded").waitFor();
    await press("Basemap");
    await streets.uncheck();
    await credit.waitFor({ state: "detached" });
    expect(await page.getByText("street map could not").count()).toBe(0);
    expect(problems.filter((problem) => !problem.includes("404"))).toEqual([]);
  },
  90_000,
);
