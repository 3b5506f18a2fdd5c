// Writes a starting point into a scenario, fitted to its data. It runs on any table.
import { freeName } from "@ism/core";
import type { Document } from "yaml";
import { exactNumber } from "../../words.js";
import type { Columns } from "../service.js";
import { amountLike, sizeIn } from "./catalogue.js";
import type { Starter } from "./catalogue.js";
import { spelt } from "./formula.js";
import { namesIn, outcomesIn, remove, removeUnread } from "./names.js";
import { listOf, put, textOf, within } from "../../state/nodes.js";
import { writeRate } from "./phrases.js";
import { hasPlaceholder } from "./placeholder.js";

const CREDIT = "Figures marked as assumed are placeholders, not evidence";

/** The share of all places that a first budget or grid has room for, so that the limit shows. */
const REACH = 0.25;

const rounded = (value: number) => Number(value.toPrecision(2));

const yearsIn = (data: unknown) =>
  ["start", "end"].map((key) => parseInt(textOf(within(data, ["time", key]))));

/** A path that holds `amount` from the first year of the plan to the last, if it has years. */
export function levelPath(data: unknown, amount: number): Map<number, number> | null {
  const years = yearsIn(data);
  return years.some(Number.isNaN) ? null : new Map(years.map((year) => [year, amount]));
}

/** Takes out a first draft's intervention, with the cost that only it reads. */
function removePlaceholder(document: Document): void {
  const cost = textOf(within(document.toJS(), ["interventions", 0, "uses", "money"]));
  remove(document, "interventions", "upgrade");
  removeUnread(document, cost);
}

/**
 * Adds a starter in place of any placeholder, with a budget and a grid limit if the file has none,
 * and returns its name. A placeholder's budget is resized if `isUntouched`, or if it buys nothing.
 */
export function addStarter(
  document: Document,
  { name: wanted, title, cost, carbon, share, kw, suits }: Starter,
  { entities, rowCount }: Pick<Columns, "entities" | "rowCount">,
  { isUntouched = false } = {},
): string {
  const isFirst = hasPlaceholder(document.toJS());
  // The draft has already looked for a column to rank by.
  const drafted = isFirst ? within(document.toJS(), ["interventions", 0, "priority"]) : undefined;
  if (isFirst) removePlaceholder(document);
  const data: unknown = document.toJS();
  const names = namesIn(data, "interventions");
  const limits = namesIn(data, "limits");
  const name = freeName(wanted, new Set(names));
  const taken = new Set([
    ...entities.map((column) => column.name),
    ...namesIn(data, "parameters"),
    ...namesIn(data, "columns"),
    // A parameter would share its label with an outcome of the same name.
    ...outcomesIn(data),
  ]);

  function assume(key: string, value: unknown, label: string, unit?: string): string {
    const free = freeName(key, taken);
    put(document, ["parameters", free], value);
    put(document, ["display", free], { label: `${label} (assumed)`, unit });
    return free;
  }

  const { column: size, perHome, meanHomes } = sizeIn(entities);
  const emissions = amountLike(entities, /^(?!.*(potential|sav)).*(emission|ghg|co2)/i);
  function scaled(key: string, figure: number, label: string, unit = "") {
    const per = `${unit} per ${size?.name ?? "place"}`.trim();
    const parameter = assume(name + key, rounded(figure / perHome), `${title} ${label}`, per);
    return writeRate({ parameter, column: size && spelt(size.name) });
  }
  function saving() {
    if (!emissions) return scaled("Carbon", carbon, "carbon saving", "t/year");
    // Tonnes could not be added to a column whose unit is not known.
    if (share === undefined) return undefined;
    const parameter = assume(
      `${name}Saving`,
      share,
      `${title} saving`,
      `share of ${emissions.name}`,
    );
    return writeRate({ parameter, column: spelt(emissions.name) });
  }

  const ownCost = amountLike(
    entities,
    new RegExp(`${title.replace(" ", ".?")}.*(cost|capex)`, "i"),
    /^(cost|capex)$/i,
  );
  const meanCost = ownCost?.range!.mean ?? cost * meanHomes;
  const [first, last] = yearsIn(data);
  const yearly = rounded(meanCost * Math.max(1.1, (REACH * rowCount) / (last - first + 1 || 1)));
  let money = ["money", "budget"].find((each) => limits.includes(each));
  if (money === undefined) {
    put(document, ["limits", (money = "money")], {
      amount: assume("budget", yearly, "Budget"),
      renews: true,
    });
  } else if (isFirst) {
    const path = ["parameters", textOf(within(data, ["limits", money, "amount"]))];
    const budget = within(data, path);
    if (typeof budget === "number" && (isUntouched || budget < meanCost)) {
      put(document, path, yearly);
      put(document, ["display", path[1], "label"], "Budget (assumed)");
    }
  }
  if (kw && !limits.includes("grid")) {
    const room = rounded(kw * meanHomes * Math.max(5, 2 * REACH * rowCount));
    put(document, ["limits", "grid"], {
      amount: assume("gridCapacity", room, "Spare grid capacity", "kW"),
    });
  }

  const price = ownCost ? spelt(ownCost.name) : scaled("Cost", cost, "cost");
  const saved = saving();
  const divisor = ownCost ?? size;
  const basis =
    size && perHome > 1 ? `, with ${exactNumber(perHome)} of ${size.name} as one home` : "";
  const at = ["interventions", names.length];
  put(document, at, {
    name,
    description: `The figures are assumed${basis}. Put in your own.`,
    filter: suits(entities),
    priority:
      emissions && saved
        ? spelt(emissions.name) + (divisor ? ` / ${spelt(divisor.name)}` : "")
        : drafted,
  });
  put(document, [...at, "uses"], {
    [money]: price,
    grid: kw && scaled("Kw", kw, "connection", "kW"),
  });
  put(document, [...at, "outcomes"], { carbon: saved, cost: price });
  if (saved && !taken.has("carbon"))
    put(document, ["display", "carbon"], {
      label: "Carbon saved",
      unit: emissions ? undefined : "t/year",
    });
  const credits = listOf(within(data, ["credits"]));
  if (credits.length === 0) put(document, ["credits"], [CREDIT]);
  else if (!credits.includes(CREDIT)) put(document, ["credits", credits.length], CREDIT);
  return name;
}
