// oxlint-disable typescript/no-unsafe-declaration-merging -- the constructor sets every option
import { InputError, unknownName } from "../errors.js";
import type { SimulatedFacet } from "../facets/simulated.js";
import { shown } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { createLogger } from "./logger.js";
import { stocksOf } from "./resources.js";
import type { SharedResources } from "./resources.js";
import { emptyResult, lastFacet, runTogether, seeded } from "./run.js";
import { hasSteps } from "./schedule.js";
import { currentSettings, DEFAULTS } from "./settings.js";
import type { InterventionOptions, InterventionSettings, SimulationResult } from "./types.js";

const ALIASES = ["setupBuilding", "apply", "upgrade"];

// Every option is also a property, which the constructor sets.
export interface Intervention<Entity, State extends object, Row> extends InterventionSettings<
  Entity,
  State,
  Row
> {}

/**
 * Something that could be done to entities. At each step it filters them, ranks those that are
 * eligible and transforms each in turn, as far as its gates allow.
 * @example
 * new Intervention("Solar", { facet, startYear: 2026, endYear: 2030, transform }).simulate();
 */
export class Intervention<
  Entity extends object = Fields,
  State extends object = Fields,
  Row extends object = Entity,
> {
  name: string;
  /** The entities after the last run; `null` before one. */
  entities: Entity[] | null = null;

  constructor(name: string, options: InterventionOptions<Entity, State, Row> = {}) {
    if (typeof name !== "string") {
      throw new InputError(`The name is ${shown(name)}. Use new Intervention(name, options).`);
    }
    this.name = name;
    Object.assign(this, DEFAULTS);
    this.update(options);
  }

  /** Another name for `transform`. */
  get apply(): this["transform"] {
    return this.transform;
  }
  set apply(transform) {
    this.transform = transform;
  }

  /** Another name for `transform`. */
  get upgrade(): this["transform"] {
    return this.transform;
  }
  set upgrade(transform) {
    this.transform = transform;
  }

  /** Another name for `setupEntity`. */
  get setupBuilding(): this["setupEntity"] {
    return this.setupEntity;
  }
  set setupBuilding(setup) {
    this.setupEntity = setup;
  }

  /** The last run's events as a table, built when first read; `null` before a run. */
  get simulatedFacet(): SimulatedFacet | null {
    return lastFacet.get(this)?.() ?? null;
  }
  set simulatedFacet(facet) {
    lastFacet.set(this, () => facet);
  }

  /** Changes the options given. One that is `undefined` goes back to its default. */
  update(options: InterventionOptions<Entity, State, Row> & { name?: string }): this {
    const { name, setupBuilding, apply, upgrade, ...rest } = options;
    const changes: Fields = rest;
    this.name = name ?? this.name;
    if ("setupBuilding" in options) changes.setupEntity ??= setupBuilding;
    if ("apply" in options || "upgrade" in options) changes.transform ??= apply ?? upgrade;
    for (const [key, value] of Object.entries(changes)) {
      if (Object.hasOwn(DEFAULTS, key)) {
        Object.assign(this, { [key]: value ?? DEFAULTS[key as keyof typeof DEFAULTS] });
      } else {
        const problem = unknownName("option", key, [...Object.keys(DEFAULTS), ...ALIASES]);
        throw new InputError(`"${this.name}": ${problem}`);
      }
    }
    return this;
  }

  /** Whether it has no steps to run. */
  isSeed(): boolean {
    return !hasSteps(this);
  }

  /**
   * Runs every step, on copies of the facet's rows or else on `entities`, which are changed in
   * place. Throws a `SimulationError` if a callback fails.
   */
  simulate(
    entities: readonly (Entity | null | undefined)[] | null = null,
    sharedResources: SharedResources | null = null,
  ): SimulationResult<Entity, State> {
    let result = emptyResult();
    if (this.isSeed()) {
      createLogger(this.name).warn(
        "Nothing was run. Give startYear and endYear as numbers, or steps.",
      );
    } else {
      const part = { owner: this, settings: seeded(currentSettings(this), 0) };
      [result] = runTogether([part], entities, stocksOf(sharedResources));
    }
    return result as SimulationResult<Entity, State>;
  }
}
