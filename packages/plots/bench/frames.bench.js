// Frame times in Chromium for a scatterplot and three linked histograms: the time from one frame to
// the next while something changes in every frame. The display's refresh makes 16.7 ms the least.
/* global plots, box, painted, seededRandom */
import { fileURLToPath } from "node:url";
import { machine, spread } from "@ism/dev/bench";
import { hasChromium, launchChromium, openPage, servePage } from "@ism/dev/chromium";

async function timeFrames(count) {
  const random = seededRandom(1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const [x, y, ...others] = Array.from({ length: 5 }, () =>
    Float64Array.from({ length: count }, normal),
  );
  const shared = { linkingGroup: "bench", showScales: true };
  const plot = plots.scatter({ x, y, ...shared }).mount(box("plot", 640, 480));
  const bars = others.map((values) =>
    plots.histogram({ x: values, ...shared }).mount(box("", 400, 220)),
  );
  await painted();
  async function time(frames, change) {
    const times = [];
    for (let frame = -3; frame < frames; frame++) {
      const start = performance.now();
      change(frame);
      await painted();
      if (frame >= 0) times.push(performance.now() - start);
    }
    times.sort((a, b) => a - b);
    return { median: times[frames >> 1], min: times[0], max: times.at(-1) };
  }
  const brush = (at) => plot.brush({ x: [at, at + 1.5], y: [at, at + 1.5] });
  const results = {
    "brush drags": await time(31, (frame) => brush(-1 + frame / 50)),
    "brush jumps": await time(15, () => brush(3 * random() - 2.25)),
    pans: await time(15, (frame) => plot.set({ selectBy: "sweeping", panX: -6 + frame / 50 })),
  };
  for (const display of [plot, ...bars]) display.destroy();
  document.body.replaceChildren();
  return results;
}

if (hasChromium) {
  const site = await servePage(fileURLToPath(new URL("../test/page", import.meta.url)));
  const browser = await launchChromium();
  try {
    const { page } = await openPage(browser, site.url);
    console.log(`${machine()}; Chromium ${browser.version()}`);
    for (const count of [1e5, 1e6]) {
      for (const [name, timing] of Object.entries(await page.evaluate(timeFrames, count))) {
        console.log(`${count.toLocaleString("en")} points, ${name}: ${spread(timing)} a frame`);
      }
    }
  } finally {
    await browser.close();
    await site.close();
  }
}
