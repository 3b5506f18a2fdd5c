// What an intervention takes from the budget and what it reports as its cost are one figure, until
// the user makes them differ. Otherwise a change to the one would leave the totals quietly wrong.
import type { Document } from "yaml";
import { keysOf, put, within } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";

const MONEY = /money|budget/i;

/** For the path of a use of money, that of the cost, and the other way about. */
function twinOf(data: unknown, path: Path): Path | undefined {
  const at = path.slice(0, 2);
  const [kind, key] = path.slice(2);
  if (kind === "uses" && MONEY.test(String(key))) return [...at, "outcomes", "cost"];
  if (kind !== "outcomes" || key !== "cost") return undefined;
  const money = keysOf(within(data, [...at, "uses"])).find((each) => MONEY.test(each));
  return money === undefined ? undefined : [...at, "uses", money];
}

/** What a new use or outcome starts as. */
export function firstAmount(data: unknown, path: Path): unknown {
  const twin = twinOf(data, path);
  return (twin && within(data, twin)) ?? 1;
}

/** Whether this is a cost that follows the use of money. */
export function follows(data: unknown, path: Path): boolean {
  const twin = twinOf(data, path);
  return path[2] === "outcomes" && twin !== undefined && within(data, twin) === within(data, path);
}

export function putAmount(document: Document, path: Path, formula: unknown): void {
  const data: unknown = document.toJS();
  const twin = twinOf(data, path);
  // The cost follows only the first use of money, and not a second budget such as a grant.
  const leads = twin && follows(data, twin) && twinOf(data, twin)!.at(-1) === path.at(-1);
  if (leads) put(document, twin, formula);
  put(document, path, formula);
}
