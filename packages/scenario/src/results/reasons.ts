import type { InterventionPlan } from "../plan/intervention.js";
import { Verdict } from "../run/screen.js";
import type { InterventionStage } from "../run/stage.js";

/** Why each entity never got one intervention. */
export interface Reasons {
  /** Such as `requires` or `limit:money`, in the order that they apply. */
  readonly names: readonly string[];
  /** For each entity, a position in `names`, or -1 if it got the intervention. */
  readonly codes: Int16Array;
}

/** The name of each verdict from `requires` on. */
export function reasonNames({ uses }: InterventionPlan): string[] {
  return [
    "requires",
    "excludes",
    "filter",
    "missing",
    ...uses.map((use) => `limit:${use.limit.name}`),
  ];
}

export function reasonsOf({ context: { plan, frame }, verdicts }: InterventionStage): Reasons {
  const lastHad = frame.lastHad[plan.index];
  const codes = new Int16Array(verdicts.length);
  for (let row = 0; row < codes.length; row++) {
    codes[row] = lastHad[row] >= 0 ? -1 : verdicts[row] - Verdict.requires;
  }
  return { names: reasonNames(plan), codes };
}

/** How many entities have each reason, leaving out those that none has. */
export function countReasons({ names, codes }: Reasons): Record<string, number> {
  const counts = new Int32Array(names.length + 1);
  for (let row = 0; row < codes.length; row++) counts[codes[row] + 1]++;
  return Object.fromEntries(
    names.flatMap((name, i) => (counts[i + 1] ? [[name, counts[i + 1]]] : [])),
  );
}
