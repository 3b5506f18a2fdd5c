// Interventions to start from, and the columns that each looks for by name. Every figure is assumed.
import type { ColumnHint } from "../service.js";
import { quotedText, spelt } from "./formula.js";

type Hints = readonly ColumnHint[];

export interface Starter {
  readonly name: string;
  readonly title: string;
  /** For one home: the cost, the tonnes of carbon saved a year, and the kW of grid connection. */
  readonly cost: number;
  readonly carbon: number;
  readonly kw?: number;
  /** The share of a place's own emissions that it saves, if it bears on them. */
  readonly share?: number;
  /** Who it suits, as a filter, if the data can tell. */
  readonly suits: (columns: Hints) => string | undefined;
}

/** The first column of amounts, known for most rows, to match the earliest pattern that any does. */
export function amountLike(columns: Hints, ...patterns: RegExp[]): ColumnHint | undefined {
  const amounts = columns.filter(
    ({ name, range, filled }) =>
      range &&
      range.least < range.most &&
      filled > 0.5 &&
      !/intensity|percent|%|\/|rating|score|[_ ]per[_ ]|[_ ]id$|code$/i.test(name) &&
      !/[a-z]Per[A-Z]|I[dD]$/.test(name),
  );
  return patterns.flatMap((pattern) => amounts.filter(({ name }) => pattern.test(name))).at(0);
}

function hasSome(columns: Hints, pattern: RegExp): string | undefined {
  const column = amountLike(columns, pattern);
  return column && `${spelt(column.name)} > 0`;
}

function isAmong(columns: Hints, header: RegExp, value: RegExp): string | undefined {
  for (const { name, choices = [] } of columns) {
    const values = choices.map(([each]) => each).filter((each) => value.test(each));
    if (header.test(name) && values.length > 0)
      return `${spelt(name)} in [${values.map(quotedText).join(", ")}]`;
  }
  return undefined;
}

function isOld(columns: Hints): string | undefined {
  const built = amountLike(columns, /year.?(built|of.?constr)|(buil[dt]|construction).?year/i);
  return built && built.range!.least < 1990 ? `${spelt(built.name)} < 1990` : undefined;
}

export const STARTERS: readonly Starter[] = [
  {
    name: "retrofit",
    title: "Retrofit",
    cost: 15000,
    carbon: 1,
    share: 0.25,
    suits: (columns) =>
      isAmong(columns, /^(?!.*potential).*(epc|energy.?rating|^rating$)/i, /^[D-G]$/i) ??
      isOld(columns),
  },
  {
    name: "heatPump",
    title: "Heat pump",
    cost: 12000,
    carbon: 2,
    share: 0.5,
    kw: 3,
    suits: (columns) =>
      isAmong(columns, /fuel|heating/i, /^(?!.*\b(no|non|off)\b).*\b(gas|oil|lpg|coal)\b/i) ??
      hasSome(columns, /^(?!.*(off|non?|without).?gas)(?!.*(house|gas.?emission)).*gas/i),
  },
  {
    name: "solar",
    title: "Solar",
    cost: 7000,
    carbon: 0.7,
    share: 0.1,
    kw: 4,
    suits: (columns) => hasSome(columns, /roof/i),
  },
  {
    name: "charger",
    title: "Charger",
    cost: 1200,
    carbon: 1.5,
    kw: 7,
    suits: (columns) => hasSome(columns, /parking|driveway|vehicles|\bcars\b/i),
  },
];

/** One home's floor area, in the unit that a column names, or else that its typical value suggests. */
function homeArea({ name, typical }: ColumnHint): number {
  const isMetric =
    /m2|m²|sq.?m|metre/i.test(name) || (!/ft|feet/i.test(name) && Number(typical) < 500);
  return isMetric ? 100 : 1000;
}

/** The column that a place's figures grow with, and how much of it counts as one home. */
export function sizeIn(columns: Hints): {
  column?: ColumnHint;
  perHome: number;
  meanHomes: number;
} {
  const homes = amountLike(
    columns,
    /^(n|no|num|number|total)?[ _.]*(of)?[ _]*(homes|households|dwellings)$/i,
  );
  const column =
    homes ?? amountLike(columns, /total.?floor|gfa.?total/i, /floor.?(area|space)|gfa|sq.?(ft|m)/i);
  if (!column) return { perHome: 1, meanHomes: 1 };
  const perHome = homes ? 1 : homeArea(column);
  return { column, perHome, meanHomes: column.range!.mean / perHome };
}
