import { InputError, nearestName } from "@ism/core";
import { isGeometry } from "@ism/geo";
import type { Feature, FeatureCollection, Geometry } from "geojson";
import { fieldOf, keyOf } from "./values.js";

export type AnyFeature = Feature<Geometry | null>;
export type AnyCollection = FeatureCollection<Geometry | null>;

export const isCollection = (input: unknown): input is AnyCollection =>
  Array.isArray(fieldOf(input, "features"));

/** gridmapper's cells hold the item that they stand for, or only its name. */
function idOf({ properties, id }: AnyFeature, column: string): unknown {
  const names = fieldOf(properties, "names");
  return [
    fieldOf(properties, column),
    fieldOf(fieldOf(properties, "properties"), column),
    Array.isArray(names) ? names[0] : undefined,
    // A blank in the column is a fault, which the feature's own id must not hide.
    fieldOf(properties, column) === undefined ? id : undefined,
  ].find((value) => keyOf(value) !== undefined);
}

/** A collection's features by id, in input order. `side` is the option that errors name. */
export function featuresById(
  collection: unknown,
  column: string,
  side: string,
): Map<string, AnyFeature> {
  if (!isCollection(collection)) {
    throw new InputError(`${side} must be a GeoJSON FeatureCollection.`);
  }
  const { features } = collection;
  if (features.length === 0) throw new InputError(`${side} has no features.`);
  const byId = new Map<string, AnyFeature>();
  features.forEach((feature, index) => {
    const id = feature ? keyOf(idOf(feature, column)) : undefined;
    if (id === undefined) {
      const names = Object.keys(feature?.properties ?? {});
      const nearest = names.includes(column) ? undefined : nearestName(column, names);
      const remedy = nearest ? `set geoJSONJoinColumn, perhaps to "${nearest}"` : "remove it";
      throw new InputError(
        `Feature ${index} of ${side} has no "${column}". Give it one, or ${remedy}.`,
      );
    }
    if (byId.has(id)) {
      throw new InputError(
        `Features ${features.indexOf(byId.get(id)!)} and ${index} of ${side} both have the id "${id}". Merge them into a MultiPolygon, or set geoJSONJoinColumn to a property that is unique.`,
      );
    }
    const type = feature.geometry?.type;
    if (feature.geometry != null && !isGeometry(feature.geometry)) {
      throw new InputError(
        `Feature "${id}" of ${side} is not a valid ${type ?? "geometry"}: every position must be a pair of finite numbers. Mend or remove it.`,
      );
    }
    byId.set(id, feature);
  });
  return byId;
}
