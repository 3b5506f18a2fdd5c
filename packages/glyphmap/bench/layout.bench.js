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

const options = { key: "id", xMajor: "lon", yMajor: "lat", xMinor: "month", high: "value" };
console.log(machine());
const times = [];
for (const glyphs of [10_000, 100_000]) {
  const rows = rowsFor(glyphs);
  const time = await measure(() => layoutGlyphs(rows, options).width, { runs: 3 });
  console.log(`${glyphs.toLocaleString("en")} glyphs of 12 rows: ${spread(time)}`);
  times.push(time.median);
}
const growth = times[1] / times[0];
console.log(`Growth ${growth.toFixed(1)}×, n log n is 12.5×: ${growth <= 12.5 ? "met" : "MISSED"}`);
