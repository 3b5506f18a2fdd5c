import { counted } from "@ism/core";
import type { ComparisonSummary, Difference, SweepSummary, TallyDifference } from "@ism/scenario";
import type { OptimisedSummary } from "@ism/scenario/optimise";
import { formatNumber, formatTable } from "./format.js";

type Row = (string | number)[];

/** Long lists are cut to this; the files and --json have them all. */
const MOST_ROWS = 10;

const section = (header: readonly string[], rows: readonly Row[]) =>
  rows.length > 0 ? ["", ...formatTable(header, rows)] : [];

const percent = (share: number) => `${Number((100 * share).toPrecision(3))}%`;
const rounded = (value: number | null | undefined) =>
  value == null ? "" : Number(value.toFixed(2));

function relative({ a, difference }: Difference): string {
  if (a === 0 || difference === 0) return "";
  return `${difference > 0 ? "+" : ""}${percent(difference / Math.abs(a))}`;
}

export function formatComparison(summary: ComparisonSummary): string[] {
  const outcomes = Object.keys(summary.totals);
  const figures = ({ events, totals }: TallyDifference) => [events, ...Object.values(totals)];
  const changes = (tally: TallyDifference) => figures(tally).map((each) => each.difference);
  const weight = (tally: TallyDifference) => Math.abs(changes(tally).at(outcomes.length && 1)!);
  const areas = summary.areas.filter((area) => changes(area).some(Boolean));
  const largest = areas.sort((a, b) => weight(b) - weight(a)).slice(0, MOST_ROWS);
  const interventions = Object.entries(summary.interventions);
  return [
    `A: ${summary.names.a}`,
    `B: ${summary.names.b}`,
    ...section(
      ["Total", "A", "B", "B - A", ""],
      figures(summary).map((each, i) => [
        ["Events", ...outcomes][i],
        each.a,
        each.b,
        each.difference,
        relative(each),
      ]),
    ),
    ...section(
      ["Entities in B", "Gain", "Lose", "Earlier", "Later", "Same", "Neither"],
      [...interventions, ...(interventions.length > 1 ? [["Any", summary] as const] : [])].map(
        ([name, { entities }]) => [name, ...Object.values(entities)],
      ),
    ),
    ...section(
      ["B - A by step", "Events", ...outcomes],
      summary.steps.map((each) => [String(each.step), ...changes(each)]),
    ),
    ...section(
      [
        `B - A by area${areas.length > MOST_ROWS ? `, top ${MOST_ROWS} of ${areas.length}` : ""}`,
        "Events",
        ...outcomes,
      ],
      largest.map((each) => [each.name, ...changes(each)]),
    ),
    ...Object.entries(summary.by).flatMap(([column, groups]) =>
      section(
        [
          `Share by ${column}`,
          "Entities",
          ...outcomes.flatMap((name) => [`${name} A (%)`, "B (%)"]),
        ],
        groups.map(({ group, entities, shares }) => [
          group ?? "(missing)",
          entities,
          ...Object.values(shares).flatMap(({ a, b }) => [rounded(100 * a), rounded(100 * b)]),
        ]),
      ),
    ),
  ];
}

export function formatSweep(title: string, summary: SweepSummary): string[] {
  const { runs, failures, totals, sensitivity, chosen } = summary;
  const influences = Object.entries(sensitivity).flatMap(([outcome, all]) =>
    all.map((each) => ({ outcome, ...each })),
  );
  const sobol = influences.some((each) => each.sobol) ? ["Sobol first", "Sobol total"] : [];
  return [
    `${title}: ${counted(runs, "run")}${failures.length > 0 ? `, of which ${failures.length} failed` : ""}`,
    ...section(
      ["Total", "Lowest", "5%", "Median", "95%", "Highest"],
      Object.entries(totals).map(([name, { min, p5, p50, p95, max }]) => [
        name,
        min,
        p5,
        p50,
        p95,
        max,
      ]),
    ),
    ...section(
      ["Outcome", "Parameter", "Explains", "Correlation", ...sobol],
      influences.map((each) => [
        each.outcome,
        each.parameter,
        ...[each.explains, each.correlation, each.sobol?.first, each.sobol?.total].map(rounded),
      ]),
    ),
    ...section(
      ["Chosen in", "Entities"],
      [
        ["every run", chosen.always],
        ["some runs", chosen.sometimes],
        ["no run", chosen.never],
      ],
    ),
  ];
}

/** What optimising adds to a run's summary. */
export function formatOptimum({ objective, bound, gap, shadowPrices }: OptimisedSummary): string[] {
  const { outcome, direction, value, byPriority } = objective;
  const change = relative({ a: byPriority, b: value, difference: value - byPriority });
  const top = shadowPrices.filter(({ limit }, i) => shadowPrices[i - MOST_ROWS]?.limit !== limit);
  return [
    ...section(
      [direction === "maximise" ? "Most" : "Least", outcome, ""],
      [
        ["By priority", byPriority, ""],
        ["This plan", value, change],
        ["No plan betters", bound, `gap ${percent(gap)}`],
      ],
    ),
    ...section(
      ["One more unit of", "Pot", `${direction === "maximise" ? "Adds" : "Saves"} ${outcome}`],
      top.map(({ limit, pot, gain }) => [limit, pot ?? "", formatNumber(gain)]),
    ),
  ];
}
