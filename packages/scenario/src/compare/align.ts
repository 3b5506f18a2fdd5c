import { counted, examples, rowRange } from "@ism/core";
import type { Step } from "@ism/core";
import { KeyIndex } from "../model/keys.js";
import type { Model } from "../model/model.js";
import type { Population } from "../results/tables.js";

/** Two lists of keys as one: all of A's, then those that only B has. */
interface Union {
  readonly keys: readonly string[];
  /** Where each of B's lies in it. A's keep their positions. */
  readonly ofB: Int32Array;
}

/** Keys match as they do in a join, exact matches first. */
function unite(
  a: readonly string[],
  b: readonly string[],
  noun: string,
  warnings: string[],
): Union {
  const exact = new Map(a.map((key, i) => [key, i]));
  const ofB = Int32Array.from(b, (key) => exact.get(key) ?? -1);
  const left: (string | null)[] = [...a];
  for (const at of ofB) if (at >= 0) left[at] = null;
  const loose = new KeyIndex([...left], `A's ${noun}s`);
  const keys = [...a];
  b.forEach((key, i) => {
    if (ofB[i] >= 0) return;
    const at = loose.find(key);
    ofB[i] = at >= 0 && left[at] !== null ? at : keys.push(key) - 1;
    if (at >= 0) left[at] = null;
  });
  warnings.push(...loose.looseMatches("B"));
  const alone = { A: left.filter((key) => key !== null), B: keys.slice(a.length) };
  for (const [side, own] of Object.entries(alone)) {
    if (own.length === 0) continue;
    warnings.push(`Only ${side} has ${counted(own.length, noun)}: ${examples(own)}.`);
  }
  return { keys, ofB };
}

const isMonthly = ([first]: readonly Step[]) => first.year !== null && first.label !== first.year;

/** Months are added up to years if the other run has only years. */
function uniteSteps(a: readonly Step[], b: readonly Step[], warnings: string[]) {
  const dated = a[0].year !== null && b[0].year !== null;
  const inYears = dated && isMonthly(a) !== isMonthly(b);
  const sides = [a, b].map((steps) =>
    inYears ? steps.map(({ year }) => ({ label: year!, year })) : steps,
  );
  const byLabel = new Map(sides.flat().map((step) => [String(step.label), step]));
  const steps = [...byLabel.values()];
  if (dated) steps.sort((x, y) => x.year! - y.year! || (x.label < y.label ? -1 : 1));
  const positions = new Map(steps.map((step, i) => [String(step.label), i]));
  const [ofA, ofB] = sides.map((own) => own.map((step) => positions.get(String(step.label))!));
  if (inYears) warnings.push("One run is in months and the other in years, so years are compared.");
  if ([ofA, ofB].some((own) => new Set(own).size < steps.length)) {
    const [first, second] = [a, b].map((own) => `${own[0].label} to ${own.at(-1)!.label}`);
    warnings.push(`The runs have different steps: A is ${first}, and B is ${second}.`);
  }
  return { steps, ofA, ofB };
}

const idsOf = ({ entities: { count, id } }: Model) =>
  Array.from({ length: count }, (_, i) => id(i));

/** Where one model's entities, steps, interventions and areas lie among those of both. */
export interface Numbering {
  readonly rows: Int32Array;
  readonly steps: readonly number[];
  readonly interventions: readonly number[];
  /** Each of the united entities' area, or -1. */
  readonly area: Int32Array;
}

/** Matches up two models' entities, areas, steps, interventions and outcomes. */
export function align(a: Model, b: Model) {
  const warnings: string[] = [];
  const entities = unite(idsOf(a), idsOf(b), "id", warnings);
  const areas = unite(a.areas?.ids ?? [], b.areas?.ids ?? [], "area", warnings);
  const interventions = unite(a.interventions, b.interventions, "intervention", warnings);
  const { steps, ofA, ofB } = uniteSteps(a.steps, b.steps, warnings);
  const outcomes = [...new Set([...a.outcomes, ...b.outcomes])];
  for (const name of outcomes) {
    if (a.outcomes.includes(name) && b.outcomes.includes(name)) continue;
    const side = a.outcomes.includes(name) ? "A" : "B";
    warnings.push(`Only ${side} has the outcome "${name}". It counts as zero in the other.`);
  }
  const [own, other] = [a, b].map(({ file }) => file.definition.entities);
  if (own.file !== other.file && (own.id === undefined || other.id === undefined)) {
    warnings.push('Entities in two files are matched by row number. Give both an "id".');
  }

  const count = entities.keys.length;
  const number = (model: Model, rows: Int32Array, areaAt: Int32Array) => {
    const area = new Int32Array(count).fill(-1);
    model.entities.area?.forEach((at, row) => (area[rows[row]] = areaAt[at] ?? -1));
    return { rows, area };
  };
  const inA: Numbering = {
    ...number(a, rowRange(a.entities.count), rowRange(areas.keys.length)),
    steps: ofA,
    interventions: [...a.interventions.keys()],
  };
  const inB: Numbering = {
    ...number(b, entities.ofB, areas.ofB),
    steps: ofB,
    interventions: [...interventions.ofB],
  };

  const coordinate = (axis: "lon" | "lat") => {
    const values = new Float64Array(count).fill(NaN);
    b.entities.points?.[axis].forEach((value, row) => (values[inB.rows[row]] = value));
    a.entities.points?.[axis].forEach((value, row) => Number.isNaN(value) || (values[row] = value));
    return values;
  };
  const withNew = <Item>(first: readonly Item[] = [], second: readonly Item[] = []) => [
    ...first,
    ...second.filter((_, i) => areas.ofB[i] >= first.length),
  ];
  const hasAreas = areas.keys.length > 0;
  const population: Population = {
    entities: {
      count,
      id: (row) => entities.keys[row],
      points: (a.entities.points ?? b.entities.points) && {
        lon: coordinate("lon"),
        lat: coordinate("lat"),
      },
      area: hasAreas ? inA.area.map((at, row) => (at >= 0 ? at : inB.area[row])) : null,
    },
    areas: hasAreas
      ? {
          ids: [...areas.keys],
          names: withNew(a.areas?.names, b.areas?.names),
          geometries: withNew(a.areas?.geometries, b.areas?.geometries),
        }
      : null,
  };
  // A run without areas of its own borrows the other's.
  if (!a.areas) inA.area.set(inB.area);
  if (!b.areas) inB.area.set(inA.area);
  return { ...population, steps, interventions: interventions.keys, outcomes, inA, inB, warnings };
}
