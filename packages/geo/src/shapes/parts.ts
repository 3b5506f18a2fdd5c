import type { Geometry, Position } from "geojson";
import type { Bounds } from "../types.js";

/** The polygons of any geometry, each as its outer ring and then its holes. */
export function polygonsOf(geometry: Geometry | null): Position[][][] {
  switch (geometry?.type) {
    case "Polygon":
      return [geometry.coordinates];
    case "MultiPolygon":
      return geometry.coordinates;
    case "GeometryCollection":
      return geometry.geometries.flatMap(polygonsOf);
    default:
      return [];
  }
}

/** Every run of positions in a geometry: its rings, its lines, and each point alone. */
export function pathsOf(geometry: Geometry | null): Position[][] {
  switch (geometry?.type) {
    case "Point":
      return geometry.coordinates.length > 0 ? [[geometry.coordinates]] : [];
    case "MultiPoint":
      return geometry.coordinates.map((position) => [position]);
    case "LineString":
      return [geometry.coordinates];
    case "MultiLineString":
      return geometry.coordinates;
    case "GeometryCollection":
      return geometry.geometries.flatMap(pathsOf);
    default:
      return polygonsOf(geometry).flat();
  }
}

/** A copy of a geometry with each position replaced. Its `bbox`, now stale, is left out. */
export function mapPositions<G extends Geometry>(
  geometry: G,
  move: (position: Position) => Position,
): G {
  const { type } = geometry;
  if (geometry.type === "GeometryCollection") {
    return { type, geometries: geometry.geometries.map((part) => mapPositions(part, move)) } as G;
  }
  const walk = (nested: unknown[]): unknown[] =>
    typeof nested[0] === "number" ? move(nested as Position) : (nested as unknown[][]).map(walk);
  return { type, coordinates: walk(geometry.coordinates) } as G;
}

export function boundsOfPaths(paths: Iterable<readonly Position[]>): Bounds | null {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    for (const position of path) {
      const x = position[0];
      const y = position[1];
      if (x < west) west = x;
      if (x > east) east = x;
      if (y < south) south = y;
      if (y > north) north = y;
    }
  }
  return west <= east && south <= north ? [west, south, east, north] : null;
}

/** The least and greatest coordinates, so west is never above east; `null` if there are none. */
export function boundsOf(geometries: Iterable<Geometry | null>): Bounds | null {
  return boundsOfPaths(Array.from(geometries).flatMap(pathsOf));
}
