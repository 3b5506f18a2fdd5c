import { isGeometry } from "@ism/geo";
import type { Geometry } from "geojson";
import type { Dataset } from "../dataset.js";
import { withGeometries } from "../location/geometries.js";
import type { Reading } from "../reading.js";
import { isObject } from "./parse.js";
import type { JsonObject } from "./parse.js";
import { readRecords } from "./records.js";

export const isFeature = (value: unknown): value is JsonObject & { type: "Feature" } =>
  isObject(value) && value.type === "Feature" && ("geometry" in value || "properties" in value);

/** The name in a `crs` member, which GeoJSON had before RFC 7946 and GIS programs still write. */
function crsName(crs: unknown): string | undefined {
  if (crs == null || typeof crs === "string") return crs ?? undefined;
  const { name, code, href } =
    isObject(crs) && isObject(crs.properties) ? crs.properties : ({} as JsonObject);
  const given = name ?? code ?? href ?? crs;
  return typeof given === "string" ? given : JSON.stringify(given);
}

export function readFeatures(
  features: readonly unknown[],
  crs: unknown,
  reading: Reading,
  lines?: number[],
): Dataset {
  const geometries: (Geometry | null)[] = [];
  const records = features.map((feature, i) => {
    const fault = (problem: string) =>
      reading.error(`Feature ${i + 1} ${problem}. Export the file again.`, lines?.[i]);
    if (!isFeature(feature)) throw fault("is not a GeoJSON feature");
    const { geometry, properties, id } = feature;
    const empty =
      geometry == null ||
      (isObject(geometry) && (geometry.coordinates as unknown[] | undefined)?.length === 0);
    if (!empty && !isGeometry(geometry)) throw fault("has a geometry that is not valid GeoJSON");
    geometries.push(empty ? null : (geometry as Geometry));
    const record = isObject(properties) ? properties : {};
    return id == null ? record : { id, ...record };
  });
  return withGeometries(readRecords(records, reading, lines), geometries, crsName(crs), reading);
}
