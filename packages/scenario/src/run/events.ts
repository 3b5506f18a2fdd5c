import { InputError } from "@ism/core";

const MAX_EVENTS = 50_000_000;

/** Everything that happened, in order, as columns. */
export interface Events {
  readonly count: number;
  readonly row: Int32Array;
  /** Positions in `model.interventions` and `model.steps`. */
  readonly intervention: Uint16Array;
  readonly step: Uint16Array;
  /** `NaN` where the intervention has no such outcome, or it had no value. */
  readonly outcomes: Map<string, Float64Array>;
}

/** The events of one intervention in one step. */
export interface Round {
  readonly intervention: number;
  readonly step: number;
  readonly rows: Int32Array;
  readonly outcomes: ReadonlyMap<string, Float64Array>;
}

export class EventLog {
  readonly rounds: Round[] = [];
  #count = 0;

  add(round: Round): void {
    this.#count += round.rows.length;
    if (this.#count > MAX_EVENTS) {
      const limit = MAX_EVENTS.toLocaleString("en");
      throw new InputError(
        `A run may have at most ${limit} events. Use fewer steps or longer lifetimes.`,
      );
    }
    this.rounds.push(round);
  }

  toColumns(outcomes: readonly string[]): Events {
    const count = this.#count;
    const events: Events = {
      count,
      row: new Int32Array(count),
      intervention: new Uint16Array(count),
      step: new Uint16Array(count),
      outcomes: new Map(outcomes.map((name) => [name, new Float64Array(count).fill(NaN)])),
    };
    let start = 0;
    for (const round of this.rounds) {
      const end = start + round.rows.length;
      events.row.set(round.rows, start);
      events.intervention.fill(round.intervention, start, end);
      events.step.fill(round.step, start, end);
      for (const [name, values] of round.outcomes) events.outcomes.get(name)!.set(values, start);
      start = end;
    }
    return events;
  }
}
