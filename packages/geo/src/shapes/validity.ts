import type { Geometry } from "geojson";

/** How many lists deep the positions of each type lie. */
const depths = new Map<unknown, number>(
  Object.entries({
    Point: 0,
    MultiPoint: 1,
    LineString: 1,
    MultiLineString: 2,
    Polygon: 2,
    MultiPolygon: 3,
  }),
);

function holdsPositions(value: unknown, depth: number): boolean {
  if (!Array.isArray(value)) return false;
  if (depth === 0) return Number.isFinite(value[0]) && Number.isFinite(value[1]);
  return value.every((inner) => holdsPositions(inner, depth - 1));
}

/** Whether a value is a GeoJSON geometry, nested as its type says, with every position finite. */
export function isGeometry(value: unknown): value is Geometry {
  const { type, coordinates, geometries } = Object(value) as Record<string, unknown>;
  if (type === "GeometryCollection")
    return Array.isArray(geometries) && geometries.every(isGeometry);
  const depth = depths.get(type);
  return depth !== undefined && holdsPositions(coordinates, depth);
}
