import type { Channel } from "./channel.js";
import type { ValueScale } from "./scale.js";
import type { Aggregate, Statistic } from "./series.js";
import type { SizeOptions } from "./size.js";

export interface LayoutOptions<Row> extends SizeOptions {
  /** Which glyph a row belongs to. Default: its position. */
  readonly key?: Channel<Row>;
  /** The glyph's centre: longitude and latitude, unless `planar`. */
  readonly xMajor: Channel<Row>;
  readonly yMajor: Channel<Row>;
  /** Finds the centre of a glyph whose rows lie apart. Default "mean". */
  readonly centre?: Aggregate;
  /** Position along the glyph: numbers, dates (also as ISO text) or categories. Default: one position. */
  readonly xMinor?: Channel<Row>;
  /** The order of categories. Default: first appearance. */
  readonly levels?: readonly string[];
  /** The value, or the top of a range. Default 1, so that a sum counts rows. */
  readonly high?: Channel<Row>;
  /** The bottom of a range. Default: `high`. */
  readonly low?: Channel<Row>;
  /** The point within a range, for the point range mark. Default: halfway. */
  readonly middle?: Channel<Row>;
  /** For a wide table, in place of `xMinor` and `high`: columns, each of which is a position. */
  readonly variables?: readonly (keyof Row & string)[];
  /** Splits a glyph's rows into several series. */
  readonly series?: Channel<Row>;
  /** Combines the rows of a series that share a position, which is otherwise an error. "none" keeps them all. */
  readonly aggregate?: Aggregate | "none";
  /** Replaces each series with one worked out from it, such as a smooth or a histogram. */
  readonly statistic?: Statistic;
  /** Whether all glyphs share one domain, for both axes or each. Default true. */
  readonly globalRescale?: boolean | { readonly x?: boolean; readonly y?: boolean };
  readonly xScale?: ValueScale;
  readonly yScale?: ValueScale;
  /** Stretches the domain of values to zero. Default false; marks that need it do so when drawn. */
  readonly zero?: boolean;
  /** Makes one glyph of each connected set of overlapping ones. Default false. */
  readonly mergeOverlaps?: boolean;
  /** Gathers rows by cell instead of by key: columns and rows, or true for 10 by 10. */
  readonly grid?: boolean | readonly [columns: number, rows: number];
}

export const LAYOUT_OPTIONS: Record<keyof LayoutOptions<object>, true> = {
  key: true,
  xMajor: true,
  yMajor: true,
  centre: true,
  xMinor: true,
  levels: true,
  high: true,
  low: true,
  middle: true,
  variables: true,
  series: true,
  aggregate: true,
  statistic: true,
  globalRescale: true,
  xScale: true,
  yScale: true,
  zero: true,
  mergeOverlaps: true,
  grid: true,
  width: true,
  height: true,
  pixelsPerUnit: true,
  planar: true,
};
