import { counted, InputError } from "@ism/core";
import { domainOf, leastGap, offsetIn, withZero, type Domain } from "../domain.js";
import {
  readChannel,
  readPositions,
  scaled,
  toNumber,
  type Channel,
  type ValueScale,
} from "./channel.js";
import { griddedPlaces, keyedPlaces, mergedPlaces, type GlyphKey } from "./places.js";
import { seriesSplitter, type Aggregate, type Series } from "./series.js";
import { glyphSize, type GlyphSize } from "./size.js";

export interface LayoutOptions<Row> {
  /** Which glyph a row belongs to. Default: its position. */
  readonly key?: Channel<Row>;
  /** The glyph's centre: longitude and latitude, unless `planar`. */
  readonly xMajor: Channel<Row>;
  readonly yMajor: Channel<Row>;
  /** Position along the glyph: numbers, dates (also as ISO text) or categories. */
  readonly xMinor: Channel<Row>;
  /** The order of categories. Default: first appearance. */
  readonly levels?: readonly string[];
  /** The value, or the top of a range. */
  readonly high: Channel<Row>;
  /** The bottom of a range. Default: `high`. */
  readonly low?: Channel<Row>;
  /** Splits a glyph's rows into several series. */
  readonly series?: Channel<Row>;
  /** Combines the rows of a series that share a position, which is otherwise an error. */
  readonly aggregate?: Aggregate;
  /** Default: the least distance between two centres. */
  readonly width?: GlyphSize;
  /** Default: the width over 1.618. */
  readonly height?: GlyphSize;
  /** Whether all glyphs share one domain, for both axes or each. Default true. */
  readonly globalRescale?: boolean | { readonly x?: boolean; readonly y?: boolean };
  readonly xScale?: ValueScale;
  readonly yScale?: ValueScale;
  /** Stretches the domain of values to zero, as bars and areas need. Default false. */
  readonly zero?: boolean;
  /** The centres are projected coordinates. Default false. */
  readonly planar?: boolean;
  /** Makes one glyph of each connected set of overlapping ones. Default false. */
  readonly mergeOverlaps?: boolean;
  /** Gathers rows by cell instead of by key: columns and rows, or true for 10 by 10. */
  readonly grid?: boolean | readonly [columns: number, rows: number];
}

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
  readonly glyphs: Glyph[];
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

function placeRows<Row>(rows: readonly Row[], at: number[], options: LayoutOptions<Row>) {
  const xs = readChannel(rows, options.xMajor, "xMajor").map(toNumber);
  const ys = readChannel(rows, options.yMajor, "yMajor").map(toNumber);
  const located = [...rows.keys()].filter((row) => !Number.isNaN(xs[row] + ys[row] + at[row]));
  const { key, grid } = options;
  if (grid && key) throw new InputError('Set either "grid" or "key", not both.');
  const cells = grid ? griddedPlaces(located, xs, ys, grid === true ? [10, 10] : grid) : undefined;
  const places =
    cells?.places ?? keyedPlaces(located, xs, ys, key && readChannel(rows, key, "key"));
  const size = glyphSize(places, {
    width: options.width ?? cells?.width,
    height: options.height ?? cells?.height,
    planar: options.planar,
  });
  return {
    ...size,
    places: options.mergeOverlaps ? mergedPlaces(places, size.width, size.height) : places,
    skipped: rows.length - located.length,
  };
}

/** Turns rows into glyphs, each a small plot in map units around its centre. Draws nothing. */
export function layoutGlyphs<Row>(rows: readonly Row[], options: LayoutOptions<Row>): GlyphLayout {
  const { globalRescale = true, xScale = "identity", yScale } = options;
  const given = readChannel(rows, options.xMinor, "xMinor");
  const { at: positions, ...xAxis } = readPositions(given, options.levels);
  const at = scaled(positions, xScale, "xScale");
  const high = readChannel(rows, options.high, "high").map(toNumber);
  const low = options.low ? readChannel(rows, options.low, "low").map(toNumber) : high;
  const keys = options.series && readChannel(rows, options.series, "series");
  const { places, width, height, skipped, warning } = placeRows(rows, at, options);
  const split = seriesSplitter({ given, at, low, high, series: keys }, options.aggregate);

  let [gaps, inverted, xStep] = [0, 0, Infinity];
  function scaleValues(series: Series): Series {
    const [lows, values] = [series.low, series.values].map((list) =>
      scaled(list, yScale, "yScale"),
    );
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(lows[i] + values[i])) {
        lows[i] = values[i] = NaN;
        gaps++;
      } else if (series.low[i] > series.values[i]) inverted++;
    }
    xStep = Math.min(xStep, leastGap(series.at));
    return { ...series, low: lows, values };
  }
  const allSeries = places.map((place) => split(place).map(scaleValues));

  const xDomainOf = (series: Series[]) => domainOf(series.map((one) => one.at));
  const yDomainOf = (series: Series[]) => {
    const domain = domainOf(series.flatMap((one) => [one.low, one.values]));
    return options.zero ? withZero(domain) : domain;
  };
  const shares = (axis: "x" | "y") =>
    typeof globalRescale === "object" ? (globalRescale[axis] ?? true) : globalRescale;
  const sharedX = shares("x") ? xDomainOf(allSeries.flat()) : undefined;
  const sharedY = shares("y") ? yDomainOf(allSeries.flat()) : undefined;

  const glyphs = places.map(({ key, x, y }, index): Glyph => {
    const series = allSeries[index];
    const xDomain = sharedX ?? xDomainOf(series);
    const yDomain = sharedY ?? yDomainOf(series);
    const points = series.flatMap((one) =>
      one.rows.map((row, i) => ({
        x: x + offsetIn(xDomain, one.at[i]) * width,
        ymin: y + offsetIn(yDomain, one.low[i]) * height,
        ymax: y + offsetIn(yDomain, one.values[i]) * height,
        row,
      })),
    );
    return { key, x, y, points, series, xDomain, yDomain };
  });

  const warnings = [
    skipped && `Skipped ${counted(skipped, "row")} with no centre or no position along the glyph.`,
    gaps && `Left a gap for ${counted(gaps, "missing value")}.`,
    inverted && `"low" is above "high" in ${counted(inverted, "row")}.`,
    warning,
  ].filter((text) => typeof text === "string");
  return {
    width,
    height,
    glyphs,
    planar: options.planar ?? false,
    xStep,
    xAxis: xScale === "identity" ? xAxis : {},
    skipped,
    gaps,
    inverted,
    warnings,
  };
}
