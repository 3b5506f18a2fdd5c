import { InputError } from "@ism/core";
import { mapPositions, pointInside } from "@ism/geo";
import type { Feature, FeatureCollection, Geometry, Polygon, Position } from "geojson";
import { checkNotEmpty, itemLabel } from "../checks.js";
import type { Points } from "../plane/points.js";

export type AnyFeature = Feature<Geometry | null>;

/** A FeatureCollection, or just its features. */
export type Features = FeatureCollection<Geometry | null> | readonly AnyFeature[];

export function featuresOf(input: Features): readonly AnyFeature[] {
  const features = Array.isArray(input) ? input : (input as FeatureCollection | null)?.features;
  if (!features) throw new InputError("Give a GeoJSON FeatureCollection, or an array of features.");
  checkNotEmpty(features, "features");
  return features;
}

/** A point on each feature: on its largest part, so that far islands do not drag it out to sea. */
export function featurePoints(
  features: readonly AnyFeature[],
  label = (index: number) => itemLabel(features[index], index, "Feature"),
): Points {
  const points = { x: new Float64Array(features.length), y: new Float64Array(features.length) };
  features.forEach(({ geometry }, index) => {
    if (geometry) {
      mapPositions(geometry, (position) => {
        if (Number.isFinite(position[0]) && Number.isFinite(position[1])) return position;
        throw new InputError(
          `${label(index)} has the position [${position.join(", ")}], which is not finite. Correct its geometry.`,
        );
      });
    }
    const point = pointInside(geometry);
    if (!point) throw new InputError(`${label(index)} has no geometry. Give it one, or remove it.`);
    [points.x[index], points.y[index]] = point;
  });
  return points;
}

/** A polygon that stands for a feature, with its id and its properties, and some more. */
export function standIn<P extends object>(
  { id, properties }: AnyFeature,
  added: P,
  ring: Position[],
): Feature<Polygon, Record<string, unknown> & P> {
  return {
    type: "Feature",
    ...(id === undefined ? {} : { id }),
    properties: { ...properties, ...added },
    geometry: { type: "Polygon", coordinates: [ring] },
  };
}
