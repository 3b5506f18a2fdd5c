import { counted, InputError } from "@ism/core";
import { Cartesian } from "../display/cartesian.js";
import { Display } from "../display/display.js";
import { freshGroup, UNLINKED } from "../linking/groups.js";
import { Scatter } from "../scatter/scatter.js";
import { SerialAxes } from "../serial/serial-axes.js";
import { Columns, isMissing, sortedLevels } from "../state/columns.js";
import { immediately } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import type { Loose, Stateful } from "../state/stateful.js";
import { isList, isRecord, pick } from "../state/vectors.js";
import { unitScaled } from "../statistics/unit-scale.js";
import { allOrNone, Compound } from "./compound.js";
import { STRIP, titled, tracks, type Cell, type Grid } from "./layout.js";
import { shareScale } from "./scales.js";

const SCALES = ["cross", "row", "column", "x", "y", "both", "none"] as const;

export interface FacetOptions {
  /** Lists by name, or the names of per-point states such as `"color"`. The first half go across a grid. */
  readonly by:
    string | readonly string[] | Readonly<Record<string, ArrayLike<kinds.Label> | string>>;
  /** Default `"grid"`. `"separate"` leaves the panels' scales apart and titles each, to mount where you like. */
  readonly layout?: "grid" | "wrap" | "separate";
  /** For a wrap. Default: about square. */
  readonly nrow?: number;
  readonly ncol?: number;
  /** Default `"cross"`: a column shares x, and a row y. In a wrap, it and `"row"` and `"column"` mean `"y"`. */
  readonly connectedScales?: (typeof SCALES)[number];
}

export type Facets<D extends Display> = Compound<Record<string, D>, D["schema"]>;

const PANEL = { size: 200 };
const MAX_PANELS = 400;
const MISSING = "(missing)";

function factorsOf(source: Display, by: FacetOptions["by"]) {
  const names = typeof by === "string" ? [by] : by;
  const entries = isRecord(names)
    ? Object.entries(names)
    : isList(names)
      ? Array.from(names, (n) => [n, n] as const)
      : [];
  if (entries.length === 0) kinds.refuse("by", "lists by name, or the names of states", by);
  return entries.map(([name, given]) => {
    const values = typeof given === "string" ? source.read(given) : source.withoutDropped(given);
    if (!isList(values)) kinds.refuse("by", "lists by name, such as { use: [...] }", values);
    kinds.checkLength(String(name), values.length, source.n);
    const labels = Array.from(values, (value) =>
      isMissing(value) ? MISSING : kinds.checkText("by", value),
    );
    const levels = sortedLevels(values).filter((level) => level !== MISSING);
    if (levels.every((level) => Number.isFinite(+level))) levels.sort((a, b) => +a - +b);
    if (labels.includes(MISSING) || levels.length === 0) levels.push(MISSING);
    return { labels, levels };
  });
}

const combinations = (factors: { levels: string[] }[]): string[][] =>
  factors.reduce<string[][]>(
    (all, { levels }) => all.flatMap((start) => levels.map((level) => [...start, level])),
    [[]],
  );

/** An object's states, for some of its points. */
function subset(source: Stateful, count: number, more: string[]): (rows: number[]) => Loose {
  const all = Object.keys(source.schema).map((name) => [name, source.read(name)] as const);
  return (rows) =>
    Object.fromEntries(
      all.map(([name, value]) => {
        if (name === "data")
          return [
            name,
            Columns.from(value as never)
              .take(rows)
              .toRecord(),
          ];
        const each = source.schema[name].dimension === "n" || more.includes(name);
        return [name, each && isList(value) && value.length === count ? pick(value, rows) : value];
      }),
    );
}

function panelMaker<D extends Display>(source: D): (rows: number[], own: Loose) => D {
  const statesOf = subset(source, source.n, ["xTemp", "yTemp"]);
  const sets =
    source instanceof Scatter ? source.glyphs.ids().map((id) => source.glyphs.get(id)) : [];
  return (rows, own) => {
    const { glyph, ...states } = statesOf(rows);
    for (const name of Object.keys(states)) if (/^(pan|zoom|delta)/.test(name)) delete states[name];
    if (source instanceof SerialAxes && source.values.scaling !== "observation") {
      // Panels can be compared only if they are all scaled by the whole table.
      const { data, scaling } = source.values;
      states.data = new Columns(data.names, unitScaled(data.columns, scaling))
        .take(rows)
        .toRecord();
      states.scaling = "none";
    }
    const panel = new (source.constructor as new () => D)().create({ ...states, ...own });
    if (panel instanceof Cartesian)
      panel.layers.inherit((source as Display as Cartesian).layers, rows);
    if (panel instanceof Scatter) {
      const copy = (set: (typeof sets)[number]) =>
        panel.glyphs.add(set.type, {
          ...subset(set, source.n, ["x", "y", "images"])(rows),
          label: set.label,
        }).id;
      const ids = new Map(sets.map((set) => [set.id, copy(set)]));
      const linked = panel.values.linkedStates;
      panel.apply({ linkedStates: [] });
      panel.apply({ glyph: (glyph as string[]).map((name) => ids.get(name) ?? name) });
      panel.apply({ linkedStates: linked });
    }
    return panel;
  };
}

function connect(
  panels: { plot: Display; row: number; column: number }[],
  scales: (typeof SCALES)[number],
) {
  const within = {
    cross: ["column", "row"],
    row: ["row", "row"],
    column: ["column", "column"],
    x: ["all"],
    y: [undefined, "all"],
    both: ["all", "all"],
    none: [],
  }[scales] as ("row" | "column" | "all" | undefined)[];
  within.forEach((part, side) => {
    const keyOf = (panel: (typeof panels)[number]) => (part === "all" || !part ? 0 : panel[part]);
    for (const key of part ? new Set(panels.map(keyOf)) : []) {
      const plots = panels
        .filter((panel) => keyOf(panel) === key)
        .map(({ plot }) => plot as Cartesian);
      shareScale(plots.map((plot) => [plot, plot.values.swapAxes === !side ? "Y" : "X"]));
    }
  });
}

/**
 * Splits a display into linked panels, named by their levels joined with ", ". They keep its points'
 * keys, its layers and its linking group; if it has none, it and they get a new one.
 */
export function facets<D extends Display>(source: D, options: FacetOptions): Facets<D> {
  if (!(source instanceof Display) || "nodes" in source.schema) {
    throw new InputError("Facets are made from a scatterplot, histogram or serial axes plot.");
  }
  kinds.checkOptions(options, ["by", "layout", "nrow", "ncol", "connectedScales"]);
  const { by, layout = "grid", nrow, ncol, connectedScales = "cross" } = options;
  kinds.checkChoice("layout", layout, ["grid", "wrap", "separate"]);
  kinds.checkChoice("connectedScales", connectedScales, SCALES);
  const factors = factorsOf(source, by);
  const count = factors.reduce((product, { levels }) => product * levels.length, 1);
  if (count > MAX_PANELS) {
    throw new InputError(
      `"by" gives ${counted(count, "panel")}, and the most is ${MAX_PANELS}. Group its values first.`,
    );
  }
  const rowsOf = new Map(
    combinations(factors).map((levels) => [JSON.stringify(levels), [] as number[]]),
  );
  for (let row = 0; row < source.n; row++)
    rowsOf.get(JSON.stringify(factors.map(({ labels }) => labels[row])))!.push(row);

  const cells: Cell[] = [];
  const strip = (levels: string[], row: number, column: number, turned = false) =>
    cells.push({ words: { text: levels.join(", "), strip: true, turned }, row, column });
  let places: { levels: string[]; row: number; column: number }[];
  let frame: Omit<Grid, "cells">;
  if (layout === "grid") {
    const half = Math.ceil(factors.length / 2);
    const [tops, sides] = [factors.slice(0, half), factors.slice(half)].map(combinations);
    const labelled = factors.length > 1;
    tops.forEach((levels, column) => strip(levels, 0, column));
    if (labelled) sides.forEach((levels, row) => strip(levels, row + 1, tops.length, true));
    places = sides.flatMap((side, row) =>
      tops.map((top, column) => ({ levels: [...top, ...side], row: row + 1, column })),
    );
    frame = {
      columns: [...tracks(tops.length, PANEL), ...tracks(+labelled, STRIP)],
      rows: [STRIP, ...tracks(sides.length, PANEL)],
    };
  } else {
    const used = combinations(factors).filter(
      (levels) => source.n === 0 || rowsOf.get(JSON.stringify(levels))!.length > 0,
    );
    const across =
      ncol ?? Math.ceil(nrow === undefined ? Math.sqrt(used.length) : used.length / nrow);
    if (!(Number.isInteger(across) && across > 0 && across * (nrow ?? Infinity) >= used.length)) {
      throw new InputError(
        `"nrow" and "ncol" must be whole numbers with room for ${counted(used.length, "panel")}.`,
      );
    }
    const step = layout === "wrap" ? 2 : 1;
    places = used.map((levels, i) => ({
      levels,
      row: step * Math.floor(i / across) + step - 1,
      column: i % across,
    }));
    if (layout === "wrap")
      for (const { levels, row, column } of places) strip(levels, row - 1, column);
    const lines = tracks(Math.ceil(used.length / across), PANEL).flatMap((track) => [
      ...tracks(step - 1, STRIP),
      track,
    ]);
    frame = { columns: tracks(Math.min(across, used.length), PANEL), rows: lines };
  }

  if (source.values.linkingGroup === UNLINKED) {
    immediately(() => source.apply({ linkingGroup: freshGroup("facets") }));
  }
  const make = panelMaker(source);
  const compact = source instanceof Cartesian && {
    showLabels: false,
    minimumMargins: [4, 4, 2, 2],
    scalesMargins: [22, 44, 0, 0],
  };
  const panels = allOrNone((keep) =>
    places.map(({ levels, row, column }) => {
      const name = levels.join(", ");
      const own = layout === "separate" ? { title: name } : { ...compact, title: "" };
      return { name, row, column, plot: keep(make(rowsOf.get(JSON.stringify(levels))!, own)) };
    }),
  );
  if (new Set(panels.map(({ name }) => name)).size < panels.length)
    panels.forEach((panel, i) => (panel.name += ` (${i})`));
  if (source instanceof Cartesian && layout !== "separate") {
    connect(
      panels,
      layout === "wrap" && ["cross", "row", "column"].includes(connectedScales)
        ? "y"
        : connectedScales,
    );
  }
  let grid: Grid = { ...frame, cells: [...cells, ...panels] };
  const { title, showLabels } = source.values;
  if (source instanceof Cartesian && layout !== "separate" && showLabels) {
    grid = withAxisLabels(
      grid,
      ...source.viewport().turn(source.values.xlabel, source.values.ylabel),
    );
  }
  const plots = Object.fromEntries(panels.map(({ name, plot }) => [name, plot]));
  return new Compound(
    plots,
    titled(grid, showLabels ? title : ""),
    title || `Facets: ${source.summary()}`,
  );
}

function withAxisLabels(grid: Grid, across: string, up: string): Grid {
  const shift = up ? 1 : 0;
  const cells = grid.cells.map((cell): Cell => ({ ...cell, column: cell.column + shift }));
  if (across)
    cells.push({
      words: { text: across },
      row: grid.rows.length,
      column: shift,
      columns: grid.columns.length,
    });
  if (up)
    cells.push({ words: { text: up, turned: true }, row: 0, column: 0, rows: grid.rows.length });
  return {
    columns: [...tracks(shift, STRIP), ...grid.columns],
    rows: [...grid.rows, ...tracks(across ? 1 : 0, STRIP)],
    cells,
  };
}
