import { InputError } from "@ism/core";
import { allOrNone } from "../compound/compound.js";
import type { Cell, Grid } from "../compound/layout.js";
import { pairPanels } from "../compound/pairs.js";
import type { Display } from "../display/display.js";
import { SEPARATOR } from "../graph/networks.js";
import { histogram } from "../histogram/histogram.js";
import { freshGroup } from "../linking/groups.js";
import { link, type Member } from "../linking/member.js";
import { scatter, type Scatter } from "../scatter/scatter.js";
import { Columns, finiteRows } from "../state/columns.js";
import { transact } from "../state/dispatch.js";
import { checkChoice, checkLength } from "../state/kinds.js";
import { pick, rowsOf } from "../state/vectors.js";
import { MeasureRange } from "./measure-range.js";
import type { Measures } from "./measures.js";
import { NavGraph, navParts, pairNames, type NavGraphOptions, type NavParts } from "./nav-graph.js";

export interface MeasuredOptions extends Omit<NavGraphOptions, "graph"> {
  /** From `measures1d`, `measures2d` or `scagnostics2d`, or a table of your own. */
  readonly measures: Measures;
}

/** A navigation graph whose nodes are chosen by their measures, through `chooser`. */
export class MeasuredNavGraph<Chooser extends { destroy(): void }> extends NavGraph {
  constructor(
    parts: NavParts,
    readonly chooser: Chooser,
    private readonly measures: Measures,
    private readonly showMeasures: (table: Columns) => void,
  ) {
    super(parts);
  }

  /** Works the measures out again from some of the scatterplot's points. */
  recompute(on: "all" | "active" | "selected"): void {
    const { recompute } = this.measures;
    if (!recompute)
      throw new InputError("These measures are a fixed table, so they cannot be worked out again.");
    const rows = this.plots.plot.rows(checkChoice("points", on, ["all", "active", "selected"]));
    if (rows.length === 0)
      throw new InputError(
        `No points are ${on === "all" ? "shown" : on}, so there is nothing to measure.`,
      );
    const kept = finiteRows(this.context.values.data.columns);
    const table = Columns.from(recompute(kept ? pick(kept, rows) : rows), "measures");
    transact(() => this.showMeasures(table));
  }

  override destroy(): void {
    this.chooser.destroy();
    super.destroy();
  }
}

function prepare({ measures, ...options }: MeasuredOptions) {
  const { separator = SEPARATOR } = options;
  const [table, data] = [Columns.from(measures?.values, "measures"), Columns.from(options.data)];
  if (table.names.length === 0) throw new InputError('"measures" needs at least one measure.');
  checkLength("measures", table.length, measures.of.length);
  for (const name of measures.of.flat()) data.column(name);
  const names = measures.of.map((variables) => variables.join(separator));
  const parts = navParts(options, []);
  const choose = (rows: ArrayLike<number>) => {
    const chosen = pick(names, rows);
    if (!parts.plots.graph.destroyed)
      parts.showNodes(measures.of[0]?.length === 1 ? pairNames(chosen, separator) : chosen);
  };
  return { table, names, parts, choose };
}

/** The nodes are those whose measure lies in a range, at first the top 20%. */
export function navGraphByRanges(options: MeasuredOptions): MeasuredNavGraph<MeasureRange> {
  const { table, parts, choose } = prepare(options);
  const range = new MeasureRange();
  range.watchers.add(() => range.destroyed || choose(range.chosen()));
  range.create({ measures: table.toRecord() });
  const { columns, rows, cells } = parts.grid;
  const grid = {
    columns,
    rows: [...rows, rows[0]],
    cells: [...cells, { control: range, row: 2, column: 0, columns: 2 }],
  };
  return new MeasuredNavGraph({ ...parts, grid }, range, options.measures, (next) =>
    range.apply({ measures: next.toRecord() }),
  );
}

/** The nodes are those selected in a histogram of one measure, a scatterplot of two, or pairs of more. */
export function navGraphByPlots(options: MeasuredOptions): MeasuredNavGraph<Member> {
  const { table, names, parts, choose } = prepare(options);
  return allOrNone((keep) => {
    keep(parts.plots.graph);
    const keys = { linkingGroup: freshGroup("measures"), linkingKey: names };
    const shared = { ...keys, theme: options.theme };
    const chooser = keep(link(keys));
    chooser.watchers.add(
      (changed) => changed.includes("selected") && choose(rowsOf(chooser.values.selected)),
    );
    const [[x, y], [xlabel, ylabel]] = [table.columns, table.names];
    let panels: { plots: Record<string, Display>; grid: Grid };
    if (table.names.length > 2) panels = pairPanels({ ...shared, data: table.toRecord() });
    else {
      const look = { ...shared, showScales: true, x, xlabel };
      const plot = y ? scatter({ ...look, y, ylabel, showItemLabels: true }) : histogram(look);
      const side = [parts.grid.columns[0]];
      panels = {
        plots: { measures: plot },
        grid: { columns: side, rows: side, cells: [{ plot, row: 0, column: 0 }] },
      };
    }
    // The measures' panels go to the left, and share out the height of the graph.
    const [across, down] = [panels.grid.columns.length, panels.grid.rows.length];
    const split = (count: number) =>
      Array.from({ length: count }, () => ({ size: parts.grid.columns[0].size / count }));
    const cells: Cell[] = [
      ...panels.grid.cells.map((cell) => ({ ...cell, row: cell.row + 1 })),
      ...parts.grid.cells.map((cell) => ({
        ...cell,
        column: cell.column + across,
        rows: "control" in cell ? 1 : down + 1 - cell.row,
      })),
    ];
    const grid = {
      columns: [...split(across), ...parts.grid.columns],
      rows: [parts.grid.rows[0], ...split(down)],
      cells,
    };
    const named = Object.entries(panels.plots).map(([name, plot]) => [
      name === "measures" ? name : `measures:${name}`,
      plot,
    ]);
    const plots = { ...parts.plots, ...(Object.fromEntries(named) as Record<string, Display>) };
    return new MeasuredNavGraph({ ...parts, plots, grid }, chooser, options.measures, (next) => {
      for (const plot of Object.values(panels.plots) as Scatter[]) {
        const { xlabel: across, ylabel: up } = plot.values;
        plot.apply({
          x: next.column(across),
          ...("y" in plot.schema && { y: next.column(up) }),
          linkingKey: names,
          sync: "pull",
        });
      }
    });
  });
}
