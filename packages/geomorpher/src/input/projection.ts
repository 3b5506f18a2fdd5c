import { InputError } from "@ism/core";
import { boundsOf, coordinateSystem } from "@ism/geo";
import type { CoordinateSystem } from "@ism/geo";
import type { Position } from "geojson";
import { isCollection } from "./features.js";
import type { AnyCollection } from "./features.js";
import { fieldOf } from "./values.js";

/** Turns the input's `[x, y]` into `[longitude, latitude]` in WGS84. */
export interface Projection {
  toGeo(position: Position): Position;
}

/** The part of the proj4 library that is used. */
export type Proj4 = (from: string, to: string) => { forward(position: number[]): number[] };

const fromSystem = (system: CoordinateSystem): Projection => ({
  toGeo: ([x, y]) => system.toWgs84(x, y),
});

function onFirstUse(code: number): Projection {
  let system: CoordinateSystem | undefined;
  return { toGeo: ([x, y]) => (system ??= coordinateSystem(code)).toWgs84(x, y) };
}

/** For coordinates that are longitude and latitude already. */
export const WGS84Projection: Projection = { toGeo: ([x, y]) => [x, y] };

/** For metres in EPSG:3857. */
export const WebMercatorProjection: Projection = onFirstUse(3857);

/** For metres on the British National Grid, EPSG:27700. */
export const OSGBProjection: Projection = onFirstUse(27700);

/**
 * A projection from an EPSG code, a proj string or WKT. Pass your own `proj4` only for the
 * definitions or shift grids that you have registered with it.
 */
export function createProj4Projection(
  definition: string | number,
  proj4 = (globalThis as { proj4?: Proj4 }).proj4,
): Projection {
  if (!proj4 || typeof definition === "number") return fromSystem(coordinateSystem(definition));
  const converter = proj4(definition, "EPSG:4326");
  return { toGeo: ([x, y]) => converter.forward([x, y]) };
}

const extentOf = ({ features }: AnyCollection) => boundsOf(features.map((f) => f.geometry));

/** What the coordinates look like; null if there are none. */
export function isLikelyWGS84(collection: AnyCollection): "WGS84" | "OSGB" | "UNKNOWN" | null {
  const extent = isCollection(collection) ? extentOf(collection) : null;
  if (!extent) return null;
  const [west, south, east, north] = extent;
  // Maps of the Pacific run on past 180°, and some atlases overshoot a pole by a rounding error.
  if (Math.max(-west, east) <= 360 && Math.max(-south, north) <= 90.001) return "WGS84";
  // Degrees with the axes swapped would otherwise pass for a field off the Isles of Scilly.
  if (extent.every((edge) => Math.abs(edge) <= 360)) return "UNKNOWN";
  const onGrid = Math.min(west, south) >= -2e5 && east <= 9e5 && north <= 14e5;
  return onGrid ? "OSGB" : "UNKNOWN";
}

function detect(collection: AnyCollection, side: string, warnings: string[]): Projection {
  const looks = isLikelyWGS84(collection);
  if (looks === "WGS84" || looks === null) return WGS84Projection;
  const declared = fieldOf(fieldOf(fieldOf(collection, "crs"), "properties"), "name");
  const system = typeof declared === "string" ? coordinateSystem(declared) : undefined;
  if (system && !system.isGeographic) {
    warnings.push(...system.warnings);
    return fromSystem(system);
  }
  if (looks === "UNKNOWN") {
    throw new InputError(
      `The coordinates of ${side} (${extentOf(collection)!.map(Math.round).join(", ")}) are neither longitude then latitude nor British National Grid. Set projection, such as "EPSG:3857".`,
    );
  }
  warnings.push(
    `${side} is not in degrees, and was read as British National Grid (EPSG:27700). If it is not, set projection.`,
  );
  return OSGBProjection;
}

/** The projections of the two sides. They are the same unless only one side is in degrees. */
export function projectionsFor(
  given: Projection | string | number | null | undefined,
  regular: AnyCollection,
  cartogram: AnyCollection,
  warnings: string[],
): [regular: Projection, cartogram: Projection] {
  if (typeof given === "string" || typeof given === "number") {
    const system = coordinateSystem(given);
    warnings.push(...system.warnings);
    return [fromSystem(system), fromSystem(system)];
  }
  if (given) {
    if (typeof given.toGeo === "function") return [given, given];
    throw new InputError('projection must be a code such as "EPSG:27700", or have toGeo([x, y]).');
  }
  const first = detect(regular, "regularGeoJSON", warnings);
  const inDegrees = extentOf(cartogram)?.every((edge) => Math.abs(edge) < 1000) ?? true;
  if (inDegrees === (first === WGS84Projection)) return [first, first];
  return [first, detect(cartogram, "cartogramGeoJSON", warnings)];
}
