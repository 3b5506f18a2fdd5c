import type { Layer } from "../layers/layer.js";
import { scatter, type Scatter, type ScatterOptions } from "../scatter/scatter.js";
import { Columns, table } from "../state/columns.js";
import * as kinds from "../state/kinds.js";
import type { Draft } from "../state/stateful.js";
import { extent, remember } from "../state/vectors.js";
import { completeRows, standardised } from "../statistics/scaling.js";
import { unitScaled } from "../statistics/unit-scale.js";
import { Context, contextStates, type Transition } from "./context.js";

const SCALINGS = [
  "variable",
  "observation",
  "variable01",
  "observation01",
  "data01",
  "none",
] as const;
const dataStates = {
  ...contextStates,
  data: table("A column for each variable in the nodes' names"),
};

export const geodesicStates = {
  ...dataStates,
  scaling: kinds.choice(
    SCALINGS,
    "z-scores by column or row; 0 to 1 by column, row or table; or none",
  ),
};

export const slicingStates = {
  ...dataStates,
  proportion: kinds.number(0.1, "The slice's share of the incoming variable's range", "share"),
  conditioning4d: kinds.choice(
    ["intersection", "union", "sequential"],
    "How the slices of two variables combine",
  ),
};

/** Rows with any gap are left out of every view, so that the points stay the same along the way. */
function scaled({ names, columns: given }: Columns, scaling: (typeof SCALINGS)[number]): Columns {
  const columns = completeRows(given);
  if (scaling === "variable") return new Columns(names, columns.map(standardised));
  if (scaling !== "observation")
    return new Columns(names, unitScaled(columns, scaling.replace("01", "") as "data"));
  const rows = Array.from(columns[0] ?? [], (_, row) =>
    standardised(Float64Array.from(columns, (column) => column[row])),
  );
  return new Columns(
    names,
    columns.map((_, i) => Float64Array.from(rows, (row) => row[i])),
  );
}

/** A context that shows columns of data in plots of its own. */
abstract class DataContext extends Context {
  override readonly schema = dataStates;
  declare readonly values: kinds.Values<typeof dataStates>;
  /** @internal States for the plots when they are made. */
  plotStates: ScatterOptions = {};
  protected readonly scaled = remember(scaled);
  readonly #plots: Scatter[] = [];

  protected newPlot({ columns }: Columns, own: ScatterOptions = {}): Scatter {
    const [x = [], y = x] = columns as readonly kinds.Numbers[];
    this.#plots.push(scatter({ ...own, ...this.plotStates, x, y }));
    return this.#plots.at(-1)!;
  }

  protected override knows(variable: string): boolean {
    return this.values.data.names.includes(variable);
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    const { data, separator } = this.after(draft);
    if (!draft.creating && !("data" in draft.given)) return;
    for (const node of this.navigator.graph.values.nodes)
      for (const name of node.split(separator)) data.column(name);
  }

  protected override release(): void {
    super.release();
    for (const plot of this.#plots) plot.destroy();
  }
}

/** Turns a scatterplot smoothly from the variables of one node to those of the next. */
export class Geodesic extends DataContext {
  override readonly schema = geodesicStates;
  declare readonly values: kinds.Values<typeof geodesicStates>;
  override readonly type = "geodesic2d";
  #plot: Scatter | undefined;

  get plot(): Scatter {
    return (this.#plot ??= this.newPlot(this.#data()));
  }

  protected override follow({ xvars, yvars, proportion }: Transition): void {
    const [data, angle] = [this.#data(), (proportion * Math.PI) / 2];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const axis = ([from, to]: Transition["xvars"]) => {
      if (from === to || proportion === 0) return [data.column(from), from] as const;
      if (proportion === 1) return [data.column(to), to] as const;
      const next = data.column(to);
      const name = `${cos.toFixed(2)} ${from} + ${sin.toFixed(2)} ${to}`;
      return [data.column(from).map((value, row) => value * cos + next[row] * sin), name] as const;
    };
    const [[x, xlabel], [y, ylabel]] = [axis(xvars), axis(yvars)];
    if (!this.plot.destroyed) this.plot.apply({ x, y, xlabel, ylabel });
  }

  #data(): Columns {
    return this.scaled(this.values.data, this.values.scaling);
  }
}

/** Keeps the plot of the node behind, and shows only a moving slice of the variables ahead. */
export class Slicing extends DataContext {
  override readonly schema = slicingStates;
  declare readonly values: kinds.Values<typeof slicingStates>;
  override readonly type = "slicing2d";
  #made: { plot: Scatter; slicePlot: Scatter; bands: Layer } | undefined;

  get plot(): Scatter {
    return this.#plots().plot;
  }

  /** The incoming variables, with the slice shaded. */
  get slicePlot(): Scatter {
    return this.#plots().slicePlot;
  }

  protected override follow({ xvars, yvars, proportion: along }: Transition): void {
    const { proportion, conditioning4d } = this.values;
    const [data, { plot, slicePlot, bands }] = [
      this.scaled(this.values.data, "none"),
      this.#plots(),
    ];
    if (plot.destroyed || slicePlot.destroyed) return;
    const incoming = [xvars, yvars].filter(([from, to]) => from !== to).map(([, to]) => to);
    const shown = [...new Set([...incoming, xvars[1], yvars[1]])];
    const show = (target: Scatter, xlabel: string, ylabel: string) => {
      const stale =
        xlabel !== target.values.xlabel || ylabel !== target.values.ylabel || this.#shown !== data;
      if (stale) target.apply({ x: data.column(xlabel), y: data.column(ylabel), xlabel, ylabel });
    };
    show(plot, xvars[0], yvars[0]);
    show(slicePlot, shown[0], shown[1] ?? shown[0]);
    this.#shown = data;
    const inTurn = incoming.length === 2 && conditioning4d === "sequential";
    const half = +(along >= 0.5);
    const slices = (inTurn ? [half] : [...incoming.keys()]).map((side) => {
      const values = side ? slicePlot.values.y : slicePlot.values.x;
      const [[min, max], centre] = [extent(values), inTurn ? 2 * along - half : along];
      const [low, high] = [-0.5, 0.5].map((end) => min + (centre + end * proportion) * (max - min));
      return { side, low, high, holds: (row: number) => values[row] >= low && values[row] <= high };
    });
    const either = conditioning4d === "union" && slices.length > 1;
    const inside = (row: number) => slices[either ? "some" : "every"]((slice) => slice.holds(row));
    plot.apply({ active: Array.from({ length: plot.n }, (_, row) => inside(row)) });
    const boxes = either ? slices.map((slice) => [slice]) : slices.length > 0 ? [slices] : [];
    const ends = (side: number) =>
      boxes.map((box) => {
        const slice = box.find((one) => one.side === side);
        return slice
          ? [slice.low, slice.high]
          : extent(side ? slicePlot.values.y : slicePlot.values.x);
      });
    if (!bands.destroyed)
      bands.apply({
        x: ends(0),
        y: ends(1),
        color: `${plot.values.theme.handle.slice(0, 7)}55`,
        linecolor: "",
      });
  }

  #shown: Columns | undefined;

  #plots() {
    if (this.#made) return this.#made;
    const data = this.scaled(this.values.data, "none");
    // Slicing deactivates and so deselects most points, which the rest of the group should not follow.
    const plot = this.newPlot(data, { linkedStates: ["color", "size"] });
    const slicePlot = this.newPlot(data);
    const bands = slicePlot.layers.add("rectangles", {
      x: [],
      y: [],
      label: "Slice",
      index: "end",
    });
    return (this.#made = { plot, slicePlot, bands: bands as unknown as Layer });
  }
}
