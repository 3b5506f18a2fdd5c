// A million rows in a scatterplot and three linked histograms, beside crossfilter2, with no drawing.
// Both sides select the same rows and read all three histograms' counts after every move.
import { deepStrictEqual } from "node:assert";
import { seededRandom } from "@ism/core";
import { compare, machine, measure } from "@ism/dev/bench";
import crossfilter from "crossfilter2";
import { histogram, scatter } from "../dist/index.js";

const ROWS = Number(process.argv[2] ?? 1e6);
const BINWIDTH = 0.2;
const random = seededRandom(1);
const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const [x, y, ...others] = Array.from({ length: 5 }, () =>
  Float64Array.from({ length: ROWS }, normal),
);
const records = Array.from(x, (_, i) => ({
  x: x[i],
  y: y[i],
  a: others[0][i],
  b: others[1][i],
  c: others[2][i],
}));

function ours() {
  const linkingGroup = "bench";
  // A square reaches equally far at its corners, so that a range filter can select the same rows.
  const plot = scatter({ x, y, glyph: "square", linkingGroup });
  const bars = others.map((values) =>
    histogram({ x: values, origin: 0, binwidth: BINWIDTH, linkingGroup }),
  );
  const reach = Math.sqrt(12 * plot.get("size")[0]) / 2;
  const [[x0, y0], [x1, y1]] = [plot.toData(0, 0), plot.toData(reach, -reach)];
  const counts = () => bars.map((one) => one.bins().map((bin) => bin.selected));
  return {
    rectangle([left, right, bottom, top]) {
      plot.brush({ x: [left + x1 - x0, right - x1 + x0], y: [bottom + y1 - y0, top - y1 + y0] });
      return counts();
    },
    bins([from, to]) {
      bars[0].brush({ x: [(from + 0.5) * BINWIDTH, (to - 0.5) * BINWIDTH] });
      return counts().slice(1);
    },
    clear: () => plot.set({ selectBy: "sweeping" }),
    destroy: () => [plot, ...bars].forEach((one) => one.destroy()),
  };
}

function baseline() {
  const all = crossfilter(records);
  const [byX, byY] = [all.dimension((row) => row.x), all.dimension((row) => row.y)];
  const dimensions = [(row) => row.a, (row) => row.b, (row) => row.c].map((of) =>
    all.dimension(of),
  );
  const groups = dimensions.map((dimension) =>
    dimension.group((value) => Math.floor(value / BINWIDTH)),
  );
  const counts = () => groups.map((group) => group.all().map((bin) => bin.value));
  return {
    rectangle([left, right, bottom, top]) {
      byX.filterRange([left, right]);
      byY.filterRange([bottom, top]);
      return counts();
    },
    bins([from, to]) {
      dimensions[0].filterRange([from * BINWIDTH, to * BINWIDTH]);
      return counts().slice(1);
    },
    clear: () => [byX, byY].forEach((dimension) => dimension.filterAll()),
  };
}

const square = (left, bottom) => [left, left + 1.5, bottom, bottom + 1.5];
const steps = (count, place) => Array.from({ length: count }, (_, i) => place(i));
const jumps = steps(8, () => square(3 * random() - 2.25, 3 * random() - 2.25));
// A fiftieth of a standard deviation is about a pixel.
const drags = steps(20, (i) =>
  square(-1 + 0.02 * Math.min(i, 20 - i), -1 + 0.02 * Math.min(i, 20 - i)),
);
const binJumps = steps(8, () => Math.floor(14 * random()) - 10).map((from) => [from, from + 6]);

const filled = (counts) => counts.map((bins) => bins.filter(Boolean));
function report(title, baseline, ours, target) {
  deepStrictEqual(ours.result.map(filled), baseline.result.map(filled));
  compare(title, { baseline, ours, target });
}

console.log(`${machine()}; ${ROWS.toLocaleString("en")} rows`);
// Setting up runs to the end of the first brush, since ISM builds its index only when it is needed.
let [theirs, mine] = [];
report(
  "Setting up",
  await measure(() => [(theirs = baseline()).rectangle(jumps[0])], { runs: 1, warmUps: 0 }),
  await measure(() => (mine?.destroy(), [(mine = ours()).rectangle(jumps[0])]), {
    runs: 3,
    warmUps: 0,
  }),
  5,
);
for (const [title, method, moves, target] of [
  ["8 jumps of the scatterplot's brush", "rectangle", jumps, 10],
  ["20 drags of one pixel", "rectangle", drags, 0.67],
  ["8 jumps of a histogram's brush", "bins", binJumps, 10],
]) {
  if (method === "bins") for (const side of [theirs, mine]) side.clear();
  const time = (side, runs) => measure(() => moves.map((move) => side[method](move)), { runs });
  report(title, await time(theirs, 3), await time(mine, 5), target);
}
