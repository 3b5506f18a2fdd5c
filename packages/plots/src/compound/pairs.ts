import { InputError } from "@ism/core";
import type { Display } from "../display/display.js";
import { histogram, histogramStates } from "../histogram/histogram.js";
import { freshGroup, UNLINKED } from "../linking/groups.js";
import { memberStates } from "../linking/member.js";
import { scatter, scatterStates } from "../scatter/scatter.js";
import { serialAxes, serialAxesStates } from "../serial/serial-axes.js";
import { Columns, type Data } from "../state/columns.js";
import * as kinds from "../state/kinds.js";
import type { Loose, SetOptions } from "../state/stateful.js";
import { isList } from "../state/vectors.js";
import { allOrNone, checkStates, Compound, statesFor } from "./compound.js";
import { titled, tracks, type Cell, type Grid } from "./layout.js";
import { shareScale, type AxisOf } from "./scales.js";

type PanelStates = Omit<
  typeof serialAxesStates & typeof histogramStates & typeof scatterStates,
  "x" | "y" | "data"
>;

export interface PairsOptions extends kinds.Inputs<PanelStates>, Pick<SetOptions, "sync"> {
  /** From 2 to 20 columns. */
  readonly data: Data;
  /** Default false. */
  readonly showHistograms?: boolean;
  /** Default `"edge"`. */
  readonly histLocation?: "edge" | "diag";
  /** The depth of histograms on the edge, as a multiple of a panel's. Default 1. */
  readonly histHeightProp?: number;
  /** Default false. */
  readonly showSerialAxes?: boolean;
  /** With `"cross"` (the default), a column shares its x and a row its y. */
  readonly connectedScales?: "cross" | "none";
}

export type Pairs = Compound<Record<string, Display>, PanelStates>;

const PANEL = 100;

/** States for the panels of a compound: in one group, and with categories turned to colours once for all. */
export function sharedStates(states: Loose, stem: string, count: number): Loose {
  const { color, linkingGroup = UNLINKED } = states;
  return {
    ...states,
    linkingGroup: linkingGroup === UNLINKED ? freshGroup(stem) : linkingGroup,
    ...(isList(color) && {
      color: memberStates.color.parse(color as string[], "color", count).toArray(),
    }),
  };
}

export function pairPanels(options: PairsOptions): { plots: Record<string, Display>; grid: Grid } {
  const {
    data,
    showHistograms = false,
    histLocation = "edge",
    histHeightProp = 1,
    ...rest
  } = options;
  const { showSerialAxes = false, connectedScales = "cross", title = "", ...states } = rest;
  checkStates([scatterStates, histogramStates, serialAxesStates], states);
  kinds.checkChoice("histLocation", histLocation, ["edge", "diag"]);
  kinds.checkChoice("connectedScales", connectedScales, ["cross", "none"]);
  const depth = { size: PANEL * kinds.checkNumber("histHeightProp", histHeightProp, "positive") };
  const table = Columns.from(data);
  const { names, columns } = table;
  const count = names.length;
  if (count < 2 || count > 20)
    throw new InputError(`"data" must have from 2 to 20 columns, but has ${count}.`);
  const look = { showLabels: false, showItemLabels: true, minimumMargins: [2, 2, 2, 2] };
  const shared = { ...look, ...sharedStates(states, "pairs", table.length) };
  const edge = +(showHistograms && histLocation === "edge");
  const plots: Record<string, Display> = {};
  const cells: Cell[] = [];
  const [across, up] = [names.map((): AxisOf[] => []), names.map((): AxisOf[] => [])];
  allOrNone((keep) => {
    const put = <D extends Display>(
      name: string,
      plot: D,
      row: number,
      column: number,
      span = 1,
    ) => {
      cells.push({
        plot: (plots[name] = keep(plot)),
        row: row + edge,
        column,
        rows: span,
        columns: span,
      });
      return plot;
    };
    const bars = (i: number, own: Loose = {}) =>
      histogram({ ...statesFor(histogramStates, shared), x: columns[i], xlabel: names[i], ...own });
    names.forEach((ylabel, row) => {
      for (let column = row + 1; column < count; column++) {
        const own = { x: columns[column], y: columns[row], xlabel: names[column], ylabel };
        const plot = put(
          `${names[column]}:${ylabel}`,
          scatter({ ...statesFor(scatterStates, shared), ...own }),
          row,
          column,
        );
        across[column].push([plot, "X"]);
        up[row].push([plot, "Y"]);
      }
    });
    names.forEach((text, i) => {
      if (edge && i > 0) across[i].push([put(`top:${text}`, bars(i), -1, i), "X"]);
      if (edge && i < count - 1)
        up[i].push([put(`right:${text}`, bars(i, { swapAxes: true }), i, count), "X"]);
      if (edge || !showHistograms)
        return void cells.push({ words: { text }, row: i + edge, column: i });
      const named = { showLabels: true, ylabel: " ", labelMargins: [24, 0, 0, 0] };
      across[i].push([put(`diag:${text}`, bars(i, named), i, i), "X"]);
    });
    if (!showSerialAxes) return;
    const own = {
      axesLayout: "parallel" as const,
      ...statesFor(serialAxesStates, shared),
      showLabels: true,
    };
    put(
      "serialAxes",
      serialAxes({ ...own, data: table.toRecord() }),
      count - (count >> 1),
      0,
      count >> 1,
    );
  });
  if (connectedScales === "cross") [...across, ...up].forEach(shareScale);
  const [panels, margin] = [tracks(count, { size: PANEL }), tracks(edge, depth)];
  return {
    plots,
    grid: titled({ columns: [...panels, ...margin], rows: [...margin, ...panels], cells }, title),
  };
}

/** Linked scatterplots of every pair of columns, named `"x:y"` after them. */
export function pairs(options: PairsOptions): Pairs {
  const { plots, grid } = pairPanels(options);
  return new Compound(plots, grid, options.title || "Scatterplots of every pair of variables");
}
