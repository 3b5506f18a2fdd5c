// The engine's verdicts as a planner would say them.
import type { PotState, ShownValue, Turn } from "@ism/scenario";
import type { Intervention, Result } from "../engine/protocol.js";
import { inSentence, labelFor } from "../words.js";

const LIMIT = "limit:";

export type Tone = "served" | "limit" | "plain";

export const toneOf = (result: string): Tone =>
  result === "served" ? "served" : result.startsWith(LIMIT) ? "limit" : "plain";

const DIGITS = {
  maximumSignificantDigits: 4,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
} as const;
const amounts = new Intl.NumberFormat("en", DIGITS);
// A separator would make 1,985 of a year.
const number = new Intl.NumberFormat("en", { ...DIGITS, useGrouping: "min2" });

/** A part of a limit, which is never a year. */
export const shownAmount = (value: number | null): string =>
  value === null ? "missing" : amounts.format(value);

export function shown(value: ShownValue): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? number.format(value) : (value ?? "missing");
}

const listed = (names: readonly string[]) =>
  new Intl.ListFormat("en-GB").format(names.map(inSentence));

export const limitsNamed = (names: readonly string[]): string =>
  `the ${listed(names)} limit${names.length > 1 ? "s" : ""}`;

export const limitOf = (reason: string): string => reason.slice(LIMIT.length);

const NOT_CHOSEN = "Would fit, but not chosen";

function reasonLabel(reason: string, { requires, excludes }: Intervention): string {
  if (toneOf(reason) === "limit") return `${labelFor(limitOf(reason))} limit`;
  const either = (names: readonly string[]) => names.map(inSentence).join(" or ");
  const labels: Partial<Record<string, string>> = {
    requires: `Had no ${either(requires)}`,
    excludes: `Already had ${either(excludes)}`,
    filter: "Not eligible",
    missing: "Missing data",
    unchosen: NOT_CHOSEN,
  };
  return labels[reason] ?? labelFor(reason);
}

interface Refusal {
  readonly reason: string;
  readonly label: string;
  readonly count: number;
  readonly tone: Tone;
}

export interface Fate {
  /** How many places got the intervention. */
  readonly served: number;
  /** Those, and the places that only a limit stopped. */
  readonly eligible: number;
  /** What stopped the rest at their last chance, commonest first. */
  readonly refusals: readonly Refusal[];
}

/** What became of every place under one intervention. */
export function fateOf({ summary }: Result, intervention: Intervention): Fate {
  const refusals = Object.entries(summary.interventions[intervention.name].reasons)
    .toSorted(([, a], [, b]) => b - a)
    .map(([reason, count]) => ({
      reason,
      count,
      label: reasonLabel(reason, intervention),
      tone: toneOf(reason),
    }));
  const without = (some: Refusal[]) =>
    some.reduce((rest, { count }) => rest - count, summary.entities);
  const unfit = refusals.filter(({ reason, tone }) => tone !== "limit" && reason !== "unchosen");
  return { served: without(refusals), eligible: without(unfit), refusals };
}

/** What happened in one step. */
export function verdict({ result, refusedBy, filter, uses }: Turn): string {
  if (result === "served") return "Got it";
  if (result === "requires") return `Needs ${listed(refusedBy)} first`;
  if (result === "excludes") return `Ruled out, as it had ${listed(refusedBy)}`;
  if (result === "filter") return "Not eligible";
  if (result === "unchosen") return NOT_CHOSEN;
  if (result !== "missing")
    return `Refused by ${limitsNamed(refusedBy.length > 0 ? refusedBy : [limitOf(result)])}`;
  const gaps = uses.flatMap(({ limit, use, hasPot }) => [
    ...(use === null ? [`how much ${inSentence(limit)} it needs`] : []),
    ...(hasPot ? [] : [`which ${inSentence(limit)} limit it comes under`]),
  ]);
  if (filter === null) gaps.unshift("whether it is eligible");
  return `Missing data${gaps.length > 0 ? `: ${gaps.join("; ")}` : ""}`;
}

/** How much of a pot was free. */
export function room({ amount, used }: PotState): string {
  if (amount === null) return "its amount is missing";
  if (used === 0) return amount === 0 ? "it had none to give" : `${shownAmount(amount)} was free`;
  return `${shownAmount(amount - used)} of ${shownAmount(amount)} was left`;
}

/** Steps in a row that went the same way. `turn` is the last of them. */
export interface Spell {
  readonly steps: string;
  readonly turn: Turn;
}

/** One intervention's turns, with a refusal that repeats unchanged told once. */
export function spellsOf(turns: readonly Turn[]): Spell[] {
  const gist = (turn: Turn) => {
    const lacking = turn.uses.filter(({ limit }) => turn.refusedBy.includes(limit));
    return JSON.stringify([
      turn.result === "served" ? turn.step : verdict(turn),
      turn.result,
      turn.rank,
      lacking,
    ]);
  };
  const spells: Spell[] = [];
  let first = 0;
  for (const [index, turn] of turns.entries()) {
    if (index + 1 < turns.length && gist(turns[index + 1]) === gist(turn)) continue;
    const steps = first === index ? `${turn.step}` : `${turns[first].step} to ${turn.step}`;
    if (turn.result !== "had") spells.push({ steps, turn });
    first = index + 1;
  }
  return spells;
}
