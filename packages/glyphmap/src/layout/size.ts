import { InputError } from "@ism/core";
import { geoDistance } from "d3-geo";
import { domainOf, leastGap } from "../domain.js";
import { indexCentres, nearestGaps, type Centre } from "./centres.js";

/** Map units, or `rel()`. */
export type GlyphSize = number | { readonly rel: number };

/** A share of the spacing of the centres along one axis. */
export const rel = (share = 0.95): GlyphSize => ({ rel: share });

export const GOLDEN_RATIO = 1.618;

/** Degrees of glyph to a radian of separation: the equatorial radius over 111,320 m. */
const DEGREES = 6_378_137 / 111_320;

/** The least great-circle distance between two centres, in degrees. */
function leastArc(centres: readonly Centre[]): number {
  const index = indexCentres(centres);
  let least = Infinity;
  const tryPair = (a: Centre, b: Centre) => {
    // One place may have two spellings, such as longitudes -180 and 180.
    const arc = geoDistance([a.x, a.y], [b.x, b.y]);
    if (arc > 1e-14 && arc < least) least = arc;
  };
  // Neighbours in the plane give a bound, which keeps the exact search that follows small.
  for (const centre of centres) tryPair(centre, centres[index.neighbors(centre.x, centre.y, 2)[1]]);
  for (const centre of centres) {
    const { x, y } = centre;
    const dy = (least * 180) / Math.PI;
    const overPole = Math.abs(y) + dy >= 90;
    const sine = Math.sin(least) / Math.cos((y * Math.PI) / 180);
    const dx = overPole ? 360 : (Math.asin(sine) * 180) / Math.PI;
    for (const turn of [0, -360, 360]) {
      for (const i of index.search(x + turn - dx, y - dy, x + turn + dx, y + dy)) {
        if (centres[i] !== centre) tryPair(centre, centres[i]);
      }
    }
  }
  return least * DEGREES;
}

function resolve(size: GlyphSize | undefined, coordinates: number[], option: string) {
  if (size === undefined) return undefined;
  const amount = typeof size === "number" ? size : size?.rel;
  if (!(Number.isFinite(amount) && amount > 0)) {
    throw new InputError(`The option "${option}" must be a number above zero, or rel() of one.`);
  }
  if (typeof size === "number") return size;
  const distinct = Float64Array.from(new Set(coordinates)).sort();
  if (distinct.length < 2) return amount;
  const [min, max] = domainOf([distinct]);
  return amount * Math.max(leastGap(distinct), (max - min) / distinct.length);
}

/** The size of every glyph in map units, with a warning if the default is too small to see. */
export function glyphSize(
  centres: readonly Centre[],
  options: { width?: GlyphSize; height?: GlyphSize; planar?: boolean },
): { width: number; height: number; warning?: string } {
  const [xs, ys] = [centres.map(({ x }) => x), centres.map(({ y }) => y)];
  const height = resolve(options.height, ys, "height");
  const width = resolve(options.width, xs, "width");
  if (width !== undefined) return { width, height: height ?? width / GOLDEN_RATIO };

  const distinct = [
    ...new Map(centres.map((centre) => [`${centre.x},${centre.y}`, centre])).values(),
  ];
  if (!options.planar && distinct.some(({ x, y }) => Math.abs(x) > 360 || Math.abs(y) > 90)) {
    throw new InputError(
      'The positions are not degrees of longitude and latitude. If they are projected, set "planar".',
    );
  }
  let gap = Infinity;
  if (distinct.length > 1) {
    gap = options.planar ? domainOf([nearestGaps(distinct)])[0] : leastArc(distinct);
  }
  if (gap === Infinity) return { width: 3, height: height ?? 2 };
  const span = Math.max(...[xs, ys].map((list) => domainOf([list])).map(([min, max]) => max - min));
  const warning =
    gap < span / 1000
      ? 'Two positions are so close that the glyphs are too small to see. Set "width", with "mergeOverlaps", or draw them at a size in pixels.'
      : undefined;
  return { width: gap, height: height ?? gap / GOLDEN_RATIO, warning };
}
