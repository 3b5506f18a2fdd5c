import type { Position } from "geojson";
import type { Bounds } from "../types.js";
import { buckets } from "./buckets.js";
import type { Buckets } from "./buckets.js";

/** A polygon with its edges filed in level bands, so that a test meets only the few at its level. */
export class BandedPolygon {
  /** x and y of each edge's lower end, then of its upper end. */
  readonly #edges: Float64Array;
  readonly #bands: Buckets;
  readonly #south: number;
  readonly #bandsPerDegree: number;

  constructor(rings: readonly Position[][], [, south, , north]: Bounds) {
    const count = rings.reduce((sum, ring) => sum + ring.length, 0);
    const edges = new Float64Array(4 * count);
    let at = 0;
    let climb = 0;
    for (const ring of rings) {
      for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
        // Neighbours run along a shared edge in opposite directions. Stored one way up, it gives
        // both the same rounding, so no point falls between them.
        const lower = ring[i][1] < ring[j][1] ? ring[i] : ring[j];
        const upper = lower === ring[i] ? ring[j] : ring[i];
        edges[at++] = lower[0];
        edges[at++] = lower[1];
        edges[at++] = upper[0];
        edges[at++] = upper[1];
        climb += upper[1] - lower[1];
      }
    }
    this.#edges = edges;
    this.#south = south;
    // A band is as high as the mean edge, so the index is at most three entries an edge.
    this.#bandsPerDegree = climb > 0 ? count / Math.max(climb, north - south) : 0;
    this.#bands = buckets(this.#band(north) + 1, (add) => {
      for (let edge = 0; edge < edges.length; edge += 4) {
        const last = this.#band(edges[edge + 3]);
        for (let band = this.#band(edges[edge + 1]); band <= last; band++) add(band, edge);
      }
    });
  }

  #band(y: number): number {
    return ((y - this.#south) * this.#bandsPerDegree) | 0;
  }

  /** By the even-odd rule, for a point within the bounds. The border counts as inside. */
  contains(x: number, y: number): boolean {
    const edges = this.#edges;
    const { starts, items } = this.#bands;
    const band = this.#band(y);
    let inside = false;
    for (let i = starts[band], end = starts[band + 1]; i < end; i++) {
      const edge = items[i];
      const y0 = edges[edge + 1];
      const y1 = edges[edge + 3];
      if (y < y0 || y > y1) continue;
      const x0 = edges[edge];
      const x1 = edges[edge + 2];
      const side = (x1 - x0) * (y - y0) - (x - x0) * (y1 - y0);
      if (side === 0 && x >= Math.min(x0, x1) && x <= Math.max(x0, x1)) return true;
      if (side > 0 && y < y1) inside = !inside;
    }
    return inside;
  }
}
