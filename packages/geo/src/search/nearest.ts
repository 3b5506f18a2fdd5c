import { distanceKm } from "../sphere/distance.js";
import { cosDegrees, sinDegrees } from "../sphere/trigonometry.js";
import type { Points } from "../types.js";

const leafSize = 8;

/** Chords of the unit sphere closer than this (6 µm on the Earth) are settled by `distanceKm`. */
const nearTie = 1e-12;

function setUnitVector(to: Float64Array, at: number, lon: number, lat: number): void {
  const radius = cosDegrees(lat);
  to[at] = radius * cosDegrees(lon);
  to[at + 1] = radius * sinDegrees(lon);
  to[at + 2] = sinDegrees(lat);
}

/** The first row at each location: no later one can win, and a crowd would be searched in full. */
function distinctRows({ lon, lat }: Points): Int32Array {
  return Int32Array.from(lon.keys())
    .filter((row) => Number.isFinite(lon[row] + lat[row]))
    .sort((a, b) => lon[a] - lon[b] || lat[a] - lat[b] || a - b)
    .filter(
      (row, i, rows) => i === 0 || lon[row] !== lon[rows[i - 1]] || lat[row] !== lat[rows[i - 1]],
    );
}

/**
 * Finds the nearest target by great circle; of several at the same `distanceKm`, the first.
 * It is a k-d tree of points in space, where the date line and the poles are nothing special.
 */
export class NearestIndex {
  readonly #targets: Points;
  /** Target rows in tree order: each node is a range, and its children are the two halves. */
  readonly #rows: Int32Array;
  /** x, y and z of each target row. */
  readonly #vectors: Float64Array;
  /** The least x, y, z and the greatest x, y, z of each node, numbered as in a binary heap. */
  readonly #boxes: Float64Array;

  readonly #query = new Float64Array(3);
  #lon = 0;
  #lat = 0;
  #best = -1;
  #bestChord = Infinity;

  /** Targets without a location are never found. */
  constructor(targets: Points) {
    this.#targets = targets;
    this.#rows = distinctRows(targets);
    this.#vectors = new Float64Array(3 * targets.lon.length);
    for (const row of this.#rows) {
      setUnitVector(this.#vectors, 3 * row, targets.lon[row], targets.lat[row]);
    }
    this.#boxes = new Float64Array(6 * (4 * Math.ceil(this.#rows.length / leafSize) + 2));
    this.#build(1, 0, this.#rows.length);
  }

  #build(node: number, start: number, end: number): void {
    const vectors = this.#vectors;
    const rows = this.#rows.subarray(start, end);
    const box = this.#boxes
      .subarray(6 * node, 6 * node + 6)
      .fill(Infinity)
      .fill(-Infinity, 3);
    let widest = 0;
    for (let axis = 0; axis < 3; axis++) {
      for (const row of rows) {
        box[axis] = Math.min(box[axis], vectors[3 * row + axis]);
        box[axis + 3] = Math.max(box[axis + 3], vectors[3 * row + axis]);
      }
      if (box[axis + 3] - box[axis] > box[widest + 3] - box[widest]) widest = axis;
    }
    if (rows.length <= leafSize) return;
    rows.sort((a, b) => vectors[3 * a + widest] - vectors[3 * b + widest]);
    const middle = (start + end) >> 1;
    this.#build(2 * node, start, middle);
    this.#build(2 * node + 1, middle, end);
  }

  /** The target's row; -1 if the point has no location or no target has. */
  find(lon: number, lat: number): number {
    if (!Number.isFinite(lon + lat)) return -1;
    setUnitVector(this.#query, 0, lon, lat);
    this.#lon = lon;
    this.#lat = lat;
    this.#best = -1;
    this.#bestChord = Infinity;
    this.#search(1, 0, this.#rows.length);
    return this.#best;
  }

  #search(node: number, start: number, end: number): void {
    if (end - start <= leafSize) {
      for (let i = start; i < end; i++) this.#consider(this.#rows[i]);
      return;
    }
    const middle = (start + end) >> 1;
    const left = this.#gap(2 * node);
    const right = this.#gap(2 * node + 1);
    if (right < left && right <= this.#bestChord + nearTie) this.#search(2 * node + 1, middle, end);
    if (left <= this.#bestChord + nearTie) this.#search(2 * node, start, middle);
    if (right >= left && right <= this.#bestChord + nearTie)
      this.#search(2 * node + 1, middle, end);
  }

  /** The straight distance from the query to a node's box. */
  #gap(node: number): number {
    let sum = 0;
    for (let axis = 0, at = 6 * node; axis < 3; axis++, at++) {
      const value = this.#query[axis];
      const gap = Math.max(this.#boxes[at] - value, value - this.#boxes[at + 3], 0);
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  #consider(row: number): void {
    const dx = this.#vectors[3 * row] - this.#query[0];
    const dy = this.#vectors[3 * row + 1] - this.#query[1];
    const dz = this.#vectors[3 * row + 2] - this.#query[2];
    const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (chord > this.#bestChord + nearTie) return;
    if (chord >= this.#bestChord - nearTie) {
      const further = this.#distanceKm(row) - this.#distanceKm(this.#best) || row - this.#best;
      if (further > 0) return;
    }
    this.#best = row;
    this.#bestChord = chord;
  }

  #distanceKm(row: number): number {
    return distanceKm(this.#lon, this.#lat, this.#targets.lon[row], this.#targets.lat[row]);
  }
}

/** For each point, the row of the nearest target, or -1. See {@link NearestIndex}. */
export function nearestPoints({ lon, lat }: Points, targets: Points): Int32Array {
  const index = new NearestIndex(targets);
  const found = new Int32Array(lon.length);
  for (let row = 0; row < found.length; row++) found[row] = index.find(lon[row], lat[row]);
  return found;
}
