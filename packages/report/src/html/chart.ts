import { numberLabel } from "@ism/glyphmap";
import { markup } from "./markup.js";
import type { Markup } from "./markup.js";
import type { Periods } from "./periods.js";

export interface Series {
  readonly label: string;
  readonly colour: string;
  /** One for each period. */
  readonly values: ArrayLike<number>;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 150, 42, 346, 8, 130];
const LETTER_WIDTH = 6;
const LONGEST_TICK = 12;

const rounded = (value: number) => Number(value.toFixed(1));

/** Round values that take in zero and both ends. */
function ticksOf(low: number, high: number): number[] {
  const rough = (high - low) / 4;
  if (!(rough > 1e-300 && rough < 1e300)) return [0, 1];
  const power = Number(`1e${rough.toExponential().split("e")[1]}`);
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Each value's two ends: gains pile up from zero, and losses hang below it. */
function stack(series: readonly Series[], count: number) {
  const [below, above] = [new Float64Array(count), new Float64Array(count)];
  return series.map((each) => ({
    ...each,
    ends: Array.from(each.values, (value, i) => {
      const pile = value < 0 ? below : above;
      return [pile[i], (pile[i] += Number.isFinite(value) ? value : 0)];
    }),
  }));
}

/** Stacked columns, one for each period, in front of those of `behind`. */
export function columnChart(
  title: string,
  { list }: Periods,
  series: readonly Series[],
  behind: readonly Series[] = [],
): Markup {
  const layers = [behind, series].flatMap((group) => stack(group, list.length));
  const ends = layers.flatMap((layer) => layer.ends.flat());
  const ticks = ticksOf(Math.min(0, ...ends), Math.max(0, ...ends));
  const y = (value: number) =>
    rounded(BOTTOM - ((BOTTOM - TOP) * (value - ticks[0])) / (ticks.at(-1)! - ticks[0]));
  const band = (RIGHT - LEFT) / list.length;
  const width = rounded(Math.min(0.78 * band, 44));
  const middle = (period: number) => LEFT + (period + 0.5) * band;

  const grid = ticks.map(
    (tick) =>
      markup`<path d="M${LEFT} ${y(tick)}H${RIGHT}" class="${tick === 0 ? "zero" : "rule"}"/><text x="${LEFT - 5}" y="${rounded(y(tick) + 3.5)}" text-anchor="end">${numberLabel(tick)}</text>`,
  );
  const columns = layers.map((layer) => {
    const boxes = layer.ends.map(
      ([from, to], i) =>
        from !== to && `M${rounded(middle(i) - width / 2)} ${y(from)}h${width}V${y(to)}h-${width}z`,
    );
    return markup`<path d="${boxes}" fill="${layer.colour}"><title>${layer.label}</title></path>`;
  });
  const names = list.map(({ first }) =>
    first.length > LONGEST_TICK ? `${first.slice(0, LONGEST_TICK - 1)}…` : first,
  );
  const every = Math.ceil((LETTER_WIDTH * (Math.max(...names.map((n) => n.length)) + 2)) / band);
  const axis = names.map(
    (name, i) =>
      i % every === 0 &&
      markup`<text x="${rounded(middle(i))}" y="${BOTTOM + 14}" text-anchor="middle">${name}</text>`,
  );
  return markup`<svg class="chart" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${grid}${columns}${axis}</svg>`;
}

export function legend(series: readonly Omit<Series, "values">[]): Markup {
  const keys = series.map(
    ({ label, colour }) => markup`<span><i style="background:${colour}"></i>${label}</span>`,
  );
  return markup`<p class="legend">${keys}</p>\n`;
}
