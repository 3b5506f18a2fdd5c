import { InputError } from "../errors.js";
import { isObject, isRecord, shown, toNumber } from "../values/read.js";
import type { Fields } from "../values/read.js";

/** In WGS84 degrees. */
export interface LatLon {
  readonly lat: number;
  readonly lon: number;
}

type Position = readonly number[];

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

// Math.sin and Math.asin differ in the last bit between JavaScript engines; these series do not.
// @ism/geo has the like, but core stands alone so that it installs with no dependencies.
/** For `x` within a right angle of zero. */
function sine(x: number): number {
  let sum = 1;
  for (let n = 22; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

/** For `x` from 0 to 1. */
function arcsine(x: number): number {
  if (x > 0.5) return Math.PI / 2 - 2 * arcsine(Math.sqrt((1 - x) / 2));
  let sum = 1;
  for (let n = 49; n > 0; n -= 2) sum = 1 + (sum * x * x * n * n) / ((n + 1) * (n + 2));
  return x * sum;
}

const cosLatitude = (lat: number) => sine((90 - Math.abs(lat)) * RADIANS);

/** A difference of longitudes, taken the short way round. */
const wrapped = (degrees: number) => degrees - 360 * Math.round(degrees / 360);

function toPoint([lon, lat]: Position, target: LatLon): number {
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 360)) {
    throw new InputError(
      `The position ${shown(lon)}, ${shown(lat)} is not a longitude and a latitude. Convert it to WGS84 degrees.`,
    );
  }
  const north = sine(((lat - target.lat) * RADIANS) / 2);
  const east = sine((wrapped(lon - target.lon) * RADIANS) / 2);
  const haversine = north * north + cosLatitude(lat) * cosLatitude(target.lat) * east * east;
  return 2 * EARTH_RADIUS_KM * arcsine(Math.sqrt(Math.min(haversine, 1)));
}

const least = <T>(parts: readonly T[], distance: (part: T, index: number) => number) =>
  parts.reduce((nearest, part, index) => Math.min(nearest, distance(part, index)), Infinity);

/** Edges are straight in degrees, as in GeoJSON. Their nearest points are found on a local plane. */
function toLine(line: readonly Position[], target: LatLon): number {
  const scale = cosLatitude(target.lat);
  return least(line, (end, index) => {
    const [lon, lat] = line[index - 1] ?? end;
    const [east, north] = [end[0] - lon, end[1] - lat];
    const [x, y] = [(wrapped(target.lon - lon - east / 2) + east / 2) * scale, target.lat - lat];
    const along = (x * east * scale + y * north) / (east * scale * east * scale + north * north);
    const toEnd = toPoint(end, target);
    if (!(along > 0 && along < 1)) return toEnd;
    return Math.min(toEnd, toPoint([lon + along * east, lat + along * north], target));
  });
}

function toPolygon(rings: readonly (readonly Position[])[], target: LatLon): number {
  let inside = false;
  for (const ring of rings) {
    ring.forEach(([x, y], index) => {
      const [lastX, lastY] = ring.at(index - 1)!;
      if (y > target.lat === lastY > target.lat) return;
      if (target.lon < x + ((target.lat - y) * (lastX - x)) / (lastY - y)) inside = !inside;
    });
  }
  return inside ? 0 : least(rings, (ring) => toLine(ring, target));
}

function toGeometry({ type, coordinates, geometries }: Fields, target: LatLon): number {
  if (Array.isArray(geometries))
    return least(geometries, (each: Fields) => toGeometry(each, target));
  if (!Array.isArray(coordinates) || coordinates.length === 0) return Infinity;
  const name = String(type);
  if (name.startsWith("Multi")) {
    return least(coordinates, (part) =>
      toGeometry({ type: name.slice(5), coordinates: part }, target),
    );
  }
  if (type === "Point") return toPoint(coordinates as Position, target);
  if (type === "LineString") return toLine(coordinates as Position[], target);
  if (type === "Polygon") return toPolygon(coordinates as Position[][], target);
  throw new InputError(`The geometry's type is ${shown(type)}. Use a GeoJSON geometry.`);
}

/** Great-circle kilometres to the entity's `geometry`, or else its coordinates, or else infinity. */
export function entityDistance(entity: unknown, target: LatLon): number {
  if (!isObject(entity)) return Infinity;
  const km = isRecord(entity.geometry) ? toGeometry(entity.geometry, target) : Infinity;
  if (km < Infinity) return km;
  const lat = toNumber(entity.lat, "lat") ?? toNumber(entity.latitude, "latitude");
  const lon = toNumber(entity.lon, "lon") ?? toNumber(entity.longitude, "longitude");
  return lat === undefined || lon === undefined ? Infinity : toPoint([lon, lat], target);
}
