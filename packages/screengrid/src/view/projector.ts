import { InputError } from "@ism/core";
import { positionsOfRecords, withValues } from "../points/point-set.js";
import type { PointValues, PositionAccessor } from "../points/point-set.js";
import type { GridMap } from "./map.js";
import { View } from "./view.js";

/** A point in pixels, with its weight. */
export interface ProjectedPoint {
  readonly x: number;
  readonly y: number;
  readonly w: number;
}

/** Takes records to the screen, one result for each. What is unusable or hidden is `NaN`. */
export class Projector {
  map: GridMap | null;

  constructor(map: GridMap | null = null) {
    this.map = map;
  }

  static projectPoints<D>(
    data: readonly D[],
    getPosition: PositionAccessor<D>,
    getWeight: PointValues<D>,
    map: GridMap,
  ): ProjectedPoint[] {
    const view = new View(map);
    const { x, y, lat, weights } = withValues(positionsOfRecords(data, getPosition), getWeight);
    return Array.from(weights, (w, i) => {
      const point = view.toScreen(x[i], y[i], { lat: lat[i] });
      return { x: point.x, y: point.y, w };
    });
  }

  setMap(map: GridMap): void {
    this.map = map;
  }

  project<D>(
    data: readonly D[],
    getPosition: PositionAccessor<D>,
    getWeight: PointValues<D>,
  ): ProjectedPoint[] {
    if (!this.map) throw new InputError("This Projector has no map. Call setMap first.");
    return Projector.projectPoints(data, getPosition, getWeight, this.map);
  }
}
