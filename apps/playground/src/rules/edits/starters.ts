// Interventions to start from. They read no column, so they run on any table. Every figure is assumed.
import { freeName } from "@ism/core";
import type { Document } from "yaml";
import { namesIn, outcomesIn } from "./names.js";
import { listOf, put, textOf, within } from "./nodes.js";

export interface Starter {
  readonly name: string;
  readonly title: string;
  /** For each place: the cost, the tonnes of carbon saved a year, and the kW of grid connection. */
  readonly cost: number;
  readonly carbon: number;
  readonly kw?: number;
}

export const STARTERS: readonly Starter[] = [
  { name: "retrofit", title: "Retrofit", cost: 15000, carbon: 1 },
  { name: "heatPump", title: "Heat pump", cost: 12000, carbon: 2, kw: 3 },
  { name: "solar", title: "Solar", cost: 7000, carbon: 0.7, kw: 4 },
  { name: "charger", title: "Charger", cost: 1200, carbon: 1.5, kw: 7 },
];

const CREDIT = "Figures marked as assumed are placeholders, not evidence";

/** A path that holds `amount` from the first year of the plan to the last, if it has years. */
export function levelPath(data: unknown, amount: number): Map<number, number> | null {
  const years = ["start", "end"].map((key) => parseInt(textOf(within(data, ["time", key]))));
  return years.some(Number.isNaN) ? null : new Map(years.map((year) => [year, amount]));
}

/** Adds a starter, with a budget and a grid limit if the file has none, and returns its name. */
export function addStarter(
  document: Document,
  { name: wanted, title, cost, carbon, kw }: Starter,
  columns: readonly string[],
): string {
  const data: unknown = document.toJS();
  const names = namesIn(data, "interventions");
  const limits = namesIn(data, "limits");
  const taken = new Set([...columns, ...namesIn(data, "parameters"), ...namesIn(data, "columns")]);
  // A parameter would share its label with an outcome of the same name.
  for (const outcome of outcomesIn(data)) taken.add(outcome);
  const name = freeName(wanted, new Set(names));

  function assume(key: string, value: unknown, label: string, unit?: string): string {
    const free = freeName(key, taken);
    put(document, ["parameters", free], value);
    put(document, ["display", free], { label: `${label} (assumed)`, unit });
    return free;
  }

  let money = ["money", "budget"].find((each) => limits.includes(each));
  if (money === undefined) {
    const amount = assume("budget", levelPath(data, 1e6) ?? 1e6, "Budget");
    put(document, ["limits", (money = "money")], { amount, renews: true });
  }
  if (kw && !limits.includes("grid")) {
    const amount = assume("gridCapacity", 2000, "Spare grid capacity", "kW");
    put(document, ["limits", "grid"], { amount });
  }
  const price = assume(`${name}Cost`, cost, `${title} cost`);
  const saving = assume(`${name}Carbon`, carbon, `${title} carbon saving`, "t/year");
  const grid = kw && assume(`${name}Kw`, kw, `${title} connection`, "kW");

  const at = ["interventions", names.length];
  put(document, at, { name, description: "Assumed figures: set yours in Parameters." });
  put(document, [...at, "uses"], { [money]: price, grid });
  put(document, [...at, "outcomes"], { carbon: saving, cost: price });
  const credits = listOf(within(data, ["credits"]));
  if (credits.length === 0) put(document, ["credits"], [CREDIT]);
  else if (!credits.includes(CREDIT)) put(document, ["credits", credits.length], CREDIT);
  return name;
}
