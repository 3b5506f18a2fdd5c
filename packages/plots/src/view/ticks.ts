import { clamp } from "@ism/core";
import { format } from "d3-format";

const NICE = [1, 5, 2, 2.5, 4, 3];
const [SIMPLICITY, COVERAGE, DENSITY, LEGIBILITY] = [0.25, 0.2, 0.5, 0.05];

/** About `count` round values for an axis, by Talbot, Lin and Hanrahan's extension of Wilkinson's search. */
export function wilkinsonTicks(min: number, max: number, count: number): number[] {
  const range = max - min;
  if (!(range > Math.abs(min) * 1e-12 && range > 1e-290 && range < 1e290)) return [min];
  const score = (simplicity: number, coverage: number, density: number) =>
    SIMPLICITY * simplicity + COVERAGE * coverage + DENSITY * density + LEGIBILITY;
  const cover = (low: number, high: number) => 1 - 50 * ((low / range) ** 2 + (high / range) ** 2);
  let best = { score: -2, first: min, step: range, count: 2 };
  for (let skip = 1; score(2 - skip, 1, 1) >= best.score; skip++) {
    for (const [rank, nice] of NICE.entries()) {
      const simplest = 2 - rank / (NICE.length - 1) - skip;
      for (let k = 2; ; k++) {
        const densest = k >= count ? 2 - (k - 1) / (count - 1) : 1;
        if (score(simplest, 1, densest) < best.score) break;
        for (let z = Math.ceil(Math.log10(range / (k + 1) / skip / nice)); ; z++) {
          const unit = nice * Number(`1e${z}`);
          const step = skip * unit;
          const spare = Math.max(step * (k - 1) - range, 0) / 2;
          if (!(score(simplest, cover(spare, spare), densest) >= best.score)) break;
          const lowest = (Math.floor(max / step) - (k - 1)) * skip;
          for (let start = lowest; start <= Math.ceil(min / step) * skip; start++) {
            const [first, last] = [start * unit, start * unit + step * (k - 1)];
            const zero = first <= 0 && last >= 0 && start % skip === 0;
            const ratio = (Math.max(last, max) - Math.min(first, min)) / step / (count - 1);
            const density = 2 - Math.max(ratio, 1 / ratio);
            const total = score(simplest - +!zero, cover(min - first, max - last), density);
            if (total > best.score) best = { score: total, first, step, count: k };
          }
        }
      }
    }
  }
  const ticks = Array.from({ length: best.count }, (_, i) => best.first + i * best.step);
  return ticks.map((tick) => (Math.abs(tick) < best.step * 1e-9 ? 0 : +tick.toPrecision(14)));
}

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** The ticks that lie in a range, about one for each 100 pixels. */
export function ticksFor([min, max]: readonly [number, number], pixels: number): Tick[] {
  const within = (count: number) =>
    wilkinsonTicks(min, max, count).filter((value) => value >= min && value <= max);
  const wanted = clamp(Math.round(pixels / 100) + 1, 3, 30);
  let values = within(wanted);
  if (values.length < (pixels > 150 ? 3 : 2)) values = within(wanted + 2);
  const largest = Math.max(Math.abs(min), Math.abs(max));
  // Years have no separator.
  const label = format(
    largest >= 1e9 || largest < 1e-4 ? ".12~e" : largest < 1e4 ? ".13~r" : ",.13~r",
  );
  return values.map((value) => ({ value, label: value === 0 ? "0" : label(value) }));
}

/** From 0.001 to 999 in full, then as 1k, 1M and 1bn. */
function shortLabel(value: number): string {
  if (value < 1e-3 || value >= 1e12) return format(".6~e")(value);
  return value < 1e3 ? format(".6~r")(value) : format(".6~s")(value).replace("G", "bn");
}

/** Ticks for a range of base-10 logarithms, at round values of what they stand for. */
export function loggedTicksFor([min, max]: readonly [number, number], pixels: number): Tick[] {
  const span = max - min;
  if (!(Math.max(-min, max) < 300)) return [];
  const tick = (value: number) => ({ value: Math.log10(value), label: shortLabel(value) });
  if (span < 1) return ticksFor([10 ** min, 10 ** max], pixels).map(({ value }) => tick(value));
  const decade = pixels / span;
  const every = Math.max(1, Math.ceil(32 / Math.max(decade, 1)));
  const multiples = decade >= 130 ? [1, 2, 5] : decade >= 70 || span < 2 ? [1, 3] : [1];
  const ticks: Tick[] = [];
  for (let power = every * Math.floor(min / every); power <= max; power += every)
    ticks.push(...multiples.map((times) => tick(Number(`${times}e${power}`))));
  return ticks.filter(({ value }) => value >= min && value <= max);
}
