// The words that a formula may use, for completion in the forms and in the editor.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { plan } from "../state/plan.js";
import { draft, project } from "../state/project.js";
import { service } from "../state/service.js";
import { quotedText, spelt } from "./edits/formula.js";
import { namesIn } from "./edits/names.js";
import type { Columns } from "./service.js";

export interface Word {
  readonly label: string;
  readonly insert: string;
  readonly detail: string;
}

const worker = service<typeof import("./service.js")>("rules");

const NONE: Columns = { rowCount: 0, entities: [], area: null, pots: new Map() };
export const columns = signal(NONE);

export const dataColumns = (): string[] => columns.value.entities.map(({ name }) => name);
export const potColumns = (limit: string): string[] =>
  columns.value.pots.get(limit)?.map(({ name }) => name) ?? [];

const currentPlan = () => (plan.value?.project.files === project.value?.files ? plan.value : null);

/** The data's columns; none until the project's files have run. */
export const askColumns = async (): Promise<Columns> => (currentPlan() ? worker.columns() : NONE);

/** Keeps the data's columns up to date while a panel is shown. */
export function useColumns(): void {
  const shown = currentPlan();
  useEffect(() => {
    let isWanted = true;
    // A worker that has been closed is followed by another plan, which asks again.
    askColumns().then(
      (found) => isWanted && (columns.value = found),
      () => {},
    );
    return () => void (isWanted = false);
  }, [shown]);
}

const FUNCTIONS = (
  "if(test, a, b); min(a, b); max(a, b); abs(x); floor(x); ceil(x); sqrt(x); exp(x); log(x); " +
  "round(x, digits); coalesce(a, b); missing(x); lower(text); contains(text, part); yearOf(date); " +
  "distanceKm(lon, lat); annuity(rate, years); leasePayment(capex, rate, years); " +
  "ppaPayment(kwh, price); npv(payment, discountRate, years)"
).split("; ");

const named = (label: string, detail: string): Word => ({ label, insert: spelt(label), detail });
const fixed = (label: string, detail: string): Word => ({ label, insert: label, detail });

// While the file is being typed it is often not valid YAML, and its names are still wanted.
let lastDraft: unknown;

/** The words of a formula over entities, or else over the pots of `limit`. */
export function wordsFor(limit?: string): Word[] {
  const data = (lastDraft = draft.value ?? lastDraft);
  const { entities, pots } = columns.value;
  const own = limit === undefined ? entities : (pots.get(limit) ?? []);
  const ofEntities = [
    ...namesIn(data, "columns").map((name) => named(name, "calculated column")),
    ...namesIn(data, "interventions").map((name) =>
      fixed(`has(${quotedText(name)})`, "has had it"),
    ),
    fixed("area", "the area's id"),
    fixed("random()", "from 0 to 1"),
  ];
  return [
    ...own.map(({ name, example }) => named(name, example)),
    ...namesIn(data, "parameters").map((name) => named(name, "parameter")),
    ...(limit === undefined ? ofEntities : []),
    fixed("year", "the step's year"),
    fixed("step", "from 0"),
    ...FUNCTIONS.map((usage) => {
      const label = usage.split("(")[0];
      return { label, insert: `${label}(`, detail: usage };
    }),
  ];
}

/** The words that hold what was typed, with those that start with it first. */
export function matching(words: readonly Word[], typed: string): Word[] {
  const part = typed.replace(/^`/, "").toLowerCase();
  const at = ({ label }: Word) => label.toLowerCase().indexOf(part);
  return [...words.filter((word) => at(word) === 0), ...words.filter((word) => at(word) > 0)];
}
