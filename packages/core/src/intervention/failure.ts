import type { StepLabel } from "../engine/steps.js";
import { InputError } from "../errors.js";
import type { EntityId } from "../facets/facet.js";

export type Phase =
  | "setupEntity"
  | "propertySpec"
  | "init"
  | "initYear"
  | "filter"
  | "prioritise"
  | "score"
  | "transform"
  | "finaliseYear"
  | "finalise";

/** A callback failed. `cause` is what it threw. */
export class SimulationError extends InputError {
  override name = "SimulationError";
  readonly intervention: string;
  readonly phase: Phase;
  readonly step: StepLabel | undefined;
  readonly entity: EntityId | undefined;

  constructor(
    cause: unknown,
    where: {
      intervention: string;
      phase: Phase;
      step?: StepLabel;
      entity?: EntityId;
      other?: EntityId;
    },
  ) {
    const { intervention, phase, step, entity, other } = where;
    const place = [
      `"${intervention}" failed in ${phase}`,
      step === undefined ? "" : ` at step ${step}`,
      entity === undefined ? "" : ` on entity "${entity}"`,
      other === undefined ? "" : ` against "${other}"`,
    ];
    super(
      `${place.join("")}: ${cause instanceof Error ? cause.message : String(cause)}`,
      {},
      { cause },
    );
    this.intervention = intervention;
    this.phase = phase;
    this.step = step;
    this.entity = entity;
  }
}

/** A mistake in the program rather than in one entity. It stops a run whatever `onError` says. */
export class Misuse extends InputError {}

/** Passes on a callback's result, unless it is a promise. */
export function settled<T>(result: T): T {
  if (typeof result !== "object" || !result || !("then" in result)) return result;
  if (typeof result.then !== "function") return result;
  // The error below is the one to act on; a rejection as well would end the process.
  Promise.resolve(result).catch(() => {});
  throw new Misuse(
    "It returned a promise, but a run is synchronous. Load the data first, and remove `async`.",
  );
}

/** Throws a callback's error with its place or, with `onError: "log"`, logs it and returns. */
export type Fail = (cause: unknown, phase: Phase, entity?: EntityId, other?: EntityId) => void;
