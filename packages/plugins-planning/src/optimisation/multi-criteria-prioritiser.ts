import { InputError } from "@ism/core";
import type { Fields } from "@ism/core";
import {
  definePlugin,
  entry,
  numberEntry,
  rankingBy,
  settled,
  shown,
  toNumber,
  toScore,
} from "@ism/core/plugin-kit";
import type { PluginNaming } from "@ism/core/plugin-kit";

export interface Criterion<Entity extends object = Fields> {
  readonly name: string;
  readonly weight: number;
  /** An entity with no value for any one criterion ranks last. */
  readonly getValue: (entity: Entity) => unknown;
  /** 1 if more is better (the default), or -1 if less is. */
  readonly direction?: 1 | -1;
}

export interface MultiCriteriaOptions<Entity extends object = Fields> {
  criteria: readonly Criterion<Entity>[];
  /** Holds weights by criterion name, which override the criteria's own. */
  stateWeightsKey: string;
}

function checked({ name, weight, getValue, direction = 1 }: Criterion): Required<Criterion> {
  const number = toNumber(weight, `${name}.weight`);
  if (number !== undefined && typeof getValue === "function" && Math.abs(direction) === 1) {
    return { name, weight: number, getValue, direction };
  }
  throw new InputError(
    `The criterion ${shown(name)} needs a weight, a getValue function and, if it has a direction, 1 or -1.`,
  );
}

const DEFAULTS: MultiCriteriaOptions = { criteria: [], stateWeightsKey: "mcdaWeights" };

const factory = definePlugin("optimization-multi-criteria", DEFAULTS, (options) => {
  const criteria = options.criteria.map(checked);
  return rankingBy((entity, context) => {
    const weights = entry(context?.state, options.stateWeightsKey);
    let sum = 0;
    for (const { name, weight, getValue, direction } of criteria) {
      const value = settled(getValue(entity as Fields));
      const score = typeof value === "boolean" ? Number(value) : toScore(value, name);
      sum += score * (numberEntry(weights, name) ?? weight) * direction;
    }
    return sum;
  });
});

/** Ranks by a weighted sum of criteria. They are not rescaled, so give them comparable ranges. */
export const createMultiCriteriaPrioritiserPlugin = factory as typeof factory &
  (<Entity extends object>(
    options: Partial<MultiCriteriaOptions<Entity>> & PluginNaming,
  ) => ReturnType<typeof factory>);
