import { sum } from "../results/sum.js";
import type { Events } from "../run/events.js";
import type { Run } from "../run/run.js";
import { align } from "./align.js";
import type { Numbering } from "./align.js";
import { changeCodes, CHANGES } from "./comparison.js";
import type { Changes, Comparison, Difference, Side, TallyDifference } from "./comparison.js";
import { groupEntities } from "./groups.js";

export interface CompareOptions {
  /** Columns to share the outcomes out by. An entity keeps the value that it starts with in A. */
  readonly by?: readonly string[];
  /** Default: what tells the runs apart among their titles, files and parameters. */
  readonly names?: { readonly a: string; readonly b: string };
}

/** The same events in another order add up to a few bits more or less, which is no difference. */
export function differenceOf(a: number, b: number): Difference {
  const same = Math.abs(b - a) <= 1e-13 * Math.abs(a);
  return { a, b, difference: same ? 0 : b - a };
}

function sideOf(run: Run, numbering: Numbering, interventions: number): Side {
  const { area } = numbering;
  const events: Events = {
    ...run.events,
    row: run.events.row.map((row) => numbering.rows[row]),
    step: run.events.step.map((step) => numbering.steps[step]),
    intervention: run.events.intervention.map((index) => numbering.interventions[index]),
  };
  const first = Array.from({ length: interventions + 1 }, () => area.map(() => -1));
  for (let i = events.count - 1; i >= 0; i--) {
    first[events.intervention[i]][events.row[i]] = events.step[i];
    first[interventions][events.row[i]] = events.step[i];
  }
  return { run, events, area, first };
}

/** Counts and sums in each of `size` groups. `groupOf` gives an event's, or -1 to leave it out. */
function tallies(
  { a, b, outcomes }: Pick<Comparison, "a" | "b" | "outcomes">,
  size: number,
  groupOf: (side: Side, event: number) => number,
): TallyDifference[] {
  const [inA, inB] = [a, b].map((side) => {
    const members = Array.from({ length: size }, (): number[] => []);
    for (let i = 0; i < side.events.count; i++) members[groupOf(side, i)]?.push(i);
    return members;
  });
  const total = ({ events }: Side, members: number[], outcome: string) => {
    const values = events.outcomes.get(outcome);
    return values ? sum(members.map((event) => values[event])) : 0;
  };
  return inA.map((own, group) => ({
    events: differenceOf(own.length, inB[group].length),
    totals: Object.fromEntries(
      outcomes.map((name) => [name, differenceOf(total(a, own, name), total(b, inB[group], name))]),
    ),
  }));
}

function countOf(codes: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  for (const code of codes) counts[code]++;
  return counts;
}

function namesOf(a: Run, b: Run): { a: string; b: string } {
  const shown = (run: Run, name: string) => JSON.stringify(run.parameters.get(name));
  const changed = [...a.parameters.keys()].filter((name) => shown(a, name) !== shown(b, name));
  const ways = [
    (run: Run) => run.model.title,
    (run: Run) => run.model.file.name,
    (run: Run) => changed.map((name) => `${name}=${shown(run, name)}`).join(", "),
  ];
  const name = ways.find((way) => way(a) !== way(b)) ?? ways[0];
  return { a: name(a), b: name(b) };
}

/**
 * What changes from run A to run B, where, and for whom. Entities and areas are matched by id.
 * @example compareRuns(runScenario(model), runScenario(model, { set: { budget: 2e6 } })).summary.entities
 */
export function compareRuns(runA: Run, runB: Run, options: CompareOptions = {}): Comparison {
  const { inA, inB, warnings, ...united } = align(runA.model, runB.model);
  const { entities, areas, steps, interventions, outcomes } = united;
  const a = sideOf(runA, inA, interventions.length);
  const b = sideOf(runB, inB, interventions.length);
  const tally = tallies.bind(null, { a, b, outcomes });
  const changes = (index: number) => {
    const counts = countOf(changeCodes(a.first[index], b.first[index]), CHANGES.length);
    return Object.fromEntries(CHANGES.map((name, i) => [name, counts[i]])) as Changes;
  };
  const [all] = tally(1, () => 0);

  const sharesBy = (column: string) => {
    const sides = [[runA, inA.rows] as const, [runB, inB.rows] as const];
    const { labels, ofEntity } = groupEntities(sides, entities.count, column);
    const sizes = countOf(ofEntity, labels.length);
    return tally(labels.length, ({ events }, i) => ofEntity[events.row[i]]).map((own, group) => {
      const part = (name: string, side: "a" | "b") =>
        all.totals[name][side] && own.totals[name][side] / all.totals[name][side];
      const shares = Object.fromEntries(
        outcomes.map((name) => [name, differenceOf(part(name, "a"), part(name, "b"))]),
      );
      return { group: labels[group], entities: sizes[group], ...own, shares };
    });
  };

  const [ofA, ofB] = [runA, runB].map((run) => run.summary.warnings);
  const summary = {
    names: options.names ?? namesOf(runA, runB),
    ...all,
    entities: changes(interventions.length),
    steps: tally(steps.length, ({ events }, i) => events.step[i]).map((own, step) => ({
      step: steps[step].label,
      ...own,
    })),
    areas: tally(areas?.ids.length ?? 0, ({ events, area }, i) => area[events.row[i]]).map(
      (own, at) => ({ area: areas!.ids[at], name: areas!.names[at], ...own }),
    ),
    interventions: Object.fromEntries(
      tally(interventions.length, ({ events }, i) => events.intervention[i]).map((own, i) => [
        interventions[i],
        { ...own, entities: changes(i) },
      ]),
    ),
    by: Object.fromEntries((options.by ?? []).map((column) => [column, sharesBy(column)])),
    warnings: [
      ...ofA.map((warning) => (ofB.includes(warning) ? warning : `In A: ${warning}`)),
      ...ofB.filter((warning) => !ofA.includes(warning)).map((warning) => `In B: ${warning}`),
      ...warnings,
    ],
  };
  return { ...united, a, b, summary };
}
