import type { Fields } from "../values/read.js";
import { isFacet, rowsOf } from "./facet.js";
import type { FacetLike } from "./facet.js";

export interface FeatureCollection<Geometry = unknown> {
  type: "FeatureCollection";
  features: { type: "Feature"; geometry: Geometry; properties: Fields }[];
}

/**
 * One feature for each row that has a `geometry`, with its other fields as properties. `null` if
 * this is not a facet, or if it has rows but none has a geometry.
 */
export function toGeoJSON<Geometry = unknown>(
  facet: FacetLike<object> | null | undefined,
): FeatureCollection<Geometry> | null {
  if (!isFacet(facet)) return null;
  const rows = rowsOf(facet);
  const features = rows.flatMap((row) => {
    const { geometry, ...properties } = row ?? {};
    return geometry ? { type: "Feature" as const, geometry: geometry as Geometry, properties } : [];
  });
  return rows.length > 0 && features.length === 0 ? null : { type: "FeatureCollection", features };
}
