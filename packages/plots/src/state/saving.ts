import { examples, InputError } from "@ism/core";
import { Keys } from "../linking/keys.js";
import type { Member } from "../linking/member.js";
import { transact } from "./dispatch.js";
import { checkLength, refuse } from "./kinds.js";
import type { Loose } from "./stateful.js";
import { isList, isRecord, pick } from "./vectors.js";

/** States by name, as plain JSON values. */
export type SavedStates = Record<string, unknown>;

export interface RestoreOptions {
  /** The states to take. Default: all in common but positions, the view, labels, key and group. */
  readonly states?: readonly string[];
  /** States to leave out as well. */
  readonly exclude?: readonly string[];
}

const SAVED = ["color", "active", "selected", "linkingKey", "linkingGroup"];
const LINK = ["linkingKey", "linkingGroup"];
const OWN = /^([xyz](Temp|label)?|(pan|zoom|delta)[XY]|swapAxes|link.*|data|nodes|from|to|levels)$/;

function plain(value: unknown): unknown {
  if (isList(value)) return Array.from(value, plain);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, plain(part)]));
}

export function saveStates(member: Member, states: readonly string[] | "all" = SAVED): SavedStates {
  const names = states === "all" ? Object.keys(member.schema) : states;
  return Object.fromEntries(names.map((name) => [name, plain(member.read(name))]));
}

export function parseSaved(saved: SavedStates | string): SavedStates {
  let parsed: unknown = saved;
  try {
    if (typeof saved === "string") parsed = JSON.parse(saved.replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new InputError(
      `The saved states are not JSON in UTF-8: ${(cause as Error).message}.`,
      {},
      { cause },
    );
  }
  return isRecord(parsed) ? parsed : refuse("saved states", "an object", parsed);
}

/** Checks saved states against a display, and returns the step that restores them. */
export function planRestore(member: Member, saved: SavedStates, options: RestoreOptions) {
  const { states, exclude = [] } = options;
  const common = Object.keys(saved).filter((name) => Object.hasOwn(member.schema, name));
  if (common.length === 0) throw new InputError("The saved states include none of this display's.");
  for (const name of states ?? []) {
    member.kindOf(name);
    if (!common.includes(name)) throw new InputError(`The state "${name}" was not saved.`);
  }
  const names = (states ?? common.filter((name) => !OWN.test(name))).filter(
    (name) => !exclude.includes(name),
  );
  const part = (wanted: (name: string) => boolean): Loose =>
    Object.fromEntries(names.filter(wanted).map((name) => [name, saved[name]]));
  // New points come with the keys, since both decide what is pulled.
  const early = (name: string) => LINK.includes(name) || member.coordinates.includes(name);
  const [first, rest] = [part(early), part((name) => !early(name))];
  const warnings: string[] = [];
  if (isList(saved.linkingKey) && !names.some((name) => early(name) && name !== "linkingGroup")) {
    const keys = Keys.from(saved.linkingKey, "linkingKey", saved.linkingKey.length);
    warnings.push(...matchByKey(member, keys, rest));
  }
  member.draft({ ...first, ...rest, sync: "pull" });
  return () =>
    transact(() => {
      member.apply({ ...first, sync: "pull" });
      member.apply(rest);
      member.warnings.push(...warnings);
    });
}

/** Saved values go to the points with the same keys, which may since have been sorted or filtered. */
function matchByKey(member: Member, keys: Keys, states: Loose): string[] {
  const match = member.values.linkingKey.match(keys);
  if (match === "identical") return [];
  if (match.rows.length === 0 && member.n > 0) {
    throw new InputError(
      "None of the saved keys is in this display. Were they saved from other data?",
    );
  }
  for (const [name, value] of Object.entries(states)) {
    if (member.kindOf(name).dimension !== "n" || !isList(value)) continue;
    checkLength(name, value.length, keys.length);
    states[name] = pick(value, match.from);
  }
  states.which = match.rows;
  const lost = keys.toArray().filter((key) => member.values.linkingKey.rowOf(key) === undefined);
  return lost.length > 0
    ? [`No point here has the saved ${lost.length > 1 ? "keys" : "key"} ${examples(lost)}.`]
    : [];
}
