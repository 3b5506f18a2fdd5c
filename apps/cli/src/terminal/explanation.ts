import type { Explanation, ShownValue, Turn, UseExplanation } from "@ism/scenario";
import { formatNumber } from "./format.js";

function show(value: ShownValue): string {
  if (typeof value !== "number") return value === null ? "missing" : JSON.stringify(value);
  // Separators would make 1,985 of a year.
  return Number.isInteger(value) && Math.abs(value) < 10_000 ? String(value) : formatNumber(value);
}

const list = (values: [string, ShownValue][]) =>
  values.map(([name, value]) => `${name} = ${show(value)}`).join("; ");

function verdict(turn: Turn): string {
  const queue = `rank ${show(turn.rank)} of ${show(turn.eligible)}`;
  const rank = `${queue}${turn.priority === null ? "" : `, priority ${show(turn.priority)}`}; ${show(turn.served)} served`;
  const others = turn.refusedBy.join(" and ");
  switch (turn.result) {
    case "served":
      return `served (${rank})`;
    case "requires":
      return `not eligible: it has not had ${others}`;
    case "excludes":
      return `not eligible: it has had ${others}`;
    case "filter":
      return "not eligible: the filter is false";
    case "missing": {
      const gaps = turn.uses.flatMap(({ limit, use, hasPot }) => [
        ...(use === null ? [`its use of ${limit} has no value`] : []),
        ...(hasPot ? [] : [`it has no pot in ${limit}`]),
      ]);
      return `not eligible: ${[...(turn.filter === null ? ["the filter has no value"] : []), ...gaps].join("; ")}`;
    }
    default:
      return `refused by ${others} (${rank})`;
  }
}

function describeUse({ limit, use, pots }: UseExplanation): string[] {
  return pots.map(({ id, amount, used, fits }) => {
    const room =
      amount === null ? "it has no amount" : `${show(amount - used)} of ${show(amount)} was left`;
    return `${limit}${id === null ? "" : ` (${id})`}: needs ${show(use)}, ${room}${fits ? "" : ": does not fit"}`;
  });
}

/** One entity's story. A value is shown when it is first read, and again when it changes. */
export function formatExplanation({ id, area, interventions, turns }: Explanation): string[] {
  const lines = [`Entity ${id}${area === null ? "" : `, in area ${area}`}`];
  for (const [name, { steps, reason }] of Object.entries(interventions)) {
    lines.push(
      `  ${name}: ${reason === null ? `got it in ${steps.join(", ")}` : `never got it (${reason})`}`,
    );
  }
  const shown = new Map<string, ShownValue>();
  let step: Turn["step"] | undefined;
  for (const turn of turns.filter(({ result }) => result !== "had")) {
    if (turn.step !== step) lines.push("", String((step = turn.step)));
    const changed = Object.entries(turn.values).filter(
      ([name, value]) => shown.get(name) !== value,
    );
    for (const [name, value] of changed) shown.set(name, value);
    const lists = {
      values: changed,
      outcomes: Object.entries(turn.outcomes ?? {}),
      set: Object.entries(turn.set ?? {}),
    };
    const details = [
      ...turn.uses.flatMap(describeUse),
      ...Object.entries(lists).flatMap(([label, values]) =>
        values.length > 0 ? `${label}: ${list(values)}` : [],
      ),
    ];
    lines.push(`  ${turn.intervention}: ${verdict(turn)}`, ...details.map((line) => `    ${line}`));
  }
  return lines;
}
