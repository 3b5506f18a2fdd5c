import { bookingsOf } from "../gates/bookings.js";
import { settled } from "../intervention/failure.js";
import type { SimulationContext } from "../intervention/types.js";
import type { Fields } from "../values/read.js";
import { resolveFunction } from "./registry.js";

type Part<Entity, Context> = ((entity: Entity, context: Context) => unknown) | string;

/**
 * A filter that passes an entity if all of these do, asking them from the left. They are functions
 * or registered names. If one refuses, the claims of the gates before it are dropped.
 */
export function combineConstraints<Entity = Fields, Context extends object = SimulationContext>(
  ...constraints: readonly NoInfer<Part<Entity, Context>>[]
): (entity: Entity, context: Context) => boolean;
// The first form takes its types from the intervention; this one takes them from the filters.
export function combineConstraints<Entity, Context extends object = SimulationContext>(
  ...constraints: readonly Part<Entity, Context>[]
): (entity: Entity, context: Context) => boolean;
export function combineConstraints<Entity, Context extends object>(
  ...constraints: readonly Part<Entity, Context>[]
): (entity: Entity, context: Context) => boolean {
  return (entity, context) => {
    const bookings = bookingsOf(context);
    const pending = bookings?.pending;
    for (const constraint of constraints) {
      if (settled(resolveFunction(constraint)(entity, context))) continue;
      if (bookings) bookings.pending = pending;
      return false;
    }
    return true;
  };
}
