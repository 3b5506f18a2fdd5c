import { InputError, unknownName } from "@ism/core";
import { parse } from "yaml";
import { parameterSchema } from "../file/schema.js";
import type { ParameterValue } from "../file/schema.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import { STEP } from "./formula.js";
import type { Formula, Formulas } from "./formula.js";

export type Parameters = ReadonlyMap<string, ParameterValue>;

/** New values for some of a scenario's parameters. Numbers and paths may be given as text. */
export type ParameterChanges = Readonly<Record<string, ParameterValue>>;

/** A number or a path, as it would be written in the file. */
function readTyped(text: string): unknown {
  try {
    return parse(text.replace(/:(?=\S)/g, ": "), { logLevel: "error" });
  } catch {
    return undefined;
  }
}

function changed(name: string, original: ParameterValue, value: ParameterValue): ParameterValue {
  if (typeof original === "string" && typeof value !== "object") return String(value);
  const { data } = parameterSchema.safeParse(typeof value === "string" ? readTyped(value) : value);
  if (data !== undefined && typeof data !== "string" && typeof original !== "string") return data;
  const wanted =
    typeof original === "string"
      ? "text"
      : "a plain number, or years with numbers such as {2026: 10, 2030: 20}";
  const shown = typeof value === "number" ? value : JSON.stringify(value);
  throw new InputError(`The parameter "${name}" cannot be set to ${shown}. Give it ${wanted}.`);
}

/** The file's parameters, with each set of changes laid over them in turn. */
export function resolveParameters(
  file: ScenarioFile,
  ...changes: (ParameterChanges | undefined)[]
): Parameters {
  const parameters = new Map(file.entries(["parameters"], file.definition.parameters));
  for (const [name, value] of changes.flatMap((set) => Object.entries(set ?? {}))) {
    const original = parameters.get(name);
    if (original === undefined) {
      throw new InputError(unknownName("parameter", name, parameters.keys()), { file: file.name });
    }
    parameters.set(name, changed(name, original, value));
  }
  for (const [name, value] of parameters) {
    if (typeof value === "object" && Object.keys(value).length === 0) {
      throw file.error(["parameters", name], `"${name}" lists no years. Give it at least one.`);
    }
  }
  return parameters;
}

/** A path's value in a year: linear between its years, and flat outside them. */
export function valueInYear(path: Readonly<Record<string, number>>, year: number): number {
  if (Number.isNaN(year)) return NaN;
  const points = Object.entries(path)
    .map(([key, value]) => [Number(key), value])
    .sort(([a], [b]) => a - b);
  const next = points.findIndex(([at]) => at > year);
  if (next <= 0) return points.at(next)![1];
  const [[from, a], [to, b]] = [points[next - 1], points[next]];
  return a + ((b - a) * (year - from)) / (to - from);
}

export function parameterFormula(value: ParameterValue, formulas: Formulas): Formula {
  if (typeof value !== "object") return formulas.constant(value);
  const path = { ...value };
  return formulas.define(`path ${JSON.stringify(path)}`, () => ({
    type: "number",
    varies: STEP,
    kernel: (out, _inputs, _rows, { year }) => void (out[0] = valueInYear(path, year)),
  }));
}
