import type { Bookings } from "../gates/bookings.js";
import { resolveFunction } from "../plugins/registry.js";
import { isObject, shown, toScore } from "../values/read.js";
import { Misuse, settled } from "./failure.js";
import type { Fail, Phase } from "./failure.js";
import { orderByComparator, orderByScore } from "./ordering.js";
import type { Ordering } from "./ordering.js";
import type { Population } from "./population.js";
import { DEFAULTS } from "./settings.js";
import type {
  Comparator,
  Filter,
  InterventionSettings,
  Score,
  SimulationContext,
  Transform,
} from "./types.js";

/** What the callbacks are run on. */
export interface Scene {
  readonly population: Population;
  readonly context: SimulationContext;
  readonly bookings: Bookings;
  readonly fail: Fail;
}

export interface Callbacks {
  readonly filter: Filter;
  readonly order: Ordering;
  readonly transform: Transform;
}

function scoring(score: Score, { population, context, fail }: Scene): Ordering {
  const { entities } = population;
  return orderByScore(entities.length, (row) => {
    try {
      const value = score(entities[row], context);
      if (typeof value === "number") return value;
      if (typeof value === "boolean")
        throw new Misuse(`It returned ${shown(value)}, not a number.`);
      return toScore(settled(value), "score");
    } catch (error) {
      fail(error, "score", population.idAt(row));
      return NaN;
    }
  });
}

function comparing(compare: Comparator, { population, context, fail }: Scene): Ordering {
  const { entities } = population;
  return orderByComparator(entities, (a, b) => {
    try {
      const sign: unknown = compare(entities[a], entities[b], context);
      if (typeof sign === "number") return sign;
      if (settled(sign) == null) return 0;
      if (typeof sign === "bigint") return Number(sign);
      throw new Misuse(
        `It returned ${shown(sign)}, not a number. Subtract, as in b.value - a.value, or use score.`,
      );
    } catch (error) {
      fail(error, "prioritise", population.idAt(a), population.idAt(b));
      return NaN;
    }
  });
}

function chained(links: readonly Transform[], bookings: Bookings): Transform {
  return (entity, context) => {
    const { pending } = bookings;
    for (const link of links) {
      const result = settled(link(entity, context));
      const keys = isObject(result) ? Object.keys(result) : [];
      if (keys.some((key) => key !== "year" && key !== "step")) return result;
      bookings.pending = pending;
    }
    return undefined;
  };
}

/** Looks up the names among the settings. It follows `init`, which may register them. */
export function resolveCallbacks(settings: InterventionSettings, scene: Scene): Callbacks {
  function resolve<F>(given: F | string, phase: Phase): F {
    try {
      return resolveFunction(given);
    } catch (error) {
      scene.fail(error, phase);
      throw error;
    }
  }

  function ordering({ prioritise, score } = settings): Ordering {
    if (score) {
      if (prioritise !== DEFAULTS.prioritise) {
        scene.fail(new Misuse("Both score and prioritise are set. Remove one."), "score");
      }
      const found = resolve<Score & Pick<Comparator, "score">>(score, "score");
      return scoring(found.score ?? found, scene);
    }
    if (prioritise === DEFAULTS.prioritise) return (eligible) => eligible;
    if (prioritise === "random") return scoring(() => scene.context.random(), scene);
    const compare = resolve(prioritise, "prioritise");
    return compare.score ? scoring(compare.score, scene) : comparing(compare, scene);
  }

  const links = [settings.upgradeChain ?? []].flat().map((link) => resolve(link, "transform"));
  return {
    filter: resolve(settings.filter, "filter"),
    order: ordering(),
    transform: links[0] ? chained(links, scene.bookings) : resolve(settings.transform, "transform"),
  };
}
