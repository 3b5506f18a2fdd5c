import type { StepLabel } from "../engine/steps.js";
import type { EntityId, FacetLike } from "../facets/facet.js";
import type { PluginRegistration } from "../plugins/manifest.js";
import type { NamedFunction } from "../plugins/registry.js";
import type { Fields } from "../values/read.js";
import type { Resources } from "./resources.js";

export type Logger = Record<"debug" | "info" | "warn" | "error", (...parts: unknown[]) => void>;

/** What a plugin needs of a context. Outside a run, `{ year, state }` will do. */
export interface PluginContext {
  readonly year: number;
  readonly state: object;
  readonly step?: StepLabel;
  readonly stepIndex?: number;
  readonly startYear?: number;
}

/** What every callback is given. One object serves a whole run. */
export interface SimulationContext<State extends object = Fields> extends PluginContext {
  /** The calendar year; `NaN` in a custom step that has none. */
  year: number;
  /** The year, the month as `"2026-01"`, or the custom step's label. */
  step: StepLabel;
  /** The step's position, from 0. */
  stepIndex: number;
  /** The first step's year. */
  startYear: number;
  state: State;
  readonly resources: Resources;
  /**
   * Without an argument, the run's next number in [0, 1). With one, a new generator that depends
   * on that seed alone.
   */
  readonly random: { (): number; (seed: number | string): () => number };
  readonly resolvePredicate: (name: string) => NamedFunction | null;
  readonly resolvePlugin: (name: string) => PluginRegistration | undefined;
  readonly logger: Logger;
}

/** Truthy if the entity is eligible. */
export type Filter<Entity = Fields, State extends object = Fields> = (
  entity: Entity,
  context: SimulationContext<State>,
) => unknown;

/** Highest first. Ties keep row order, and what is missing goes last. */
export type Score<Entity = Fields, State extends object = Fields> = (
  entity: Entity,
  context: SimulationContext<State>,
) => number | null | undefined;

export interface Comparator<Entity = Fields, State extends object = Fields> {
  /** Negative if `a` goes first. Ties (0, `NaN`, `undefined`) keep row order. */
  (a: Entity, b: Entity, context: SimulationContext<State>): number | undefined;
  /** A score that gives the same order. It is used instead, as it is faster. */
  score?: Score<Entity, State>;
}

/** A result with at least one key is an event. */
export type Transform<Entity = Fields, State extends object = Fields> = (
  entity: Entity,
  context: SimulationContext<State>,
) => object | false | null | undefined | void;

export type StepHook<State extends object = Fields> = (
  year: number,
  context: SimulationContext<State>,
  metrics: Metrics,
) => void;

export interface SimulationEvent {
  entity: EntityId;
  /** The same as `entity`. */
  building: EntityId;
  /** The transform's result. `order` counts the run's events from 1. */
  stats: Fields & {
    entity: EntityId;
    building: EntityId;
    year: number | null;
    step: StepLabel;
    order: number;
  };
}

/** Each step's events, in the order they happened. */
export type Metrics = Record<string, SimulationEvent[]>;

export interface SimulationResult<Entity = Fields, State extends object = Fields> {
  state: State;
  metrics: Metrics;
  entities: Entity[];
  /** The same array as `entities`. */
  buildings: Entity[];
  /** The names that `propertySpec` declared. */
  columns: Set<string>;
}

/** Only `columns` has an effect: they are added to `simulatedFacet`. */
export interface PropertySpec {
  columns?: readonly (string | { name: string })[];
  entityProperties?: unknown;
  stateProperties?: unknown;
  metrics?: unknown;
}

/** A label, or a label with its calendar year. A label that is a number is its own year. */
export type CustomStep = StepLabel | { readonly label: StepLabel; readonly year?: number };

/** Where a function may be a string, that is a registered name or a plugin's `exportRef`. */
export interface InterventionSettings<
  Entity = Fields,
  State extends object = Fields,
  Row = Entity,
> {
  description: string;
  /** The rows. Default none. */
  facet: FacetLike<Row>;
  /** Inclusive. Without both years, or `steps`, nothing is run. */
  startYear: number | null;
  endYear: number | null;
  /** Default `"year"`. */
  timestep: "year" | "month";
  /** With monthly steps, the month of `startYear` to begin in. Default 1. */
  startMonth: number;
  /** With monthly steps, the month of `endYear` to end in. Default 12. */
  endMonth: number;
  /** Custom steps, in place of the years. */
  steps: readonly CustomStep[] | null;
  /** Makes an entity from a copy of a row. With `existing`, what it returns is merged in. */
  setupEntity: (row: Row, existing?: Entity) => Entity | undefined | void;
  /** Default: all are eligible. */
  filter: Filter<Entity, State> | string;
  /** A comparator or `"random"`. Default: row order. */
  prioritise: Comparator<Entity, State> | string;
  /** In place of `prioritise`, and faster. */
  score: Score<Entity, State> | string | null;
  transform: Transform<Entity, State> | string;
  /** In place of `transform`: the first result with a key besides `year` and `step` wins. */
  upgradeChain: readonly (Transform<Entity, State> | string)[] | null;
  init: (context: SimulationContext<State>) => void;
  finalise: (context: SimulationContext<State>) => void;
  /** Called before every step, of whatever length. */
  initYear: StepHook<State>;
  /** Called after every step. */
  finaliseYear: StepHook<State>;
  propertySpec: () => PropertySpec;
  /** Skips an entity once it has had an event. Default false. */
  once: boolean;
  /** Drives all randomness. Default: a constant, which differs for each stage of a runner. */
  seed: number | string | null;
  /** What to do when a callback throws. Default `"throw"`. */
  onError: "throw" | "log";
}

export interface InterventionOptions<
  Entity = Fields,
  State extends object = Fields,
  Row = Entity,
> extends Partial<InterventionSettings<Entity, State, Row>> {
  /** Another name for `setupEntity`. */
  setupBuilding?: InterventionSettings<Entity, State, Row>["setupEntity"];
  /** Another name for `transform`. */
  apply?: Transform<Entity, State> | string;
  /** Another name for `transform`. */
  upgrade?: Transform<Entity, State> | string;
}
