import type { Claims } from "../engine/claims.js";
import type { Stage } from "../engine/loop.js";
import type { Step } from "../engine/steps.js";
import { recordedOrigins } from "../facets/origins.js";
import { BOOKINGS } from "../gates/bookings.js";
import type { Bookings, Claim } from "../gates/bookings.js";
import { getPlugin, getPredicate } from "../plugins/registry.js";
import { seededRandom } from "../random.js";
import { isObject, setEntry } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { resolveCallbacks } from "./callbacks.js";
import type { Callbacks, Scene } from "./callbacks.js";
import { Misuse, settled, SimulationError } from "./failure.js";
import type { Fail, Phase } from "./failure.js";
import { createLogger } from "./logger.js";
import { BATCH, prefetch } from "./ordering.js";
import { Population } from "./population.js";
import type { Resources } from "./resources.js";
import type {
  InterventionSettings,
  Metrics,
  SimulationContext,
  SimulationEvent,
  SimulationResult,
} from "./types.js";

interface StagePlan {
  /** The intervention, which is `this` to its hooks. */
  readonly owner: { readonly name: string };
  readonly settings: InterventionSettings;
  readonly steps: readonly Step[];
  /** Where each of `steps` falls on the run's timeline. */
  readonly places: readonly number[];
  readonly entities: readonly unknown[] | null | undefined;
  readonly resources: Resources;
  readonly bookings: Bookings;
}

function createContext({ owner, settings, steps, resources, bookings }: StagePlan) {
  const draw = seededRandom(settings.seed!);
  const random = (seed?: number | string) => (seed == null ? draw() : seededRandom(seed));
  const year = steps[0].year ?? NaN;
  return {
    year,
    step: steps[0].label,
    stepIndex: 0,
    startYear: year,
    state: {},
    resources,
    random: random as SimulationContext["random"],
    resolvePredicate: getPredicate,
    resolvePlugin: getPlugin,
    logger: createLogger(owner.name),
    [BOOKINGS]: bookings,
  };
}

function hasKeys(result: unknown): result is Fields {
  if (isObject(result)) for (const _ in result) return true;
  return false;
}

/** An `Intervention` on the step loop: its callbacks, run on entity objects. */
export class CallbackStage implements Stage, Scene {
  readonly firstStep: number;
  readonly lastStep: number;
  readonly context: SimulationContext;
  readonly population: Population;
  readonly bookings: Bookings;
  readonly #plan: StagePlan;
  readonly #metrics: Metrics = {};
  readonly #events: SimulationEvent[] = [];
  readonly #eventRows: number[] = [];
  readonly #eligible: Int32Array;
  readonly #finished: Uint8Array;
  /** What each row's gates asked for in this step's filter pass; absent until a gate asks. */
  #claimed: (Claim | undefined)[] | undefined;
  #turn!: Claims;
  #callbacks!: Callbacks;
  /** The step in progress, if any. */
  #step: Step | undefined;
  #stepEvents: SimulationEvent[] = [];

  constructor(plan: StagePlan) {
    this.#plan = plan;
    this.firstStep = plan.places[0];
    this.lastStep = plan.places.at(-1)!;
    this.bookings = plan.bookings;
    this.context = createContext(plan);
    this.population = new Population(plan.settings, plan.entities, this.fail);
    this.#eligible = new Int32Array(this.population.entities.length);
    this.#finished = new Uint8Array(this.population.entities.length);
  }

  readonly fail: Fail = (cause, phase, entity, other) => {
    const { owner, settings } = this.#plan;
    const where = { intervention: owner.name, phase, step: this.#step?.label, entity, other };
    const error = new SimulationError(cause, where);
    if (settings.onError === "throw" || cause instanceof Misuse) throw error;
    this.context.logger.error(error.message);
  };

  /** Runs `init` on `state`, and returns the state, which `init` may have replaced. */
  start(state: Fields): Fields {
    this.context.state = state;
    this.#hook("init", this.context);
    return this.context.state;
  }

  /** Follows every stage's `start`. */
  ready(state: Fields): void {
    this.context.state = state;
    this.#callbacks = resolveCallbacks(this.#plan.settings, this);
  }

  *queue(place: number): Generator<Int32Array> {
    const { context } = this;
    const index = this.#plan.places.indexOf(place);
    const step = (this.#step = this.#plan.steps[index] as Step | undefined);
    if (!step) return;
    context.year = step.year ?? NaN;
    context.step = step.label;
    context.stepIndex = index;
    setEntry(this.#metrics, step.label, (this.#stepEvents = []));
    this.#hook("initYear", context.year, context, this.#metrics);
    this.bookings.open(context);
    const order = this.#callbacks.order(this.#filter());
    for (let start = 0; start < order.length; start += BATCH) {
      prefetch(this.population.entities, order, start);
      yield order.subarray(start, start + BATCH);
    }
  }

  claim(row: number, claims: Claims): void {
    this.#turn = claims;
    this.bookings.pending = this.#claimed?.[row];
    if (this.bookings.pending) this.bookings.submit(claims);
  }

  transform(row: number): boolean {
    const { bookings } = this;
    const { pending } = bookings;
    const { transform } = this.#callbacks;
    try {
      const result = settled(transform(this.population.entities[row], this.context));
      if (!hasKeys(result)) return false;
      this.#record(row, result);
    } catch (error) {
      this.fail(error, "transform", this.population.idAt(row));
      return false;
    }
    // The transform asked a gate itself.
    if (bookings.pending !== pending) bookings.submit(this.#turn);
    return true;
  }

  finishStep(): void {
    if (this.#step) this.#hook("finaliseYear", this.context.year, this.context, this.#metrics);
    this.#step = undefined;
  }

  finish(): SimulationResult {
    const { context, population } = this;
    const { entities, rows } = population;
    this.#hook("finalise", context);
    const spec = this.#hook("propertySpec") as ReturnType<InterventionSettings["propertySpec"]>;
    recordedOrigins.set(this.#metrics, {
      facet: this.#plan.settings.facet,
      steps: this.#plan.steps.map(({ label }) => String(label)),
      rows,
      geometries: entities.map((entity, row) => entity.geometry ?? rows[row].geometry),
      idAt: (row) => population.idAt(row),
      events: this.#events,
      positions: this.#eventRows,
    });
    const columns = new Set(spec?.columns?.map((each) => (isObject(each) ? each.name : each)));
    return { state: context.state, metrics: this.#metrics, entities, buildings: entities, columns };
  }

  #hook(phase: Phase & keyof InterventionSettings, ...args: unknown[]): unknown {
    const hook = this.#plan.settings[phase];
    this.bookings.pending = undefined;
    try {
      if (typeof hook !== "function") throw new Misuse("It must be a function.");
      return settled(Reflect.apply(hook, this.#plan.owner, args));
    } catch (error) {
      return this.fail(error, phase);
    }
  }

  #filter(): Int32Array {
    const { context, bookings, population } = this;
    const { entities } = population;
    const { filter } = this.#callbacks;
    const [eligible, finished] = [this.#eligible, this.#finished];
    let count = 0;
    this.#claimed = undefined;
    for (let row = 0; row < finished.length; row++) {
      if (finished[row]) continue;
      bookings.pending = undefined;
      try {
        if (!settled(filter(entities[row], context))) continue;
      } catch (error) {
        this.fail(error, "filter", population.idAt(row));
        continue;
      }
      eligible[count++] = row;
      if (bookings.pending) {
        this.#claimed ??= Array<Claim | undefined>(finished.length);
        this.#claimed[row] = bookings.pending;
      }
    }
    return eligible.subarray(0, count);
  }

  #record(row: number, result: Fields): void {
    const { label, year } = this.#step!;
    // Adding keys to an object made by spreading is several times slower.
    const stats = Object.assign({}, result) as SimulationEvent["stats"];
    stats.entity ??= this.population.idAt(row);
    stats.building ??= stats.entity;
    if (stats.year == null || Number.isNaN(stats.year)) stats.year = year;
    stats.step ??= label;
    stats.order ??= this.#events.length + 1;
    const event = { entity: stats.entity, building: stats.entity, stats };
    this.#stepEvents.push(event);
    this.#events.push(event);
    this.#eventRows.push(row);
    if (this.#plan.settings.once) this.#finished[row] = 1;
  }
}
