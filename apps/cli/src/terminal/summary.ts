import { counted } from "@ism/core";
import type { LimitSummary, Summary, Tally } from "@ism/scenario";
import { formatTable } from "./format.js";

const percent = (share: number | null | undefined) =>
  share == null ? "no amount" : `${Math.round(100 * share)}%`;

function describeLimit(name: string, { pots }: LimitSummary): (string | number)[] {
  const fullest = pots.reduce((a, b) => ((b.fullness ?? -1) > (a.fullness ?? -1) ? b : a), pots[0]);
  return [name, pots.length, percent(fullest?.fullness) + (fullest?.id ? ` (${fullest.id})` : "")];
}

/** A run's summary as tables for people to read. */
export function formatSummary(title: string, summary: Summary): string[] {
  const outcomes = Object.keys(summary.totals);
  const figures = ({ events, totals }: Tally) => [
    events,
    ...outcomes.map((name) => (Object.hasOwn(totals, name) ? totals[name] : "")),
  ];
  const interventions = Object.entries(summary.interventions);
  const sections: [string[], (string | number)[][]][] = [
    [
      ["Step", "Events", ...outcomes],
      summary.steps.map((each) => [String(each.step), ...figures(each)]),
    ],
    [
      ["Intervention", "Events", ...outcomes],
      [
        ...interventions.map(([name, each]) => [name, ...figures(each)]),
        ["Total", ...figures(summary)],
      ],
    ],
    [
      ["Never got", "Because of", "Entities"],
      interventions.flatMap(([name, { reasons }]) =>
        Object.entries(reasons).map((each) => [name, ...each]),
      ),
    ],
    [
      ["Limit", "Pots", "Fullest"],
      Object.entries(summary.limits).map((each) => describeLimit(...each)),
    ],
  ];
  return [
    `${title}: ${counted(summary.events, "event")} among ${counted(summary.entities, "entity", "entities")}`,
    ...sections.flatMap(([header, rows]) =>
      rows.length > 0 ? ["", ...formatTable(header, rows)] : [],
    ),
  ];
}
