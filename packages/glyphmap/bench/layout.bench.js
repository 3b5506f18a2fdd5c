import { seededRandom } from "@ism/core";
import { machine, measure, spread } from "@ism/dev/bench";
import { layoutGlyphs } from "../dist/index.js";

function rowsFor(glyphs) {
  const random = seededRandom(1);
  return Array.from({ length: glyphs }, (_, id) => {
    const [lon, lat] = [random() * 40 - 10, random() * 30 + 35];
    return Array.from({ length: 12 }, (_, month) => ({ id, lon, lat, month, value: random() }));
  }).flat();
}

const channels = { key: "id", xMajor: "lon", yMajor: "lat", xMinor: "month", high: "value" };
const cases = {
  "Default size": () => channels,
  // Glyphs cover the same share of the map at either number, so as many of them overlap.
  "Merged overlaps": (glyphs) => ({
    ...channels,
    width: 20 / Math.sqrt(glyphs),
    mergeOverlaps: true,
  }),
};
const [few, many] = [10_000, 100_000];
const target = (many * Math.log(many)) / (few * Math.log(few));

/** Elapsed time, and the median processor time, which other work on the machine disturbs less. */
async function time(work) {
  const used = [];
  const elapsed = await measure(
    () => {
      const before = process.cpuUsage();
      work();
      const { user, system } = process.cpuUsage(before);
      used.push((user + system) / 1000);
    },
    { runs: 3 },
  );
  return { ...elapsed, processor: used.slice(1).sort((a, b) => a - b)[1] };
}

console.log(machine());
for (const [name, optionsFor] of Object.entries(cases)) {
  const times = [];
  for (const glyphs of [few, many]) {
    const rows = rowsFor(glyphs);
    const taken = await time(() => layoutGlyphs(rows, optionsFor(glyphs)));
    console.log(
      `${name}, ${glyphs.toLocaleString("en")} glyphs of 12 rows: ${spread(taken)}, processor ${Math.round(taken.processor)} ms`,
    );
    times.push(taken);
  }
  const [growth, processor] = ["median", "processor"].map(
    (kind) => times[1][kind] / times[0][kind],
  );
  console.log(
    `${name}: growth ${growth.toFixed(1)}× (processor ${processor.toFixed(1)}×), target ${target.toFixed(1)}× (n log n): ${growth <= target ? "met" : "MISSED"}`,
  );
}
