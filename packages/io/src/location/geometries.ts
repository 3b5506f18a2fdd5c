import { counted } from "@ism/core";
import { boundsOf, mapPositions } from "@ism/geo";
import type { Geometry } from "geojson";
import type { Dataset } from "../dataset.js";
import type { Reading } from "../reading.js";
import { assumedSystem, inDegrees, namedSystem } from "./systems.js";

function inWgs84(geometries: (Geometry | null)[], crs: string | undefined, reading: Reading) {
  const name = reading.options.crs ?? crs;
  const bounds = boundsOf(geometries);
  const named = name === undefined ? undefined : namedSystem(name, reading);
  if (!bounds || (!named && inDegrees(bounds))) return geometries;
  const system = named ?? assumedSystem(bounds, "The coordinates", reading);
  const misfit = () =>
    reading.error(
      `The coordinates (${bounds.join(", ")}) do not fit ${system.name}. Name the right system with "crs".`,
    );
  if (system.isWgs84) {
    if (!inDegrees(bounds)) throw misfit();
    return geometries;
  }
  if (inDegrees(bounds) && !system.isGeographic) throw misfit();
  if (named) reading.note(`Converted the coordinates from ${system.name}.`);
  const convert = ([x, y]: number[]) => {
    const position = system.toWgs84(x, y);
    if (Number.isNaN(position[0])) throw misfit();
    return position;
  };
  return geometries.map((geometry) => geometry && mapPositions(geometry, convert));
}

/** Binary formats write an empty shape as one with no positions, or as a point at NaN. */
function isEmpty(geometry: Geometry): boolean {
  if (geometry.type === "GeometryCollection") return geometry.geometries.length === 0;
  return geometry.coordinates.length === 0 || Number.isNaN(geometry.coordinates[0]);
}

/** Gives a table its shapes, in WGS84. `crs` is the system that the file names, if it names one. */
export function withGeometries(
  dataset: Dataset,
  shapes: readonly (Geometry | null | undefined)[],
  crs: string | undefined,
  reading: Reading,
): Dataset {
  const geometries = shapes.map((shape) => (shape && !isEmpty(shape) ? shape : null));
  const without = geometries.filter((geometry) => !geometry).length;
  if (without > 0) reading.note(`Found ${counted(without, "feature")} without a geometry.`);
  return { ...dataset, geometries: inWgs84(geometries, crs, reading) };
}
