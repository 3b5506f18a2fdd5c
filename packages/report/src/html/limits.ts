import { counted, labelFor } from "@ism/core";
import type { LimitSummary, Model, PotSummary, Run } from "@ism/scenario";
import { stepNoun } from "../map/wording.js";
import { columnChart, legend } from "./chart.js";
import { markup } from "./markup.js";
import type { Content } from "./markup.js";
import { bars, block, note, section, twoColumns } from "./parts.js";
import type { Periods } from "./periods.js";
import { clipped, inFull, percent } from "./words.js";

const MOST_LIMITS = 12;
const MOST_POTS = 5;
// Whole projects seldom fill a pot to the brim.
const NEARLY_FULL = 0.9;
const USED = { label: "Used", colour: "#c9701a" };
const AVAILABLE = { label: "Available", colour: "#dde2e5" };

/** Amounts that last or carry over cannot be added up, so a period shows its fullest step. */
function useChart(name: string, { steps }: LimitSummary, periods: Periods) {
  const share = ({ used, amount }: LimitSummary["steps"][number]) => used / amount || 0;
  const shown = periods.list.map((_, i) =>
    steps
      .slice(i * periods.size, (i + 1) * periods.size)
      .reduce((fullest, step) => (share(step) >= share(fullest) ? step : fullest)),
  );
  return columnChart(
    `${labelFor(name)}: used and available`,
    periods,
    [{ ...USED, values: shown.map(({ used }) => used) }],
    [{ ...AVAILABLE, values: shown.map(({ amount }) => amount) }],
  );
}

function peakText({ fullness, amount, used }: PotSummary): string {
  if (fullness === null) return "No amount";
  // For a limit that does not renew, `amount` is only the last step's, so zero alone proves nothing.
  return amount === 0 && used <= 0 && fullness === 1 ? "Held nothing" : percent(fullness);
}

function fullestPots({ file, areas }: Model, name: string, { pots }: LimitSummary): Content {
  const { by } = file.definition.limits![name];
  const byArea = by !== undefined && ["area", file.definition.areas?.on].includes(by);
  const potName = (id: string) => {
    const shown = clipped((byArea && areas?.names[areas.ids.indexOf(id)]) || id);
    return /^\d+$/.test(shown) ? `${byArea ? "Area" : "Pot"} ${shown}` : shown;
  };
  const fullest = pots
    .toSorted((a, b) => (b.fullness ?? -1) - (a.fullness ?? -1))
    .slice(0, MOST_POTS);
  const full = pots.filter(({ fullness }) => (fullness ?? 0) >= NEARLY_FULL).length;
  return [
    pots.length > 1 &&
      markup`<p>${inFull(full)} of ${counted(pots.length, "pot")} reached ${percent(NEARLY_FULL)}. The fullest:</p>`,
    bars(
      fullest.map((pot) => ({
        label: pot.id === null ? "At its peak" : potName(pot.id),
        value: peakText(pot),
        share: pot.fullness ?? 0,
        tone: "limit",
      })),
    ),
  ];
}

export function howFull({ model, summary }: Run, periods: Periods): Content {
  const limits = model.file.entries(["limits"], summary.limits);
  if (limits.length === 0) return null;
  const noun = stepNoun(model);
  const blocks = limits
    .slice(0, MOST_LIMITS)
    .map(([name, limit]) =>
      block(
        markup`${labelFor(name)} <span class="quiet">${limit.renews ? `renewed each ${noun}` : "running total"}</span>`,
        twoColumns([
          useChart(name, limit, periods),
          markup`<div>${fullestPots(model, name, limit)}</div>`,
        ]),
      ),
    );
  return section(
    "How full the limits got",
    note([
      "A limit is one pot or many, such as a budget for each area. The charts add up its pots, so one can be full while the whole has room.",
      periods.size > 1 && ` Each column is the fullest of ${counted(periods.size, noun)}.`,
    ]),
    legend([USED, AVAILABLE]),
    blocks,
    limits.length > blocks.length &&
      note(`Not shown: ${counted(limits.length - blocks.length, "more limit")}.`),
  );
}
