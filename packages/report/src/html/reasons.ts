import { counted, labelFor } from "@ism/core";
import type { Run, ScenarioDefinition } from "@ism/scenario";
import { stepNoun } from "../map/wording.js";
import type { Content } from "./markup.js";
import { bars, block, note, section, twoColumns } from "./parts.js";
import type { Bar } from "./parts.js";
import { inFull, percent } from "./words.js";

const MOST_INTERVENTIONS = 24;
const LIMIT = "limit:";

function reasonText(reason: string, rule: ScenarioDefinition["interventions"][number]): string {
  const either = (names: string[] = []) => names.map(labelFor).join(" or ");
  if (reason.startsWith(LIMIT))
    return `Refused by a limit: ${labelFor(reason.slice(LIMIT.length))}`;
  const texts: Record<string, string> = {
    requires: `Had not had: ${either(rule.requires)}`,
    excludes: `Already had: ${either(rule.excludes)}`,
    filter: "Not eligible",
    missing: "Missing data",
    unchosen: "Would have fitted, but was not chosen",
  };
  return texts[reason] ?? reason;
}

/** For each intervention, how many entities had it, and what stopped the rest. */
export function whoGotWhat({ model, summary }: Run): Content {
  const rules = model.file.definition.interventions;
  if (rules.length === 0) return null;
  const bar = (label: string, count: number, tone: Bar["tone"]): Bar => {
    const share = count / (summary.entities || 1);
    return { label, value: `${inFull(count)} (${percent(share)})`, share, tone };
  };
  const blocks = rules.slice(0, MOST_INTERVENTIONS).map((rule) => {
    const reasons = Object.entries(summary.interventions[rule.name].reasons);
    const served = reasons.reduce((left, [, count]) => left - count, summary.entities);
    const refused = reasons
      .sort(([, a], [, b]) => b - a)
      .map(([reason, count]) =>
        bar(reasonText(reason, rule), count, reason.startsWith(LIMIT) ? "limit" : "plain"),
      );
    return block(labelFor(rule.name), bars([bar("Got it", served, "served"), ...refused]));
  });
  return section(
    "Who got what, and why not",
    note(
      `Out of ${counted(summary.entities, "entity", "entities")}. One that never got an intervention is counted under the first reason that applied in that intervention’s last ${stepNoun(model)}.`,
    ),
    twoColumns(blocks),
    rules.length > blocks.length &&
      note(`Not shown: ${counted(rules.length - blocks.length, "more intervention")}.`),
  );
}
