import { InputError } from "@ism/core";
import {
  AreaIndex,
  areaSquareMetres,
  boundsOf,
  centroid,
  distanceKm,
  longitudeNear,
  mercatorY,
  pointInside,
  polygonsOf,
} from "@ism/geo";
import type { Geometry } from "geojson";
import type { Position, Spacing } from "./types.js";

const MAX_SAMPLES = 1_000_000;
const METRES_PER_DEGREE = 1000 * distanceKm(0, 0, 0, 1);

/** A geometry's points, lines and polygons, one by one. */
export function partsOf(geometry: Geometry): Geometry[] {
  switch (geometry.type) {
    case "GeometryCollection":
      return geometry.geometries.flatMap(partsOf);
    case "MultiPoint":
      return geometry.coordinates.map((coordinates) => ({ type: "Point", coordinates }));
    case "MultiLineString":
      return geometry.coordinates.map((coordinates) => ({ type: "LineString", coordinates }));
    case "MultiPolygon":
      return geometry.coordinates.map((coordinates) => ({ type: "Polygon", coordinates }));
    default:
      return [geometry];
  }
}

/** A line, with the distance in metres to each of its vertices. */
class Line {
  readonly length: number;
  readonly #path: number[][];
  readonly #along = [0];
  #segment = 0;

  constructor(path: number[][]) {
    this.#path = path;
    for (let i = 1; i < path.length; i++) {
      this.#along[i] =
        this.#along[i - 1] +
        1000 * distanceKm(path[i - 1][0], path[i - 1][1], path[i][0], path[i][1]);
    }
    this.length = this.#along.at(-1)!;
  }

  /** The point so far along the line as a map draws it. Ask in rising order. */
  at(metres: number): Position {
    const along = this.#along;
    while (this.#segment < along.length - 1 && along[this.#segment + 1] <= metres) this.#segment++;
    const [from, to] = this.#path.slice(this.#segment, this.#segment + 2);
    if (!to || metres === along[this.#segment]) return [from[0], from[1]];
    const share =
      (metres - along[this.#segment]) / (along[this.#segment + 1] - along[this.#segment]);
    const east = longitudeNear(to[0] - from[0], 0);
    const lat = from[1] + share * (to[1] - from[1]);
    // A segment is straight in Mercator, where equal steps north are not equal distances.
    const rise = mercatorY(to[1]) - mercatorY(from[1]);
    return [
      from[0] +
        east * (Math.abs(rise) > 1e-9 ? (mercatorY(lat) - mercatorY(from[1])) / rise : share),
      lat,
    ];
  }
}

const linesOf = (geometry: Geometry) =>
  partsOf(geometry).flatMap((part) =>
    part.type === "LineString" && part.coordinates.length > 0 ? new Line(part.coordinates) : [],
  );

export const lengthMetres = (geometry: Geometry): number =>
  linesOf(geometry).reduce((sum, line) => sum + line.length, 0);

/** The centre of a geometry's area; for lines, the point halfway along them. */
export function getCentroid(geometry: Geometry): Position | null {
  if (polygonsOf(geometry).length === 0) {
    let left = lengthMetres(geometry) / 2;
    for (const line of linesOf(geometry)) {
      if (left <= line.length) return line.at(left);
      left -= line.length;
    }
  }
  const centre = centroid(geometry);
  return centre && [centre[0], centre[1]];
}

/** At most `most` of the positions 0 to `count - 1`, evenly spread and keeping both ends. */
export function spread(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, i) =>
    length === 1 ? (count - 1) >> 1 : Math.round((i * (count - 1)) / (length - 1)),
  );
}

function metresOf(spacing: number | Spacing): number {
  const metres = typeof spacing === "number" ? spacing : spacing.meters;
  if (metres !== undefined && metres > 0) return metres;
  throw new InputError("spacing must be a number of metres above zero.");
}

/** Points every so many metres along each line, with both its ends. */
export function sampleLine(
  geometry: Geometry,
  spacing: number | Spacing,
  most = Infinity,
): Position[] {
  const metres = metresOf(spacing);
  return linesOf(geometry).flatMap((line) => {
    const count = Math.ceil(line.length / metres - 1e-9) + 1;
    if (Math.min(count, most) > MAX_SAMPLES) {
      throw new InputError(
        `placement.spacing gives ${count} points on one line, and the limit is ${MAX_SAMPLES}. Widen it.`,
      );
    }
    return spread(count || 0, most).map((i) => line.at(Math.min(i * metres, line.length)));
  });
}

function gridOne(polygon: Geometry, metres: number): Position[] {
  const [west, south, east, north] = boundsOf([polygon]) ?? [NaN, NaN, NaN, NaN];
  // A sliver in a large box must not cost a test for each of billions of points.
  const box = ((east - west) * (north - south) * METRES_PER_DEGREE ** 2) / metres ** 2;
  const step = (metres * Math.ceil(Math.sqrt(box / MAX_SAMPLES))) / METRES_PER_DEGREE;
  const index = new AreaIndex([polygon]);
  const points: Position[] = [];
  for (let lat = south + step / 2; lat < north && step > 0; lat += step) {
    const across = step / Math.cos((lat * Math.PI) / 180);
    for (let lon = west + across / 2; lon < east; lon += across)
      if (index.find(lon, lat) === 0) points.push([lon, lat]);
  }
  return points;
}

/** Points so many metres apart inside each polygon and outside its holes; at least one. */
export function gridPolygon(
  geometry: Geometry,
  spacing: number | Spacing,
  most = Infinity,
): Position[] {
  const metres = metresOf(spacing);
  // Where most points would be thinned away, every nth row and column serves as well.
  const skip = Math.max(
    1,
    Math.floor(Math.sqrt(areaSquareMetres(geometry) / metres ** 2 / most / 1.5)),
  );
  const polygons = partsOf(geometry).filter(({ type }) => type === "Polygon");
  const points = polygons.flatMap((polygon) => gridOne(polygon, metres * skip));
  const inside = points.length === 0 && polygons.length > 0 && pointInside(geometry);
  return inside ? [[inside[0], inside[1]]] : points;
}

export const GeometryUtils = { getCentroid, sampleLine, gridPolygon } as const;
