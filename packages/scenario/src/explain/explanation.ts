import type { StepLabel } from "@ism/core";

/** A value as an explanation shows it. Dates are ISO text, and `null` is missing. */
export type ShownValue = number | string | boolean | null;

/** One pot at the moment of the entity's turn. */
export interface PotState {
  readonly id: string | null;
  readonly amount: number | null;
  readonly used: number;
  readonly fits: boolean;
}

export interface UseExplanation {
  readonly limit: string;
  readonly use: number | null;
  /** Whether the entity has a pot in this limit. */
  readonly hasPot: boolean;
  /** Its pot and then each ancestor. Empty if the entity had no turn. */
  pots: PotState[];
}

/** What one intervention made of the entity in one step. */
export interface Turn {
  readonly step: StepLabel;
  readonly intervention: string;
  /** `served`, `had` (it has it already), or a reason such as `filter` or `limit:money`. */
  result: string;
  /** Every limit that refused it; or the interventions behind `requires` or `excludes`. */
  refusedBy: string[];
  /** The columns and parameters that the intervention reads, from before any event. */
  readonly values: Record<string, ShownValue>;
  readonly filter: boolean | null;
  readonly priority: ShownValue;
  /** Its place in the queue, from 1; `null` if it was not in it. */
  rank: number | null;
  /** How many were in the queue, and how many of them were served. */
  eligible: number;
  served: number;
  readonly uses: UseExplanation[];
  /** What the event recorded and changed, if there was one. */
  outcomes?: Record<string, ShownValue>;
  set?: Record<string, ShownValue>;
}

export interface Explanation {
  readonly id: string;
  readonly area: string | null;
  /** For each intervention, the steps at which the entity got it, or why it never did. */
  readonly interventions: Record<
    string,
    { readonly steps: StepLabel[]; readonly reason: string | null }
  >;
  readonly turns: Turn[];
  readonly warnings: string[];
}
