import { boundsOf } from "@ism/geo";
import { GeoMorpher } from "@ism/geomorpher";
import type { MorphArrays } from "@ism/geomorpher";
import { gridCartogram } from "@ism/gridmapper";
import type { GridType } from "@ism/gridmapper";
import type { Feature, Geometry } from "geojson";

export interface Cartogram {
  /** Its ids are the areas' indices. */
  readonly arrays: MorphArrays;
  /** The width of a cell, in degrees of longitude. */
  readonly cellDegrees: number;
}

/** Gives each area that has a shape a cell, and matches the two. */
export async function layOut(
  geometries: readonly (Geometry | null)[],
  gridType: GridType,
): Promise<Cartogram> {
  const features = geometries.flatMap((geometry, code): Feature[] =>
    geometry && boundsOf([geometry]) ? [{ type: "Feature", geometry, properties: { code } }] : [],
  );
  const regularGeoJSON = { type: "FeatureCollection", features } as const;
  const cartogramGeoJSON = await gridCartogram(regularGeoJSON, { gridType, padding: 0.04 });
  const options = { regularGeoJSON, cartogramGeoJSON, projection: "EPSG:4326" };
  const morpher = await new GeoMorpher(options).prepare();
  const [west, , east] = boundsOf([cartogramGeoJSON.features[0].geometry])!;
  return { arrays: morpher.getArrays(), cellDegrees: east - west };
}
