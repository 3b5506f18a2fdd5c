import { columnFrom, numberColumn, takeColumn, textColumn } from "@ism/core";
import type { Column, Table } from "@ism/core";
import { areaColumn, coded, idColumn, stepColumn, tableOf } from "../results/tables.js";
import { differenceOf } from "./compare.js";
import { changeCodes, CHANGES } from "./comparison.js";
import type { Comparison, Difference, Side, TallyDifference } from "./comparison.js";

type Named = readonly [string, Column];

const threeColumns = (name: string, figures: readonly Difference[]) =>
  (["a", "b", "difference"] as const).map((part): Named => [
    `${name}_${part}`,
    numberColumn(figures.map((figure) => figure[part])),
  ]);

const tallyColumns = (rows: readonly TallyDifference[], outcomes: readonly string[]) => [
  ...threeColumns(
    "events",
    rows.map((row) => row.events),
  ),
  ...outcomes.flatMap((name) =>
    threeColumns(
      name,
      rows.map((row) => row.totals[name]),
    ),
  ),
];

function entityChanges(comparison: Comparison): Table {
  const { a, b, interventions, outcomes, entities } = comparison;
  const steps = stepColumn(comparison);
  const timing = (index: number, prefix: string): Named[] => [
    [`${prefix}change`, coded(changeCodes(a.first[index], b.first[index]), CHANGES)],
    [`${prefix}step_a`, takeColumn(steps, a.first[index])],
    [`${prefix}step_b`, takeColumn(steps, b.first[index])],
  ];
  const totals = ({ events }: Side, outcome: string) => {
    const sums = new Float64Array(entities.count);
    events.outcomes.get(outcome)?.forEach((value, i) => (sums[events.row[i]] += value || 0));
    return sums;
  };
  return tableOf([
    ["id", idColumn(comparison)],
    ["area", areaColumn(comparison)],
    ...timing(interventions.length, ""),
    ...interventions.flatMap((name, i) => timing(i, `${name}_`)),
    ...outcomes.map((name): Named => {
      const after = totals(b, name);
      const change = totals(a, name).map((own, row) => differenceOf(own, after[row]).difference);
      return [`${name}_difference`, numberColumn(change)];
    }),
  ]);
}

/**
 * A comparison as tables, with a row for each entity, step, area, and group of each `by` column.
 * A figure has three columns, such as `cost_a`, `cost_b` and `cost_difference`.
 */
export function comparisonTables(
  comparison: Comparison,
): Record<"entities" | "steps" | "areas" | "shares", Table> {
  const { outcomes, summary } = comparison;
  const groups = Object.entries(summary.by).flatMap(([column, own]) =>
    own.map((group) => ({ column, ...group })),
  );
  return {
    entities: entityChanges(comparison),
    steps: tableOf([["step", stepColumn(comparison)], ...tallyColumns(summary.steps, outcomes)]),
    areas: tableOf([
      ["id", textColumn(summary.areas.map(({ area }) => area))],
      ["name", textColumn(summary.areas.map(({ name }) => name))],
      ...tallyColumns(summary.areas, outcomes),
    ]),
    shares: tableOf([
      ...(["column", "group", "entities"] as const).map((key): Named => [
        key,
        columnFrom(groups.map((group) => group[key])),
      ]),
      ...tallyColumns(groups, outcomes),
      ...outcomes.flatMap((name) =>
        threeColumns(
          `${name}_share`,
          groups.map((group) => group.shares[name]),
        ),
      ),
    ]),
  };
}
