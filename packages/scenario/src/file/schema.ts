import { unknownName } from "@ism/core";
import * as z from "zod";

/** The latest version of the file format that this release reads. */
export const VERSION = 1;
const MAX_INTERVENTIONS = 1000;

// zod would otherwise try `new Function`, which a strict content policy forbids.
z.config({ jitless: true });

const object = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? unknownName("key", issue.keys[0], Object.keys(shape))
        : "must be a set of keys with values",
  });
const named = <Value extends z.ZodType>(value: Value) =>
  z.record(z.string(), value, { error: "must be a set of names with values" });
const list = <Item extends z.ZodType>(item: Item) =>
  z.array(item, { error: "must be a list, such as [a, b]" });

const oneOf = <const Words extends string[]>(...words: Words) =>
  z.enum(words, { error: `must be one of ${words.map((word) => `"${word}"`).join(", ")}` });

const text = z.string({ error: "must be text" });
const number = z.number({ error: "must be a number" });
const whole = z.int({ error: "must be a whole number" });
const count = whole.min(1, "must be 1 or more");
const flag = z.boolean({ error: "must be true or false" });
// YAML reads a sheet or a column called 2024 as a number.
const name = z
  .union([z.string().min(1, "must not be empty"), z.number()], { error: "must be a name" })
  .transform(String);
const label = z.union([z.number(), z.string()], { error: "must be a year, a month or a label" });
const expression = z.union([z.string(), z.number(), z.boolean()], {
  error: "must be an expression",
});

export const parameterSchema = z.union(
  [z.number(), z.string(), z.record(z.string().regex(/^\d+$/), z.number())],
  { error: "must be a number, text, or years with numbers such as { 2026: 10, 2030: 20 }" },
);

const source = {
  file: text.describe("A data file, relative to the scenario file"),
  sheet: name.optional().describe("The sheet of a workbook, or the table or layer of a file"),
  query: text.optional().describe("The SELECT statement to read from a database"),
  headerRow: whole
    .min(0, "must be 0 or more")
    .optional()
    .describe("The row of column names, from 1; 0 if there is none"),
  where: expression.optional().describe("Keeps the rows for which this is true"),
  x: name.optional().describe("The column of longitudes or eastings"),
  y: name.optional().describe("The column of latitudes or northings"),
  types: named(oneOf("number", "text", "boolean", "date"))
    .optional()
    .describe("Column to type"),
  encoding: text.optional().describe("The text encoding, such as windows-1250"),
  separator: text.optional().describe("The character between cells"),
  decimal: oneOf(".", ",").optional().describe("The decimal mark"),
  dateOrder: oneOf("day-first", "month-first").optional().describe("How to read 01/02/2024"),
  crs: name.optional().describe("The coordinate system, such as EPSG:27700"),
};

const join = object({
  ...source,
  id: name.describe("This file's key column"),
  on: name.optional().describe("The entities' column to match. Default: their id"),
});

const limit = object({
  ...source,
  file: source.file.optional(),
  amount: expression.describe("What each pot holds, evaluated each step"),
  renews: flag.optional().describe("A fresh amount each step, as with a budget"),
  carry: flag.optional().describe("With renews: what is left is added to the next step"),
  by: name.optional().describe("The entity column, or area, that names an entity's pot"),
  id: name.optional().describe("With a file: the column that names each pot"),
  nearest: expression.optional().describe("With a file: the rows of which the nearest is taken"),
  parent: name.optional().describe("With a file: the column that holds the parent pot's id"),
});

const intervention = object({
  name,
  description: text.optional(),
  start: label.optional().describe("Its first step"),
  end: label.optional().describe("Its last step"),
  requires: list(name).optional().describe("Interventions that the entity must have had"),
  excludes: list(name).optional().describe("Interventions that the entity must not have had"),
  filter: expression.optional().describe("Who is eligible"),
  priority: expression.optional().describe("Highest first; ties keep row order"),
  uses: named(expression).optional().describe("Limit to amount; all are booked or none"),
  outcomes: named(expression).optional().describe("Recorded with each event, and summed"),
  set: named(expression).optional().describe("Source column to new value"),
  lifetime: count.optional().describe("Steps until it may be had again. Default: once only"),
});

const display = object({
  label: text.optional(),
  unit: text.optional(),
  min: number.optional(),
  max: number.optional(),
  step: number.positive("must be above zero").optional(),
});

const numbers = (length: number, form: string) => {
  const error = `must be ${length} numbers: ${form}`;
  return z.array(number, { error }).length(length, error).optional().describe(form);
};

const distribution = object({
  uniform: numbers(2, "[lowest, highest]"),
  normal: numbers(2, "[mean, standard deviation]"),
  lognormal: numbers(2, "[mean, standard deviation] of the natural logarithm"),
  triangular: numbers(3, "[lowest, likeliest, highest]"),
  choice: list(parameterSchema)
    .min(1, "must list at least one value")
    .optional()
    .describe("Values that are equally likely"),
});

export const scenarioSchema = object({
  $schema: text.optional(),
  version: z.literal(VERSION, { error: `must be the number ${VERSION}` }),
  name: name.optional().describe("A title"),
  description: text.optional(),
  credits: list(text).optional().describe("Data credits, shown on maps and reports"),
  seed: z.union([z.number(), z.string()], { error: "must be a number" }).optional(),
  entities: object({
    ...source,
    id: name.optional().describe("The column that names each entity. Default: the row number"),
    join: list(join).optional().describe("Files that add columns"),
  }),
  areas: object({
    ...source,
    id: name.optional().describe("The column that names each area. Default: the row number"),
    name: name.optional().describe("The column of names to show"),
    on: name.optional().describe("The entities' column to match. Default: by containment"),
  }).optional(),
  parameters: named(parameterSchema).optional(),
  uncertain: named(distribution).optional().describe("What a sweep draws each parameter from"),
  display: named(display).optional().describe("Labels and ranges for parameters and outcomes"),
  columns: named(expression).optional().describe("Live formulas over each entity"),
  time: object({ start: label.optional(), end: label.optional(), steps: list(label).optional() }),
  limits: named(limit).optional(),
  interventions: list(intervention).max(
    MAX_INTERVENTIONS,
    `must have at most ${MAX_INTERVENTIONS} entries`,
  ),
});

export type ScenarioDefinition = z.output<typeof scenarioSchema>;
export type SourceDefinition = z.output<z.ZodObject<typeof source>>;
export type JoinDefinition = z.output<typeof join>;
export type LimitDefinition = z.output<typeof limit>;
export type Distribution = z.output<typeof distribution>;
export type Expression = z.output<typeof expression>;
/** A number, text, or years with numbers: linear between the years and flat outside. */
export type ParameterValue = z.output<typeof parameterSchema>;

/** The scenario file's JSON Schema, for editors and other tools. */
export function scenarioJsonSchema(): Record<string, unknown> {
  return { title: "ISM scenario", ...z.toJSONSchema(scenarioSchema, { io: "input" }) };
}
