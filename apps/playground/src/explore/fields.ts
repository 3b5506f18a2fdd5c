// The columns that can be explored: the entities' own, and what the plan gave each of them.
import { cellAt, cellText, numberColumn, rankByScore } from "@ism/core";
import type { Column } from "@ism/core";
import type { Model, Run } from "@ism/scenario";
import { measuresOf } from "../engine/study.js";
import { labelFor } from "../words.js";

export interface Field {
  /** Unique, and the same from run to run. */
  readonly key: string;
  readonly label: string;
  readonly unit?: string;
  readonly group: "Results" | "Data";
  /** Text with too many different values for a bar each cannot be plotted. */
  readonly kind: "number" | "category" | "text";
  /** An id or a coordinate, which makes a poor first plot. */
  readonly incidental?: boolean;
}

export interface FieldSource {
  readonly field: Field;
  /** Worked out on first use. */
  readonly column: () => Column;
  /** Whether its dictionary is already in order, as steps are. */
  readonly ordered?: boolean;
}

const MOST_CATEGORIES = 60;
const collator = new Intl.Collator("en", { numeric: true });

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function remembered<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}

/** Missing for an entity that had nothing, so that those do not swamp a histogram. */
function totals({ model, events }: Run, outcome: string): Column {
  const sums = new Float64Array(model.entities.count).fill(NaN);
  const values = events.outcomes.get(outcome)!;
  for (let event = 0; event < events.count; event++) {
    const row = events.row[event];
    if (!Number.isNaN(values[event])) sums[row] = (sums[row] || 0) + values[event];
  }
  return numberColumn(sums);
}

function firstSteps({ model, events }: Run, intervention: number): Column {
  const codes = new Int32Array(model.entities.count).fill(model.steps.length);
  for (let event = events.count - 1; event >= 0; event--) {
    if (events.intervention[event] === intervention) codes[events.row[event]] = events.step[event];
  }
  const dictionary = [...model.steps.map(({ label }) => String(label)), "Never"];
  return { type: "text", codes, dictionary };
}

function resultFields(run: Run): FieldSource[] {
  const outcomes = measuresOf(run.model).filter(({ kind }) => kind === "outcome");
  return [
    ...outcomes.map(({ id, name, label, unit }): FieldSource => ({
      field: { key: id, label, unit, group: "Results", kind: "number" },
      column: once(() => totals(run, name)),
    })),
    ...run.model.interventions.map((name, index): FieldSource => ({
      field: { key: `when:${name}`, label: labelFor(name), group: "Results", kind: "category" },
      column: once(() => firstSteps(run, index)),
      ordered: true,
    })),
  ];
}

function dataField(key: string, label: string, column: Column, incidental = false): FieldSource {
  const many = column.type === "text" && column.dictionary.length > MOST_CATEGORIES;
  const numeric = column.type === "number" || column.type === "date";
  const kind = numeric ? "number" : many ? "text" : "category";
  return { field: { key, label, group: "Data", kind, incidental }, column: () => column };
}

/** Without an id column, an entity's id is its number in the file. */
const rowNumbersOf = remembered(({ count, id }: Model["entities"]): Column => {
  const isWhole = id(count - 1) === String(count);
  return numberColumn(new Float64Array(count).map((_, row) => (isWhole ? row + 1 : +id(row))));
});

/** The first names the entity; results follow, then the rest of its data. */
export const fieldsOf = remembered((run: Run): FieldSource[] => {
  const { entities, areas, file } = run.model;
  const { id, x, y } = file.definition.entities;
  const data = Array.from(entities.table.columns, ([name, column]) => {
    const incidental = [id, x, y].includes(name) || /^(x|y|lon|lng|lat|l\w+itude)$|id$/i.test(name);
    return dataField(`data:${name}`, name, entities.verbatim?.get(name) ?? column, incidental);
  });
  if (areas && entities.area) {
    const column = { type: "text", codes: entities.area, dictionary: areas.names } as const;
    data.unshift(dataField("area", "Area", column));
  }
  const title: FieldSource = data.find(({ field }) => /name$/i.test(field.key)) ??
    data.find(({ field }) => field.key === `data:${id}`) ?? {
      field: { key: "row", label: "Row", group: "Data", kind: "text", incidental: true },
      column: () => rowNumbersOf(entities),
    };
  return [title, ...resultFields(run), ...data.filter((each) => each !== title)];
});

/** A column as numbers, with NaN for missing. Categories are their places in `levels`. */
export function numbersOf({ column: get, ordered }: FieldSource) {
  const column = get();
  if (column.type === "number" || column.type === "date") return { values: column.values };
  if (column.type === "boolean") {
    const values = new Float64Array(column.values).map((flag) => (flag < 0 ? NaN : flag));
    return { values, levels: ["false", "true"] };
  }
  const distinct = [...new Set(column.dictionary)];
  const levels = ordered ? distinct : distinct.sort(collator.compare);
  const placeOf = new Map(levels.map((level, place) => [level, place]));
  const places = column.dictionary.map((text) => placeOf.get(text)!);
  return {
    values: new Float64Array(column.codes).map((code) => (code < 0 ? NaN : places[code])),
    levels,
  };
}

/** Rows by value. Either way, missing values go last and ties keep the file's order. */
export function sortedRows(source: FieldSource, descending: boolean): Int32Array {
  const { values } = numbersOf(source);
  return rankByScore(descending ? values : values.map((value) => -value));
}

const decimals = new Intl.NumberFormat("en", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 3,
  roundingPriority: "morePrecision",
  // Years and ids are numbers too, and 1,990 would not read as a year.
  useGrouping: "min2",
});

export function cellLabel({ field, column }: FieldSource, row: number): string {
  const cell = cellAt(column(), row);
  if (cell === null) return "";
  return typeof cell === "number" && !field.incidental ? decimals.format(cell) : cellText(cell);
}
