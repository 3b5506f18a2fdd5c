import { coordinateSystem } from "@ism/geo";
import type { Bounds, CoordinateSystem } from "@ism/geo";
import type { Reading } from "../reading.js";

/** With a little room, since exports of the whole world overshoot by a rounding error. */
export const inDegrees = ([west, south, east, north]: Bounds): boolean =>
  Math.max(-west, east) <= 180.001 && Math.max(-south, north) <= 90.001;

export const inBritishGrid = ([west, south, east, north]: Bounds): boolean =>
  west >= 0 && south >= 0 && east <= 700_000 && north <= 1_300_000 && Math.min(east, north) > 5000;

export function namedSystem(name: string, reading: Reading): CoordinateSystem {
  try {
    const system = coordinateSystem(name);
    for (const warning of system.warnings) reading.note(warning);
    return system;
  } catch (cause) {
    throw reading.error((cause as RangeError).message, undefined, cause);
  }
}

/** The system of coordinates that are not degrees and name none. Only one is ever assumed. */
export function assumedSystem(bounds: Bounds, subject: string, reading: Reading): CoordinateSystem {
  const [west, south, east, north] = bounds;
  if (inBritishGrid(bounds)) {
    const system = coordinateSystem(27700);
    reading.note(
      `${subject} are not degrees, so they were taken as ${system.name}. If that is wrong, set "crs".`,
    );
    return system;
  }
  throw reading.error(
    inDegrees([south, west, north, east])
      ? `${subject} are out of range: latitudes run from ${south} to ${north}, but must lie within ±90. Longitude and latitude seem to be swapped: put longitude first, as "x", and latitude as "y".`
      : `${subject} are not degrees: they run from (${west}, ${south}) to (${east}, ${north}). Name their coordinate system with "crs", such as "EPSG:3857".`,
  );
}
