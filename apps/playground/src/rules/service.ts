// What the forms ask of the data, answered in the worker.
import { cellAt, cellText } from "@ism/core";
import type { Table } from "@ism/core";
import { parseScenario, runScenario } from "@ism/scenario";
import type { ServiceContext } from "../engine/engine.js";

export interface ColumnHint {
  readonly name: string;
  /** A value from near the top, or else the column's type. */
  readonly example: string;
}

export interface Columns {
  readonly entities: readonly ColumnHint[];
  /** For each limit that has a file. */
  readonly pots: ReadonlyMap<string, readonly ColumnHint[]>;
}

export interface Eligibility {
  readonly step: string;
  readonly passed: number;
  /** Those for whom the filter has no value. */
  readonly missing: number;
  readonly total: number;
}

const hints = ({ columns, rowCount }: Table): ColumnHint[] =>
  Array.from(columns, ([name, column]) => {
    const cells = Array.from({ length: Math.min(rowCount, 20) }, (_, row) => cellAt(column, row));
    const cell = cells.find((each) => each !== null) ?? null;
    return { name, example: cell === null ? column.type : `e.g. ${cellText(cell).slice(0, 24)}` };
  });

export const columns = ({ model }: ServiceContext): Columns => ({
  entities: hints(model.entities.table),
  pots: new Map(Array.from(model.potSources, ([name, { table }]) => [name, hints(table)])),
});

/**
 * Who passes an intervention's filter in its first step, before anything has been done. It is run
 * alone against a limit of nothing, so that the engine itself gives each entity's reason.
 */
export function eligibility({ model }: ServiceContext, name: string): Eligibility | null {
  const { definition } = model.file;
  const asked = definition.interventions.find((each) => each.name === name);
  if (!asked) return null;
  const { label } =
    model.steps.find((step) => [step.label, step.year].map(String).includes(String(asked.start))) ??
    model.steps[0];
  const interventions = definition.interventions.map((each) => ({
    name: each.name,
    start: label,
    end: label,
    filter: each === asked ? each.filter : false,
    uses: { nothing: 1 },
    // An empty column takes its type from what it is set to.
    set: each.set,
  }));
  const probe = { ...definition, limits: { nothing: { amount: 0 } }, interventions };
  const file = parseScenario(JSON.stringify(probe), { name: model.file.name });
  // A copy of the entities has its own cache of formulas, so the plan's is not displaced.
  const { summary } = runScenario({ ...model, file, entities: { ...model.entities } });
  const { "limit:nothing": passed = 0, missing = 0 } = summary.interventions[name].reasons;
  return { step: String(label), passed, missing, total: summary.entities };
}
