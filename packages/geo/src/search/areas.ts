import type { Geometry, Position } from "geojson";
import { planarPolygons } from "../shapes/date-line.js";
import { boundsOfPaths, polygonsOf } from "../shapes/parts.js";
import type { Bounds, Points } from "../types.js";
import { BandedPolygon } from "./banded-polygon.js";
import { BoxGrid } from "./box-grid.js";
import { Interiors, UNSETTLED } from "./interiors.js";

interface Part {
  readonly area: number;
  readonly rings: Position[][];
  readonly bounds: Bounds;
  /** Built when a point first falls within the bounds. */
  polygon: BandedPolygon | null;
}

function partsOf(geometry: Geometry | null, area: number): Part[] {
  const given = new Set(polygonsOf(geometry));
  // What was continued past the date line is also met a whole turn to either side.
  const turned = (rings: Position[][]) =>
    [0, -360, 360].map((turn) => rings.map((ring) => ring.map(([x, y]) => [x + turn, y])));
  return planarPolygons(geometry)
    .flatMap((rings) => (given.has(rings) ? [rings] : turned(rings)))
    .flatMap((rings) => {
      const bounds = boundsOfPaths(rings);
      return bounds ? { area, rings, bounds, polygon: null } : [];
    });
}

/**
 * Finds the area that holds a point. Holes, several parts and either winding are understood.
 * A border belongs to its area, and where areas touch or overlap the first one wins.
 */
export class AreaIndex {
  readonly #parts: Part[];
  readonly #boxes: Float64Array;
  readonly #grid: BoxGrid;

  /** Geometries without polygons hold nothing. */
  constructor(areas: readonly (Geometry | null)[]) {
    this.#parts = areas.flatMap(partsOf);
    const boxes = this.#parts.map(({ bounds }) => bounds);
    this.#boxes = Float64Array.from(boxes.flat());
    this.#grid = new BoxGrid(boxes);
  }

  /** The area's position in the list, or -1. */
  find(lon: number, lat: number): number {
    const boxes = this.#boxes;
    const { starts, items } = this.#grid.cells;
    const cell = this.#grid.cellAt(lon, lat);
    for (let i = starts[cell], end = starts[cell + 1]; i < end; i++) {
      const at = 4 * items[i];
      if (
        lon >= boxes[at] &&
        lat >= boxes[at + 1] &&
        lon <= boxes[at + 2] &&
        lat <= boxes[at + 3]
      ) {
        const part = this.#parts[items[i]];
        part.polygon ??= new BandedPolygon(part.rings, part.bounds);
        if (part.polygon.contains(lon, lat)) return part.area;
      }
    }
    return -1;
  }

  /** `find` for each point, and quicker than that when there are many. */
  findAll({ lon, lat }: Points): Int32Array {
    const rings = this.#parts.flatMap((part) => part.rings);
    const edges = rings.reduce((sum, ring) => sum + ring.length, 0);
    // The raster repays its making once there are more points than edges.
    const bounds = lon.length > Math.max(edges, 4096) ? boundsOfPaths(rings) : null;
    const size = Math.min(1024, Math.floor(Math.sqrt(lon.length)));
    const interiors = bounds && new Interiors(rings, bounds, size, (x, y) => this.find(x, y));
    const found = new Int32Array(lon.length);
    for (let row = 0; row < found.length; row++) {
      const area = interiors ? interiors.at(lon[row], lat[row]) : UNSETTLED;
      found[row] = area === UNSETTLED ? this.find(lon[row], lat[row]) : area;
    }
    return found;
  }
}

/** For each point, the position of the first area that holds it, or -1. See {@link AreaIndex}. */
export function containingAreas(points: Points, areas: readonly (Geometry | null)[]): Int32Array {
  return new AreaIndex(areas).findAll(points);
}
