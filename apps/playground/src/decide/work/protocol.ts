// What crosses between the Decide tab and its workers.
import type { Changes, Difference, Events, Spread, Sweep, SweepSummary } from "@ism/scenario";
import type { OptimisedSummary } from "@ism/scenario/optimise";
import type { Measure, Project, Study } from "../../engine/protocol.js";

/** A copy of a project loses the identity of its files, so a number stands for it. */
export interface Numbered extends Project {
  readonly filesId: number;
}

/** Where a decision's entities and areas are. They need not be those of the plan on the page. */
export interface Ground extends Pick<Study, "points" | "areas" | "bounds"> {
  /** Whether dots would say less than the areas do, as each entity is one or most share a spot. */
  readonly isStacked: boolean;
}

export interface Mapped {
  readonly ground: Ground;
}

interface ComparedMeasure extends Measure {
  readonly total: Difference;
  readonly byStep: readonly Difference[];
  /** The areas that change most, largest change first. */
  readonly byArea: readonly (Difference & { readonly name: string })[];
}

export interface Compared extends Mapped {
  /** A's and B's events, and the area that each gives each entity or -1. */
  readonly sides: readonly { readonly events: Events; readonly area: Int32Array }[];
  /** The one area that was planned, if not all were. */
  readonly where?: string;
  readonly steps: readonly string[];
  readonly measures: readonly ComparedMeasure[];
  readonly entities: Changes;
  readonly warnings: readonly string[];
}

/** A comparison of two versions of the user's work, with what tells them apart. */
export interface Versions extends Compared {
  readonly edits: readonly { readonly label: string; readonly change: string }[];
}

export type Band = Readonly<Record<"p5" | "p25" | "p50" | "p75" | "p95", number>>;

interface SweptMeasure extends Measure {
  readonly total: Spread;
  readonly byStep: readonly Band[];
  /** The share of its variance that each parameter explains, largest first. */
  readonly causes: readonly { readonly label: string; readonly share: number }[];
}

export interface Swept
  extends Mapped, Pick<Sweep, "shares">, Pick<SweepSummary, "runs" | "warnings"> {
  /** Each entity's area, or -1. */
  readonly area: Int32Array | null;
  readonly failed: number;
  readonly steps: readonly string[];
  readonly measures: readonly SweptMeasure[];
  readonly interventions: readonly string[];
}

/** The ranked plan as A and the best as B. */
export interface Optimised
  extends Compared, Pick<OptimisedSummary, "objective" | "bound" | "gap" | "shadowPrices"> {}
