import { scatter, scatterStates, type Scatter } from "../scatter/scatter.js";
import * as kinds from "../state/kinds.js";
import type { SetOptions } from "../state/stateful.js";
import { decompose, isLongEnough, type DecomposeOptions } from "../statistics/decompose.js";
import { allOrNone, Compound } from "./compound.js";
import { titled } from "./layout.js";
import { sharedStates } from "./pairs.js";
import { shareScale } from "./scales.js";

type PanelStates = Omit<typeof scatterStates, "x" | "y">;

export interface TimeSeriesOptions
  extends DecomposeOptions, kinds.Inputs<PanelStates>, Pick<SetOptions, "sync"> {
  /** Evenly spaced in time. Gaps are bridged for the decomposition, and not drawn. */
  readonly values: kinds.Numbers;
  /** The time of the first value; each cycle adds 1. Default 0. */
  readonly start?: number;
  /** Each value's time, in place of `start`. */
  readonly time?: kinds.Numbers;
  /** Of the lines. Default #999999 and 1 pixel. */
  readonly linecolor?: string;
  readonly linewidth?: number;
}

const PARTS = ["original", "trend", "seasonal", "remainder"] as const;

export type TimeSeries = Compound<Record<(typeof PARTS)[number], Scatter>, PanelStates>;

/** A series above its trend, season and remainder. A point has the same key, its index, in all four. */
export function timeSeries(options: TimeSeriesOptions): TimeSeries {
  const { values, start = 0, time, period, method, seasonalWindow, robust, ...rest } = options;
  const {
    linecolor = "#999999",
    linewidth = 1,
    title = "",
    xlabel = "Time",
    ylabel = "Data",
    ...states
  } = rest;
  const original = kinds.toNumbers(values, "values");
  kinds.checkNumber("period", period, "count");
  kinds.checkNumber("start", start);
  const x = time ? kinds.toNumbers(time, "time") : original.map((_, i) => start + i / period);
  kinds.checkLength("time", x.length, original.length);
  const [enough, none] = [isLongEnough(original, period), original.map(() => NaN)];
  const parts = enough
    ? decompose(original, { period, method, seasonalWindow, robust })
    : { trend: none, seasonal: none, remainder: none };
  const look = {
    showScales: true,
    size: 1,
    glyph: "circle",
    minimumMargins: [6, 6, 6, 12],
    scalesMargins: [22, 50, 0, 0],
  };
  const shared = { ...look, ...sharedStates(states, "series", x.length) };
  const labels = [ylabel, "Trend", "Seasonal", "Remainder"];
  const panels = allOrNone((keep) =>
    PARTS.map((name, i) => {
      const y = { original, ...parts }[name];
      const plot = keep(
        scatter({ ...shared, x, y, xlabel: i === 3 ? xlabel : "", ylabel: labels[i] }),
      );
      plot.layers.add("line", { x, y, color: linecolor, linewidth, label: "Line", index: "end" });
      // A moving average has no ends, which is no fault in the data.
      if (i > 0) plot.warnings.length = 0;
      return plot;
    }),
  );
  shareScale(panels.map((plot) => [plot, "X"]));
  const cells = panels.map((plot, row) => ({ plot, row, column: 0 }));
  const rows = [130, 130, 130, 160].map((size) => ({ size }));
  return new Compound(
    Object.fromEntries(PARTS.map((name, i) => [name, panels[i]])) as TimeSeries["plots"],
    titled({ columns: [{ size: 700 }], rows, cells }, title),
    title || "A time series with its trend, season and remainder",
    enough
      ? []
      : [`The series is not decomposed, since it has fewer than two cycles of ${period}.`],
  );
}
