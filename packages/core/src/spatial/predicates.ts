import { Misuse } from "../intervention/failure.js";
import { registerPredicate } from "../plugins/registry.js";
import { entityDistance } from "./distance.js";
import type { LatLon } from "./distance.js";

export interface Circle extends LatLon {
  /** In kilometres. */
  readonly radius: number;
}

const isPlace = (target?: LatLon) =>
  Number.isFinite(target?.lon) && Number.isFinite(target?.lat) && Math.abs(target!.lat) <= 90;

/**
 * Great-circle kilometres from `target` to the nearest part of an entity's `geometry`, which is 0
 * inside a polygon. Failing that it uses `lat` or `latitude` with `lon` or `longitude`, and
 * failing those it is `Infinity`.
 */
export function distanceTo(entity: object, target: LatLon): number {
  if (isPlace(target)) return entityDistance(entity, target);
  throw new Misuse(
    "geo:distanceTo needs { lat, lon } in degrees. For nearest first, use score: (entity) => -distanceTo(entity, { lat, lon }).",
  );
}

/** A filter for the entities that have any part within a circle. */
export function within(circle: Circle): (entity: object) => boolean {
  if (isPlace(circle) && circle.radius >= 0) {
    return (entity) => entityDistance(entity, circle) <= circle.radius;
  }
  throw new Misuse(
    "geo:within needs the options { lat, lon, radius }, in degrees and km. Bind them with filter: within({ lat, lon, radius }).",
  );
}

/** Registers `geo:distanceTo(entity, target)` and `geo:within(entity, context, circle)`. */
export function registerSpatialPredicates(): void {
  registerPredicate("geo:distanceTo", distanceTo);
  registerPredicate("geo:within", (entity: object, _: unknown, circle: Circle) =>
    within(circle)(entity),
  );
}
