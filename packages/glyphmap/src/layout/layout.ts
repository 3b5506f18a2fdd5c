import { counted, InputError, unknownOptions } from "@ism/core";
import { domainOf, leastGap, offsetIn, withZero, type Domain } from "../domain.js";
import { readColumns, type Columns } from "./columns.js";
import { LAYOUT_OPTIONS, type LayoutOptions } from "./options.js";
import { griddedPlaces, keyedPlaces, mergedPlaces, type GlyphKey } from "./places.js";
import { scaleFor } from "./scale.js";
import { reducerFor, seriesSplitter, type Series } from "./series.js";
import { glyphSize } from "./size.js";

/** In map units, y up. Both ends are NaN where either is missing. */
export interface GlyphPoint {
  readonly x: number;
  readonly ymin: number;
  readonly ymax: number;
  /** Its index in the input. */
  readonly row: number;
}

export interface Glyph {
  readonly key: GlyphKey;
  readonly x: number;
  readonly y: number;
  /** Series by series, in order of position. */
  readonly points: GlyphPoint[];
  /** The values after `xScale` and `yScale`, for drawing at any size. */
  readonly series: Series[];
  readonly xDomain: Domain;
  readonly yDomain: Domain;
}

export interface GlyphLayout {
  /** Of every glyph, in map units. */
  readonly width: number;
  readonly height: number;
  /** The sides that were given with `px()`. */
  readonly pixels: { readonly width?: number; readonly height?: number };
  readonly glyphs: Glyph[];
  /** Whether the glyphs have one domain on each axis. */
  readonly shared: { readonly x: boolean; readonly y: boolean };
  readonly planar: boolean;
  /** The least distance between positions within a series. */
  readonly xStep: number;
  /** What positions stand for, unless `xScale` changed them. Category 1 is the first level. */
  readonly xAxis: { readonly dates?: boolean; readonly levels?: readonly string[] };
  /** Counts of rows: with no centre or position; with no value; with `low` above `high`. */
  readonly skipped: number;
  readonly gaps: number;
  readonly inverted: number;
  readonly warnings: string[];
}

function placeRows<Row>({ xs, ys, at, keys }: Columns, options: LayoutOptions<Row>) {
  const located: number[] = [];
  for (let row = 0; row < at.length; row++) {
    if (!Number.isNaN(xs[row] + ys[row] + at[row])) located.push(row);
  }
  const { grid, centre = "mean" } = options;
  if (grid && keys) throw new InputError('Set either "grid" or "key", not both.');
  const cells = grid ? griddedPlaces(located, xs, ys, grid === true ? [10, 10] : grid) : undefined;
  const places = cells?.places ?? keyedPlaces(located, xs, ys, keys, reducerFor(centre, "centre"));
  if (places.some(({ x, y }) => !Number.isFinite(x + y))) {
    throw new InputError('The option "centre" must give a number for every glyph.');
  }
  const size = glyphSize(places, {
    ...options,
    width: options.width ?? cells?.width,
    height:
      options.height ??
      (typeof options.width === "object" && "px" in options.width ? undefined : cells?.height),
  });
  return {
    ...size,
    places: options.mergeOverlaps ? mergedPlaces(places, size.width, size.height) : places,
    skipped: at.length - located.length,
  };
}

const valueLists = ({ low, middle, values }: Series) => [
  ...new Set([values, low, middle ?? values]),
];

/** Applies `yScale` in place, and makes a value that lacks any part a gap. Counts what it finds. */
function scaleValues<Row>(all: Series[], { yScale }: LayoutOptions<Row>) {
  const scale = scaleFor(yScale, () => all.flatMap(valueLists).flat(), "yScale");
  let [gaps, inverted] = [0, 0];
  for (const { low, middle, values } of all) {
    for (let i = 0; i < values.length; i++) {
      const [from, to] = [scale(low[i]), scale(values[i])];
      const between = middle ? scale(middle[i]) : 0;
      const missing = Number.isNaN(from + between + to);
      if (missing) gaps++;
      else if (low[i] > values[i]) inverted++;
      low[i] = missing ? NaN : from;
      values[i] = missing ? NaN : to;
      if (middle) middle[i] = missing ? NaN : between;
    }
  }
  return { gaps, inverted };
}

function* listsOf(series: Series[], ...fields: ("at" | "low" | "middle" | "values")[]) {
  for (const one of series) for (const field of fields) yield one[field];
}

/** Turns rows into glyphs, each a small plot in map units around its centre. Draws nothing. */
export function layoutGlyphs<Row>(rows: readonly Row[], options: LayoutOptions<Row>): GlyphLayout {
  const columns = readColumns(rows, options);
  const { places, width, height, pixels, warning, ...placed } = placeRows(columns, options);
  const seriesByPlace = places.map(seriesSplitter(columns, options));
  const allSeries = seriesByPlace.flat();
  const { gaps, inverted } = scaleValues(allSeries, options);

  const xDomainOf = (series: Series[]) => domainOf(listsOf(series, "at"));
  const yDomainOf = (series: Series[]) => {
    const domain = domainOf(listsOf(series, "low", "middle", "values"));
    return options.zero ? withZero(domain) : domain;
  };
  const { globalRescale = true } = options;
  const shares = (axis: "x" | "y") =>
    typeof globalRescale === "object" ? (globalRescale[axis] ?? true) : globalRescale;
  const shared = { x: shares("x"), y: shares("y") };
  const sharedX = shared.x ? xDomainOf(allSeries) : undefined;
  const sharedY = shared.y ? yDomainOf(allSeries) : undefined;

  const glyphs = places.map(({ key, x, y }, index): Glyph => {
    const series = seriesByPlace[index];
    const xDomain = sharedX ?? xDomainOf(series);
    const yDomain = sharedY ?? yDomainOf(series);
    const pointsOf = (one: Series) =>
      one.rows.map((row, i) => ({
        x: x + offsetIn(xDomain, one.at[i]) * width,
        ymin: y + offsetIn(yDomain, one.low[i]) * height,
        ymax: y + offsetIn(yDomain, one.values[i]) * height,
        row,
      }));
    const points = series.length === 1 ? pointsOf(series[0]) : series.flatMap(pointsOf);
    return { key, x, y, points, series, xDomain, yDomain };
  });

  const skipped = placed.skipped / columns.perRow;
  const warnings = [
    skipped && `Skipped ${counted(skipped, "row")} with no centre or no position along the glyph.`,
    gaps && `Left a gap for ${counted(gaps, "missing value")}.`,
    inverted && `"low" is above "high" in ${counted(inverted, "row")}.`,
    warning,
    ...unknownOptions(options, LAYOUT_OPTIONS),
  ].filter((text) => typeof text === "string");
  return {
    width,
    height,
    pixels,
    glyphs,
    shared,
    planar: options.planar ?? false,
    xStep: allSeries.reduce((least, { at }) => Math.min(least, leastGap(at)), Infinity),
    xAxis: columns.xAxis,
    skipped,
    gaps,
    inverted,
    warnings,
  };
}
