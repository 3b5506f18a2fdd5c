import type { Display } from "../display/display.js";
import type { Box, Size } from "../view/geometry.js";

/** A column or row: its natural size in pixels, which grows and shrinks with the whole unless it is fixed. */
export interface Track {
  readonly size: number;
  readonly fixed?: boolean;
}

/** Form controls on a page, and a line of text in an export. */
export interface Control {
  mount(element: HTMLElement): () => void;
  caption(): string;
}

export interface Words {
  readonly text: string;
  /** Whether it stands on end: a strip then reads downwards, and an axis label upwards. */
  readonly turned?: boolean;
  /** Whether it sits on a shaded strip. */
  readonly strip?: boolean;
}

export type Cell = {
  readonly column: number;
  readonly row: number;
  readonly columns?: number;
  readonly rows?: number;
} & ({ readonly plot: Display } | { readonly words: Words } | { readonly control: Control });

export interface Grid {
  readonly columns: readonly Track[];
  readonly rows: readonly Track[];
  readonly cells: readonly Cell[];
}

export const STRIP: Track = { size: 22, fixed: true };

export const tracks = (count: number, track: Track): Track[] =>
  Array.from({ length: count }, () => track);

const total = (all: readonly Track[]) => all.reduce((sum, { size }) => sum + size, 0);

export const naturalSize = ({ columns, rows }: Grid): Size => ({
  width: total(columns),
  height: total(rows),
});

function edges(all: readonly Track[], room: number): number[] {
  const fixed = total(all.filter((track) => track.fixed));
  const stretch = Math.max(room - fixed, 1) / (total(all) - fixed);
  let at = 0;
  return [0, ...all.map(({ size, fixed }) => Math.round((at += fixed ? size : size * stretch)))];
}

export function boxesOf(grid: Grid, { width, height }: Size): Box[] {
  const [xs, ys] = [edges(grid.columns, width), edges(grid.rows, height)];
  return grid.cells.map(({ column, row, columns = 1, rows = 1 }) => ({
    left: xs[column],
    right: xs[column + columns],
    top: ys[row],
    bottom: ys[row + rows],
  }));
}

/** The same grid under a heading. */
export function titled(grid: Grid, text: string): Grid {
  if (!text) return grid;
  const heading = { column: 0, row: 0, columns: grid.columns.length, words: { text } };
  const cells = grid.cells.map((cell) => ({ ...cell, row: cell.row + 1 }));
  return { ...grid, rows: [{ size: 30, fixed: true }, ...grid.rows], cells: [heading, ...cells] };
}
