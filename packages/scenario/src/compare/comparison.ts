import type { Step, StepLabel } from "@ism/core";
import type { Population } from "../results/tables.js";
import type { Events } from "../run/events.js";
import type { Run } from "../run/run.js";

/** A figure in each run, and B minus A. */
export interface Difference {
  readonly a: number;
  readonly b: number;
  readonly difference: number;
}

export interface TallyDifference {
  readonly events: Difference;
  /** An outcome that only one run has counts as zero in the other. */
  readonly totals: Record<string, Difference>;
}

export const CHANGES = ["gains", "loses", "earlier", "later", "same", "neither"] as const;

/**
 * What B does for an entity that A does not. It `gains` if only B serves it, and `loses` if only A
 * does. If both do, its first step is `earlier`, `later` or the `same`.
 */
export type Change = (typeof CHANGES)[number];

/** How many entities have each change. */
export type Changes = Readonly<Record<Change, number>>;

/** The entities that have one value of a column. */
export interface GroupShare extends TallyDifference {
  /** `null` for those with no value. */
  readonly group: string | null;
  readonly entities: number;
  /** The group's part of each outcome's total, from 0 to 1; 0 where the total is. */
  readonly shares: Record<string, Difference>;
}

/** A comparison in figures: what `ism compare` writes as `summary.json`. */
export interface ComparisonSummary extends TallyDifference {
  /** What to call each run. */
  readonly names: { readonly a: string; readonly b: string };
  /** Taking all interventions together. */
  readonly entities: Changes;
  readonly steps: (TallyDifference & { readonly step: StepLabel })[];
  readonly areas: (TallyDifference & { readonly area: string; readonly name: string })[];
  readonly interventions: Record<string, TallyDifference & { readonly entities: Changes }>;
  /** For each column that was asked for. */
  readonly by: Record<string, GroupShare[]>;
  readonly warnings: string[];
}

/** One run's events, numbered by the comparison's own entities, steps and interventions. */
export interface Side {
  readonly run: Run;
  readonly events: Events;
  /** The area that this run gives each entity, or -1. */
  readonly area: Int32Array;
  /** Each entity's first step, or -1: for each intervention, then for any. */
  readonly first: readonly Int32Array[];
}

/** Two runs laid side by side. Its entities, areas, steps and names are A's, then any new in B. */
export interface Comparison extends Population {
  readonly steps: readonly Step[];
  readonly interventions: readonly string[];
  readonly outcomes: readonly string[];
  readonly a: Side;
  readonly b: Side;
  readonly summary: ComparisonSummary;
}

/** A position in `CHANGES` for each entity, from its first steps in A and B. */
export function changeCodes(a: Int32Array, b: Int32Array): Int32Array {
  return a.map((before, row) => {
    const after = b[row];
    if (before < 0) return CHANGES.indexOf(after < 0 ? "neither" : "gains");
    if (after < 0) return CHANGES.indexOf("loses");
    return CHANGES.indexOf(after < before ? "earlier" : after > before ? "later" : "same");
  });
}
