import { clamp } from "@ism/core";
import { overlapFinder, type Centre } from "./centres.js";

export interface SpreadOptions {
  /** The room each glyph needs, with any gap around it. */
  readonly width: number;
  readonly height: number;
  /** Left, top, right and bottom of the space they must stay in. */
  readonly within: readonly [number, number, number, number];
}

type Spot = { x: number; y: number };

const ROUNDS = 400;

/** Pushes overlapping pairs apart a little at a time, which keeps neighbours in their order. */
function relax(spots: Spot[], { width, height }: SpreadOptions, confine: (spot: Spot) => Spot) {
  for (let round = 0, moved = true; moved && round < ROUNDS; round++) {
    moved = false;
    const overlapping = overlapFinder(spots, width, height);
    spots.forEach((a, i) => {
      for (const j of overlapping(a)) {
        if (j <= i) continue;
        const b = spots[j];
        // In glyph widths and heights. Twins part in a direction fixed by their indices.
        let [dx, dy] = [(b.x - a.x) / width, (b.y - a.y) / height];
        if (dx === 0 && dy === 0) [dx, dy] = [((j % 3) - 1) / 100, ((i % 2) - 0.5) / 100];
        const apart = Math.max(Math.abs(dx), Math.abs(dy));
        if (apart >= 1) continue;
        const push = (1.02 - apart) / 2 / apart;
        a.x -= dx * push * width;
        a.y -= dy * push * height;
        b.x += dx * push * width;
        b.y += dy * push * height;
        confine(a);
        confine(b);
        moved = true;
      }
    });
  }
}

/** Moves each glyph that still overlaps another to the nearest free spot, if there is one. */
function settle(
  spots: Spot[],
  { width, height, within }: SpreadOptions,
  confine: (spot: Spot) => Spot,
) {
  const reach = 2 * Math.max((within[2] - within[0]) / width, (within[3] - within[1]) / height);
  let overlapping = overlapFinder(spots, width, height);
  for (const [i, spot] of spots.entries()) {
    const isFree = (place: Centre) => overlapping(place).every((other) => other === i);
    if (isFree(spot)) continue;
    let free: Spot | undefined;
    for (let ring = 1; !free && ring <= reach; ring++) {
      const steps = Array.from({ length: 2 * ring + 1 }, (_, step) => step - ring);
      free = steps
        .toSorted((a, b) => Math.abs(a) - Math.abs(b))
        .flatMap((step) => [
          [step, ring],
          [step, -ring],
          [ring, step],
          [-ring, step],
        ])
        .map(([dx, dy]) => confine({ x: spot.x + (dx * width) / 2, y: spot.y + (dy * height) / 2 }))
        .find(isFree);
    }
    if (!free) return;
    Object.assign(spot, free);
    overlapping = overlapFinder(spots, width, height);
  }
}

/** Moves glyphs of one size until none overlap, as far as the space allows. Those with room stay put. */
export function spreadGlyphs(centres: readonly Centre[], options: SpreadOptions): Centre[] {
  const { width, height, within } = options;
  const confine = (spot: Spot) => {
    spot.x = clamp(spot.x, within[0] + width / 2, within[2] - width / 2);
    spot.y = clamp(spot.y, within[1] + height / 2, within[3] - height / 2);
    return spot;
  };
  const spots = centres.map(({ x, y }) => confine({ x, y }));
  if (spots.length > 1) {
    relax(spots, options, confine);
    settle(spots, options, confine);
  }
  return spots;
}
