// The scenario file in words, with the parameters as they were run.
import { counted, labelFor } from "@ism/core";
import type { Model, ParameterValue, Run, ScenarioDefinition } from "@ism/scenario";
import { stepNoun } from "../map/wording.js";
import { joined, markup } from "./markup.js";
import type { Content } from "./markup.js";
import { block, code, note, section, terms } from "./parts.js";
import { displayOf, labelWithUnit, span } from "./words.js";

type Rule = ScenarioDefinition["interventions"][number];
type Limit = NonNullable<ScenarioDefinition["limits"]>[string];

// An assumption is never rounded, and a year takes no comma.
const exact = (value: number) =>
  value.toLocaleString("en", { maximumSignificantDigits: 15, useGrouping: Math.abs(value) >= 1e4 });

function valueText(value: ParameterValue): string {
  if (typeof value === "string") return `“${value}”`;
  if (typeof value === "number") return exact(value);
  return Object.entries(value)
    .map(([year, number]) => `${exact(number)} in ${year}`)
    .join("; ");
}

function parameterList({ model, parameters }: Run): Content {
  const rows = Array.from(parameters, ([name, value]): [Content, Content] => {
    const now = valueText(value);
    const written = valueText(model.file.definition.parameters?.[name] ?? value);
    const { label, unit } = displayOf(model, name);
    return [
      label,
      markup`<b>${now}</b>${unit && ` (${unit})`} ${code(name)}${now !== written && markup`<br><em>Changed for this run. The file has ${written}.</em>`}`,
    ];
  });
  const hasPath = [...parameters.values()].some((value) => typeof value === "object");
  return (
    rows.length > 0 &&
    block(
      "Parameters",
      terms(rows),
      hasPath && note("Values by year follow a straight line between them, and are flat outside."),
    )
  );
}

function ruleBlock(model: Model, rule: Rule, index: number): Content {
  const { start = model.steps[0].label, end = model.steps.at(-1)!.label, lifetime } = rule;
  const lines = (key: "uses" | "outcomes" | "set", label: (name: string) => Content) => {
    const entries = model.file.entries(["interventions", index, key], rule[key]);
    const each = entries.map(([name, formula]) => [label(name), ": ", code(formula)]);
    return each.length > 0 && joined(each, markup`<br>`);
  };
  const repeats = lifetime ? `again after ${counted(lifetime, stepNoun(model))}` : "once only";
  return block(
    `Intervention ${index + 1}: ${labelFor(rule.name)}`,
    rule.description && markup`<p>${rule.description}</p>`,
    terms([
      ["When", `${span(start, end)}, ${repeats}`],
      ["Only after", rule.requires?.map(labelFor).join(" and ")],
      ["Never after", rule.excludes?.map(labelFor).join(" or ")],
      ["Who is eligible", rule.filter === undefined ? "Everyone" : code(rule.filter)],
      [
        "Who goes first",
        rule.priority === undefined ? "The order of the data" : ["Highest ", code(rule.priority)],
      ],
      ["Each one uses", lines("uses", labelFor)],
      ["Each one gives", lines("outcomes", (name) => labelWithUnit(model, name))],
      ["Each one changes", lines("set", (column) => column)],
    ]),
  );
}

function limitText(model: Model, { amount, renews, carry, by, nearest, parent }: Limit): Content {
  const leftOver = carry ? "carries over" : "is lost";
  return [
    code(amount),
    by !== undefined && [" for each ", code(by)],
    nearest !== undefined && [
      " for each pot. An entity draws on the nearest",
      String(nearest) !== "true" && [" where ", code(nearest)],
    ],
    ". ",
    parent !== undefined && ["A use also counts against the pot’s ", code(parent), ". "],
    renews
      ? `Renewed each ${stepNoun(model)}; what is left ${leftOver}.`
      : "What is used stays used.",
  ];
}

export function assumptions(run: Run): Content {
  const { model } = run;
  const { file } = model;
  const { interventions, limits, columns } = file.definition;
  const limitRows = file
    .entries(["limits"], limits)
    .map(([name, limit]) => [labelFor(name), limitText(model, limit)] as const);
  const formulas = file
    .entries(["columns"], columns)
    .map(([name, formula]) => [name, code(formula)] as const);
  return section(
    "Assumptions",
    note(
      "objective" in run.summary
        ? "An optimiser chose this plan within the rules below, so it need not follow “Who goes first”."
        : `Each ${stepNoun(model)}, the interventions take their turn in the order below. Each ranks those who are eligible, and serves every one that still fits within the limits.`,
    ),
    parameterList(run),
    interventions.map((rule, index) => ruleBlock(model, rule, index)),
    limitRows.length > 0 && block("Limits", terms(limitRows)),
    formulas.length > 0 && block("Formulas", terms(formulas)),
  );
}
