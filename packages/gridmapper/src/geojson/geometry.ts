import { InputError } from "@ism/core";
import { boundsOf, mapPositions, pointInside, polygonsOf } from "@ism/geo";
import { polygonArea } from "d3-polygon";
import type { FeatureCollection, Geometry, Point as GeoPoint, Position } from "geojson";
import polylabel from "polylabel";
import { numberIn } from "../checks.js";
import { readPoints } from "../plane/points.js";
import type { Point } from "../plane/points.js";

/** A point feature for each item, from its `lon` and `lat`. Its other fields become properties. */
export function createPointsGeoJson(
  data: readonly { lon: number | string; lat: number | string; name?: unknown }[],
): FeatureCollection<GeoPoint> {
  if (data.length === 0) return { type: "FeatureCollection", features: [] };
  const { x, y } = readPoints(data, { xAccessor: (d) => d.lon, yAccessor: (d) => d.lat });
  const features = data.map(({ lon: _lon, lat: _lat, ...properties }, i) => ({
    type: "Feature" as const,
    properties,
    geometry: { type: "Point" as const, coordinates: [x[i], y[i]] },
  }));
  return { type: "FeatureCollection", features };
}

/** A copy with every position passed through `project`. Any `bbox`, now stale, is left out. */
export function projectGeoJson<C extends FeatureCollection<Geometry | null>>(
  { bbox: _bbox, features, ...collection }: C,
  project: (position: Position) => Position,
): C {
  const projected = features.map(({ bbox: _box, ...feature }) => ({
    ...feature,
    properties: feature.properties && { ...feature.properties },
    geometry: feature.geometry && mapPositions(feature.geometry, (at) => project([...at])),
  }));
  return { ...collection, features: projected } as C;
}

const areaOf = (rings: Position[][]) =>
  rings.reduce(
    (sum, ring, k) => sum + (k ? -1 : 1) * Math.abs(polygonArea(ring as [number, number][])),
    0,
  );

/**
 * The point of the largest part that is furthest from its outline. `precision` is a percentage of
 * the part's shorter side, by default 1. Lines and points give one of their vertices.
 */
export function computePolygonCentroid(
  geometry: Geometry,
  { precision = 1 }: { precision?: number } = {},
): Point {
  numberIn("precision", precision, 1e-6);
  let largest: Position[][] | undefined;
  let most = 0;
  for (const rings of polygonsOf(geometry)) {
    const area = areaOf(rings);
    if (area > most && area < Infinity) [largest, most] = [rings, area];
  }
  if (largest) {
    const [west, south, east, north] = boundsOf([{ type: "Polygon", coordinates: largest }])!;
    const side = Math.min(east - west, north - south);
    const [x, y] = polylabel(
      largest as [number, number][][],
      (side * Math.min(precision, 50)) / 100,
    );
    return { x, y };
  }
  const [x, y] = pointInside(geometry) ?? [NaN, NaN];
  if (Number.isFinite(x + y)) return { x, y };
  throw new InputError("The geometry is empty or not finite, so it has no centre.");
}
