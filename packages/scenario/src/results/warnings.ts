import { counted, examples } from "@ism/core";
import type { Round } from "../run/events.js";
import type { Simulation } from "../run/simulation.js";

/** The columns that the tables of results have before any that the scenario names. */
const RESERVED = ["id", "intervention", "step", "area", "name", "events"];

function* limitWarnings({ accounts, plan: { model } }: Simulation): Generator<string> {
  for (const { plan, lacking } of accounts) {
    const warning = (key: string, text: string) =>
      model.file.warning(["limits", plan.name, key], text);
    for (const note of plan.report?.() ?? []) yield warning("by", note);
    if (lacking.size === 0) continue;
    const ids = plan.source && Array.from(lacking, (pot) => plan.source!.ids[pot]);
    const which = ids ? ` for ${counted(ids.length, "pot")} (${examples(ids)})` : "";
    yield warning("amount", `The amount of "${plan.name}" has no value${which}, and so refuses.`);
  }
}

function findMissing(rounds: readonly Round[], outcome: string) {
  const rows: number[] = [];
  let count = 0;
  for (const round of rounds) {
    const values = round.outcomes.get(outcome)!;
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(values[i]) && count++ < 3) rows.push(round.rows[i]);
    }
  }
  return { rows, count };
}

function* interventionWarnings({ stages, log, plan: { model } }: Simulation): Generator<string> {
  const named = (rows: number[], count: number) => examples(rows.map(model.entities.id), count);
  for (const { context, oversized } of stages) {
    const { name, index, uses, outcomes, lastStep } = context.plan;
    for (const [u, { count, rows }] of oversized.entries()) {
      if (count === 0) continue;
      const limit = uses[u].limit.name;
      yield model.file.warning(
        ["interventions", index, "uses", limit],
        `For ${counted(count, "entity", "entities")} (${named(rows, count)}), "${name}" uses more ` +
          `than the whole pot of "${limit}" holds in ${model.steps[lastStep].label}.`,
      );
    }
    const rounds = log.rounds.filter((round) => round.intervention === index);
    for (const outcome of outcomes.keys()) {
      const { rows, count } = findMissing(rounds, outcome);
      if (count === 0) continue;
      yield model.file.warning(
        ["interventions", index, "outcomes", outcome],
        `The outcome "${outcome}" is missing for ${counted(count, "event")} of "${name}" ` +
          `(${named(rows, count)}), and adds nothing to the totals there.`,
      );
    }
  }
}

/** A large share in no area is the mark of total rows among the entities, or of the wrong shapes. */
function* outsideWarnings(
  { log, plan: { model } }: Simulation,
  totals: Record<string, number>,
): Generator<string> {
  const { area } = model.entities;
  if (!area?.includes(-1)) return;
  let events = 0;
  const outside = new Map<string, number>();
  for (const { rows, outcomes } of log.rounds) {
    for (let i = 0; i < rows.length; i++) {
      if (area[rows[i]] >= 0) continue;
      events++;
      for (const [name, values] of outcomes)
        outside.set(name, (outside.get(name) ?? 0) + (values[i] || 0));
    }
  }
  if (events === 0) return;
  const shares = [...outside]
    .filter(([name]) => totals[name] !== 0)
    .map(
      ([name, part]) => `, ${Number(((100 * part) / totals[name]).toPrecision(3))}% of "${name}"`,
    );
  yield model.file.warning(
    ["areas"],
    `Entities in no area account for ${counted(events, "event")}${shares.join("")}.`,
  );
}

/** What a finished simulation has to report. */
export function runWarnings(
  simulation: Simulation,
  { totals }: { totals: Record<string, number> },
): string[] {
  const { outcomes, interventions } = simulation.plan.model;
  const clashes = [
    ...outcomes.filter((name) => RESERVED.includes(name)),
    ...interventions.filter((name) => name === "id" || name === "area"),
  ];
  return [
    ...limitWarnings(simulation),
    ...interventionWarnings(simulation),
    ...outsideWarnings(simulation, totals),
    ...clashes.map(
      (name) => `Where a table of results has its own "${name}" column, yours is "${name}_2".`,
    ),
  ];
}
