// Renaming and removing the named parts of a scenario, with all that refers to them.
import type { Document } from "yaml";
import { spelt, withIntervention, withName } from "./formula.js";
import { drop, keysOf, listOf, put, rekey, textOf, within } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";

export type Section = "parameters" | "columns" | "limits" | "interventions";

const under = (data: unknown, path: Path): Path[] =>
  keysOf(within(data, path)).map((key) => [...path, key]);

const interventions = (data: unknown) => under(data, ["interventions"]);

export const namesIn = (data: unknown, section: Section): string[] =>
  section === "interventions"
    ? listOf(within(data, [section])).map((each) => textOf(within(each, ["name"])))
    : keysOf(within(data, [section]));

export const outcomesIn = (data: unknown): string[] => [
  ...new Set(interventions(data).flatMap((at) => keysOf(within(data, [...at, "outcomes"])))),
];

/** The expressions over entities, which alone can read derived columns and `has()`. */
const entityFormulas = (data: unknown): Path[] => [
  ...under(data, ["columns"]),
  ...interventions(data).flatMap((at) => [
    ...["filter", "priority"].map((key) => [...at, key]),
    ...["uses", "outcomes", "set"].flatMap((key) => under(data, [...at, key])),
  ]),
];

const sourceFormulas = (data: unknown): Path[] =>
  [
    ["entities"],
    ["areas"],
    ...under(data, ["entities", "join"]),
    ...under(data, ["limits"]),
  ].flatMap((at) => ["where", "amount", "nearest"].map((key) => [...at, key]));

const allFormulas = (data: unknown): Path[] => [...entityFormulas(data), ...sourceFormulas(data)];

const mentions = (data: unknown, name: string): Path[] =>
  interventions(data)
    .flatMap((at) => ["requires", "excludes"].flatMap((key) => under(data, [...at, key])))
    .filter((path) => textOf(within(data, path)) === name);

/** Labels for what no longer exists would stop the run. */
export function pruneDisplay(document: Document): void {
  const data: unknown = document.toJS();
  const shown = [...namesIn(data, "parameters"), ...outcomesIn(data)];
  for (const path of under(data, ["display"]))
    if (!shown.includes(String(path[1]))) drop(document, path);
}

/** After a parameter or an outcome has been renamed, gives the new name the label of the old. */
export function carryDisplay(document: Document, from: string, to: string): void {
  const data: unknown = document.toJS();
  const display = within(data, ["display", from]);
  if (display !== undefined && within(data, ["display", to]) === undefined) {
    const isStillUsed = [...namesIn(data, "parameters"), ...outcomesIn(data)].includes(from);
    if (isStillUsed) put(document, ["display", to], display);
    else rekey(document, ["display", from], to);
  }
  pruneDisplay(document);
}

export function rename(document: Document, section: Section, from: string, to: string): void {
  const data: unknown = document.toJS();
  function rewrite(paths: Path[], change: typeof withName) {
    for (const path of paths) {
      const formula = within(data, path);
      const changed = typeof formula === "string" ? change(formula, from, to) : formula;
      if (changed !== formula) put(document, path, changed);
    }
  }
  if (section === "interventions") {
    rewrite(entityFormulas(data), withIntervention);
    for (const path of mentions(data, from)) put(document, path, to);
    put(document, [section, namesIn(data, section).indexOf(from), "name"], to);
    return;
  }
  if (section === "limits") {
    for (const at of interventions(data)) rekey(document, [...at, "uses", from], to);
  } else if (section === "columns") {
    rewrite(entityFormulas(data), withName);
    for (const at of under(data, ["limits"]))
      if ([from, `\`${from}\``].includes(textOf(within(data, [...at, "by"]))))
        put(document, [...at, "by"], to);
  } else rewrite(allFormulas(data), withName);
  rekey(document, [section, from], to);
  if (section !== "parameters") return;
  rekey(document, ["uncertain", from], to);
  carryDisplay(document, from, to);
}

/** Formulas that read what has gone are left for the user, who is shown each in turn. */
export function remove(document: Document, section: Section, name: string): void {
  const data: unknown = document.toJS();
  if (section === "interventions") {
    for (const path of mentions(data, name).toReversed()) drop(document, path);
    drop(document, [section, namesIn(data, section).indexOf(name)]);
  } else drop(document, [section, name]);
  if (section === "parameters") drop(document, ["uncertain", name]);
  if (section === "limits") {
    for (const at of interventions(data)) drop(document, [...at, "uses", name]);
    // The form shows that parameter as the limit's own amount, and its slider would now do nothing.
    removeUnread(document, textOf(within(data, [section, name, "amount"])));
  }
  pruneDisplay(document);
}

/** Removes the parameter that is the whole of `formula`, if one is, unless another formula reads it. */
export function removeUnread(document: Document, formula: string): void {
  const data: unknown = document.toJS();
  const name = namesIn(data, "parameters").find((each) => spelt(each) === formula);
  if (name === undefined) return;
  const reads = (text: string) => withName(text, name, `${name}_`) !== text;
  if (!allFormulas(data).some((path) => reads(textOf(within(data, path)))))
    remove(document, "parameters", name);
}
