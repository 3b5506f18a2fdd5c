import assert from "node:assert";
import { fileURLToPath } from "node:url";
import { compare, machine, timing } from "@ism/dev/bench";
import { launchChromium, openPage, servePage } from "@ism/dev/chromium";

const site = await servePage(fileURLToPath(new URL("page", import.meta.url)));
const browser = await launchChromium();
try {
  console.log(`${machine()}, Chromium ${browser.version()}`);
  const { page } = await openPage(browser, site.url);
  await page.waitForFunction(() => window.bench);
  for (const [count, pitch] of [
    [100_000, 0],
    [1_000_000, 0],
    [1_000_000, 50],
  ]) {
    const times = await page.evaluate((args) => window.bench(...args), [count, pitch]);
    assert(times.same, "Both must give the same cells.");
    const [ours, title, full] = [
      timing(times.ours),
      `${count} points, pitch ${pitch}`,
      count === 1_000_000,
    ];
    const [first, second] = times.opening.map(Math.round);
    console.log(`${title}: first frame ${first} ms; second, which builds the tree, ${second} ms`);
    compare(`${title}, against map.project`, {
      baseline: timing(times.baseline),
      ours,
      target: full && 30,
    });
    compare(`${title}, against deck.gl`, { baseline: timing(times.deck), ours, target: full && 1 });
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
