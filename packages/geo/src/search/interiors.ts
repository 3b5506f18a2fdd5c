import type { Position } from "geojson";
import type { Bounds } from "../types.js";

/** A border may cross the cell, so its points must be tested one by one. */
export const UNSETTLED = -2;

/** Degrees by which an edge is widened, far more than rounding can move it. */
const margin = 1e-9;

/**
 * A raster of the areas' extent. A cell that no border comes near lies wholly in one area or in
 * none, so most of a large number of points need only a look-up.
 */
export class Interiors {
  readonly #cells: Int32Array;
  readonly #size: number;
  readonly #west: number;
  readonly #south: number;
  readonly #perLon: number;
  readonly #perLat: number;

  /** `size` is the number of cells along each side. `find` gives a point's area the slow way. */
  constructor(
    rings: readonly Position[][],
    [west, south, east, north]: Bounds,
    size: number,
    find: (lon: number, lat: number) => number,
  ) {
    const cells = (this.#cells = new Int32Array(size * size));
    this.#size = size;
    this.#west = west - 2 * margin;
    this.#south = south - 2 * margin;
    this.#perLon = size / (east - west + 4 * margin);
    this.#perLat = size / (north - south + 4 * margin);
    if (!this.#markBorders(rings)) {
      cells.fill(UNSETTLED);
      return;
    }
    // Free cells side by side have no border between them, so one test serves the whole run.
    for (let y = 0; y < size; y++) {
      const lat = this.#south + (y + 0.5) / this.#perLat;
      for (let x = 0, area = UNSETTLED; x < size; x++) {
        if (cells[y * size + x] === UNSETTLED) area = UNSETTLED;
        else {
          if (area === UNSETTLED) area = find(this.#west + (x + 0.5) / this.#perLon, lat);
          cells[y * size + x] = area;
        }
      }
    }
  }

  /** Marks the box of each edge. Gives up if long slanting edges would make that slow. */
  #markBorders(rings: readonly Position[][]): boolean {
    const size = this.#size;
    const column = (lon: number) => Math.min(size - 1, ((lon - this.#west) * this.#perLon) | 0);
    const row = (lat: number) => Math.min(size - 1, ((lat - this.#south) * this.#perLat) | 0);
    let allowance = 8 * size * size;
    for (const ring of rings) {
      for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
        const a = ring[i];
        const b = ring[j];
        const left = column(Math.min(a[0], b[0]) - margin);
        const right = column(Math.max(a[0], b[0]) + margin);
        const top = row(Math.max(a[1], b[1]) + margin);
        for (let y = row(Math.min(a[1], b[1]) - margin); y <= top; y++) {
          for (let x = left; x <= right; x++) this.#cells[y * size + x] = UNSETTLED;
          allowance -= right - left + 1;
        }
        if (allowance < 0) return false;
      }
    }
    return true;
  }

  /** The area's position, -1 for none, or `UNSETTLED`. */
  at(lon: number, lat: number): number {
    const size = this.#size;
    const x = (lon - this.#west) * this.#perLon;
    const y = (lat - this.#south) * this.#perLat;
    return x >= 0 && y >= 0 && x < size && y < size
      ? this.#cells[(y | 0) * size + (x | 0)]
      : UNSETTLED;
  }
}
