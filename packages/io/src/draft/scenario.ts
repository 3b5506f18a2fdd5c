import { countMissing, freeName } from "@ism/core";
import type { Table } from "@ism/core";
import { stemOf } from "../collection.js";
import { coordinateColumns } from "../location/columns.js";
import { namesADate, namesAKey } from "../names.js";
import { draftSources } from "./sources.js";
import type { DraftSource } from "./sources.js";
import { comment, entry, indented } from "./yaml.js";

export interface DraftOptions {
  /** Boundaries, to which the entities are joined by containment or by a column. */
  readonly areas?: DraftSource;
  /** The first of its five years. Default: this year. */
  readonly startYear?: number;
}

const years = 5;
const assumedCost = 10_000;
/** What planners rank by, likeliest first. */
const measures = [
  /total.*(emission|ghg|co2)/i,
  /emission|carbon|co2|ghg|saving/i,
  /poverty|poor|kwh|energy|demand/i,
  /household|homes|pop/i,
  /./,
];

/** Columns of numbers that are amounts, and that most rows have. */
function amountColumns(table: Table, taken: readonly (string | undefined)[]): string[] {
  const places = coordinateColumns(table).flatMap(({ x, y }) => [x, y]);
  return table.colNames.filter((name) => {
    const column = table.column(name);
    const other =
      taken.includes(name) || places.includes(name) || namesAKey(name) || namesADate(name);
    if (column.type !== "number" || other || /year$|^year|zip|id_?$/i.test(name)) return false;
    return 2 * countMissing(column) < table.rowCount;
  });
}

function totalOf(table: Table, name: string): number {
  const column = table.column(name);
  return column.type === "number"
    ? column.values.reduce((sum, value) => sum + (value > 0 ? value : 0), 0)
    : 0;
}

const reference = (name: string) => `\`${name.replaceAll("`", "``")}\``;

/**
 * The text of a commented scenario file that runs as it stands. It guesses the id, the coordinates
 * and the join to the areas; its one intervention and its budget are placeholders, and say so.
 * `notes` has what was guessed or could not be, beyond the datasets' own notes.
 * @example draftScenario({ dataset: homes }, { areas: { dataset: wards } }).text
 */
export function draftScenario(
  entities: DraftSource,
  { areas, startYear = new Date().getFullYear() }: DraftOptions = {},
): { text: string; notes: string[] } {
  const { table, name } = entities.dataset;
  const notes: string[] = [];
  const { lines: sources, taken } = draftSources(entities, areas, notes);
  const amounts = amountColumns(table, taken);
  const costColumn = amounts.find((each) => /cost|capex/i.test(each) && totalOf(table, each) > 0);
  const others = amounts.filter((each) => each !== costColumn);
  const measure = measures.flatMap((words) => others.filter((each) => words.test(each))).at(0);

  const [budget, costEach] = ["budget", "costEach"].map((wanted) =>
    freeName(wanted, table.columns),
  );
  const cost = costColumn === undefined ? costEach : reference(costColumn);
  const total =
    costColumn === undefined ? assumedCost * table.rowCount : totalOf(table, costColumn);
  // Enough for about half of them over the years, and for at least one of average cost in each.
  const yearly = Math.max(total / (2 * years), (1.1 * total) / table.rowCount);
  const ranked = measure && reference(measure);
  const listed = table.colNames.slice(0, 60).map(reference).join(", ");

  const lines = [
    ...comment(
      `A first scenario for ${name}. The intervention, its cost and the budget are placeholders: put in your own.`,
    ),
    "version: 1",
    ...entry("name", stemOf(name)),
    "",
    ...sources,
    "",
    '# Numbers to try out, with the sliders in the playground or with "ism run --set name=value".',
    "parameters:",
    ...indented([
      ...entry(budget, Number(yearly.toPrecision(2)), "a year; assumed"),
      ...entry(costEach, costColumn === undefined ? assumedCost : undefined, "assumed"),
    ]),
    "",
    `time: { start: ${startYear}, end: ${startYear + years - 1} }`,
    "",
    "limits:",
    "  money:",
    `    amount: ${budget}`,
    "    renews: true # a fresh amount each year",
    "    # carry: true # adds what is left to the next year",
    "",
    ...comment(
      `Expressions can use these columns: ${listed}${table.columns.size > 60 ? ' and others that "ism inspect" lists' : ""}.`,
    ),
    "interventions:",
    "  - name: upgrade",
    ...indented(
      indented([
        ...entry("filter", ranked ? `not missing(${ranked})` : true, "who is eligible"),
        ...(ranked
          ? entry("priority", ranked, "highest first")
          : ["# priority: ... # highest first; without it, in row order"]),
        "uses: # what each one takes from the limits",
        ...indented(entry("money", cost)),
        "outcomes: # what is added up in the results",
        ...indented(entry("cost", cost)),
      ]),
    ),
  ];
  return { text: `${lines.join("\n")}\n`, notes };
}
