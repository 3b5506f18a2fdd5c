import { geoDistance } from "d3-geo";
import { checkDegrees, checkPositive } from "../check.js";
import { domainOf, leastGap } from "../domain.js";
import { indexCentres, nearestGaps, type Centre } from "./centres.js";

/** Map units, `px()` or `rel()`. */
export type GlyphSize = number | { readonly rel: number } | { readonly px: number };

/** A share of the spacing of the centres along one axis. */
export const rel = (share = 0.95): GlyphSize => ({ rel: share });

/** A size in CSS pixels, which stays the same at any zoom. */
export const px = (pixels: number): GlyphSize => ({ px: pixels });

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
  // Neighbours along the index's curve give a bound, which keeps the exact search that follows small.
  const inOrder = index.search(-Infinity, -Infinity, Infinity, Infinity).map((i) => centres[i]);
  for (let i = 1; i < inOrder.length; i++) tryPair(inOrder[i - 1], inOrder[i]);
  for (const centre of inOrder) {
    const { x, y } = centre;
    const dy = (least * 180) / Math.PI;
    const overPole = Math.abs(y) + dy >= 90;
    const sine = Math.sin(least) / Math.cos((y * Math.PI) / 180);
    const dx = overPole ? 360 : (Math.asin(sine) * 180) / Math.PI;
    for (const turn of [0, -360, 360]) {
      if (x + turn + dx < index.minX || x + turn - dx > index.maxX) continue;
      for (const i of index.search(x + turn - dx, y - dy, x + turn + dx, y + dy)) {
        if (centres[i] !== centre) tryPair(centre, centres[i]);
      }
    }
  }
  return least * DEGREES;
}

export interface SizeOptions {
  /** Default: the least distance between two centres. */
  readonly width?: GlyphSize;
  /** Default: the width over 1.618. */
  readonly height?: GlyphSize;
  /** Turns `px()` into map units, for `points` and merging. Default: as if the centres spanned 900 pixels. */
  readonly pixelsPerUnit?: number;
  /** The centres are projected coordinates. Default false. */
  readonly planar?: boolean;
}

const USUAL_MAP_PIXELS = 900;

const pixelsOf = (size?: GlyphSize) =>
  typeof size === "object" && size && "px" in size ? size.px : undefined;

function resolve(
  size: GlyphSize | undefined,
  coordinates: number[],
  pixelsPerUnit: number,
  option: string,
) {
  if (size === undefined) return undefined;
  const amount = typeof size === "object" && size ? ("px" in size ? size.px : size.rel) : size;
  checkPositive(amount, option, ", or px() or rel() of one");
  if (typeof size === "number") return size;
  if ("px" in size) return amount / pixelsPerUnit;
  const distinct = Float64Array.from(new Set(coordinates)).sort();
  if (distinct.length < 2) return amount;
  const [min, max] = domainOf([distinct]);
  return amount * Math.max(leastGap(distinct), (max - min) / distinct.length);
}

/** The least distance between distinct centres in map units; Infinity if there is only one. */
function leastDistance(centres: readonly Centre[], planar?: boolean): number {
  const distinct = centres
    .toSorted((a, b) => a.x - b.x || a.y - b.y)
    .filter(({ x, y }, i, all) => i === 0 || x !== all[i - 1].x || y !== all[i - 1].y);
  if (distinct.length < 2) return Infinity;
  return planar ? domainOf([nearestGaps(distinct)])[0] : leastArc(distinct);
}

/** The size of every glyph in map units, with a warning if the default is too small to see. */
export function glyphSize(centres: readonly Centre[], options: SizeOptions) {
  const [xs, ys] = [centres.map(({ x }) => x), centres.map(({ y }) => y)];
  const span = Math.max(...[xs, ys].map((list) => domainOf([list])).map(([min, max]) => max - min));
  const { pixelsPerUnit = USUAL_MAP_PIXELS / (span || 1) } = options;
  checkPositive(pixelsPerUnit, "pixelsPerUnit");
  const pixels = { width: pixelsOf(options.width), height: pixelsOf(options.height) };
  const height = resolve(options.height, ys, pixelsPerUnit, "height");
  const width = resolve(options.width, xs, pixelsPerUnit, "width");
  if (width !== undefined) return { width, height: height ?? width / GOLDEN_RATIO, pixels };

  if (!options.planar) checkDegrees(centres);
  const gap = leastDistance(centres, options.planar);
  if (gap === Infinity) return { width: 3, height: height ?? 2, pixels };
  const warning =
    gap < span / 1000
      ? 'Two positions are so close that the glyphs are too small to see. Set "width" in map units or with px(), and perhaps "mergeOverlaps".'
      : undefined;
  return { width: gap, height: height ?? gap / GOLDEN_RATIO, pixels, warning };
}
