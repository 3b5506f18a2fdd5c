import { counted, InputError, oneOf } from "@ism/core";
import { wholeNumber } from "../checks.js";
import { boundsFrom, boundsOfPoints } from "../plane/points.js";
import type { Bounds, Points } from "../plane/points.js";

/** Hexagons are pointy-topped, with odd rows shifted right. `"ragged"` acts as `"rect"`. */
export type GridType = "rect" | "hex" | "ragged";

export type RowCol = [row: number, col: number];

/** The distance between rows of hexagons whose centres are one apart. */
export const HEX_ROW_PITCH = Math.sqrt(3) / 2;

const MAX_CELLS = 4_000_000;

export const isHex = (type: GridType): boolean =>
  oneOf("gridType", type, ["rect", "hex", "ragged"]) === "hex";

/** Cells numbered row by row from the south-west, in units of the distance between neighbours. */
export class Grid {
  readonly hex: boolean;
  readonly size: number;
  /** From the first cell's centre to the furthest. */
  readonly spanX: number;
  readonly spanY: number;

  constructor(
    readonly rows: number,
    readonly cols: number,
    type: GridType = "rect",
  ) {
    this.hex = isHex(type);
    this.size = wholeNumber("rows", rows, 1) * wholeNumber("cols", cols, 1);
    if (this.size > MAX_CELLS) {
      throw new InputError(
        `A grid of ${rows} × ${cols} is past the limit of ${counted(MAX_CELLS, "cell")}. Use fewer rows or columns.`,
      );
    }
    this.spanX = cols - (this.hex ? 0.5 : 1);
    this.spanY = (rows - 1) * (this.hex ? HEX_ROW_PITCH : 1);
  }

  get span(): Bounds {
    return boundsFrom(0, 0, this.spanX, this.spanY);
  }

  row(cell: number): number {
    return Math.floor(cell / this.cols);
  }

  col(cell: number): number {
    return cell % this.cols;
  }

  x(cell: number): number {
    return this.col(cell) + (this.hex ? (this.row(cell) & 1) / 2 : 0);
  }

  y(cell: number): number {
    return this.row(cell) * (this.hex ? HEX_ROW_PITCH : 1);
  }

  centres(cells: Int32Array): Points {
    return {
      x: Float64Array.from(cells, (cell) => this.x(cell)),
      y: Float64Array.from(cells, (cell) => this.y(cell)),
    };
  }

  /** Whether two cells share a side or, for squares with `diagonal`, a corner. */
  touch(a: number, b: number, diagonal: boolean): boolean {
    const up = Math.abs(this.row(a) - this.row(b));
    if (up > 1) return false;
    const across = Math.abs(this.x(a) - this.x(b));
    return up === 0 ? across === 1 : across < 1 || (across === 1 && diagonal);
  }

  /** The other cells within `reach` rows and columns. */
  around(cell: number, reach: number): number[] {
    const [row, col] = [this.row(cell), this.col(cell)];
    const cells: number[] = [];
    for (let r = Math.max(0, row - reach); r <= Math.min(this.rows - 1, row + reach); r++) {
      for (let c = Math.max(0, col - reach); c <= Math.min(this.cols - 1, col + reach); c++) {
        if (r !== row || c !== col) cells.push(r * this.cols + c);
      }
    }
    return cells;
  }

  neighbours(cell: number, diagonal: boolean): number[] {
    return this.around(cell, 1).filter((other) => this.touch(cell, other, diagonal));
  }

  /**
   * Where each point would like to be, in grid units. Each axis is stretched about the middle: far
   * past the edges at a compactness of 0, over the grid at 0.5, and into one cell at 1.
   */
  targets(points: Points, compactness: number): Points {
    const { minX, minY, width, height } = boundsOfPoints(points);
    const stretch = (values: Float64Array, least: number, range: number, span: number) => {
      const reach = (1 / (compactness + 0.001) - 1) * span + 1;
      return values.map((v) => span / 2 + ((range > 0 ? (v - least) / range : 0) - 0.5) * reach);
    };
    return {
      x: stretch(points.x, minX, width, this.spanX),
      y: stretch(points.y, minY, height, this.spanY),
    };
  }
}
