import { InputError, withPlace } from "@ism/core";
import { decodeText } from "@ism/io";
import type * as z from "zod";
import { checkDistribution } from "./distributions.js";
import { SourceDocument } from "./document.js";
import type { Path } from "./document.js";
import { scenarioSchema, VERSION } from "./schema.js";
import type { ScenarioDefinition } from "./schema.js";

/** The size past which a scenario file is refused. */
export const MAX_SCENARIO_BYTES = 1_000_000;

const valueAt = (value: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce((part, key) => (part as Record<PropertyKey, unknown> | null)?.[key], value);

/** A scenario file whose shape has been checked, and which knows the line of each of its parts. */
export class ScenarioFile {
  /** The file's name, for messages. */
  readonly name: string;
  /** The file as it was written. */
  readonly text: string;
  readonly definition: ScenarioDefinition;
  /** The data files that it reads, as they are written. */
  readonly files: readonly string[];
  /** What had to be guessed to read it. */
  readonly notes: readonly string[];
  readonly #document: SourceDocument;

  constructor(text: string, name: string, notes: readonly string[] = []) {
    this.name = name;
    this.text = text;
    this.notes = notes;
    this.#document = new SourceDocument(text, name);
    this.definition = this.#validate(this.#document.value);
    this.#checkUncertain();
    const { entities, areas, limits = {} } = this.definition;
    const sources = [entities, ...(entities.join ?? []), areas, ...Object.values(limits)];
    this.files = [...new Set(sources.flatMap((source) => source?.file ?? []))];
  }

  /** An error that names the line of `path`. */
  error(path: Path, problem: string): InputError {
    return new InputError(problem, this.#document.place(path));
  }

  /** A warning that names the line of `path`. */
  warning(path: Path, text: string): string {
    return withPlace(text, this.#document.place(path));
  }

  /** Runs `work`, and gives the line of `path` to any input error that has no place. */
  at<Result>(path: Path, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw this.placed(path, error);
    }
  }

  /** `error` with the line of `path`, if it is an input error that has no place. */
  placed(path: Path, error: unknown): unknown {
    const placeless = error instanceof InputError && error.file === undefined;
    return placeless ? this.error(path, error.problem) : error;
  }

  /** The entries of the record at `path`, in the order that they are written. */
  entries<Value>(path: Path, record: Record<string, Value> = {}): [string, Value][] {
    const written = this.#document.keysAt(path).filter((key) => Object.hasOwn(record, key));
    return [...new Set([...written, ...Object.keys(record)])].map((key) => [key, record[key]]);
  }

  #validate(value: unknown): ScenarioDefinition {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      const keys = "version, entities, time and interventions";
      throw this.error([], `This is not a scenario: a YAML or JSON file with ${keys}.`);
    }
    // A later version may have keys that this one does not know; the version is the real cause.
    const version = valueAt(value, ["version"]);
    if (Number(version) > VERSION) {
      throw this.error(
        ["version"],
        `This file is version ${Number(version)}, and this release of ISM reads version ` +
          `${VERSION}. Update ISM to open it.`,
      );
    }
    const result = scenarioSchema.safeParse(value);
    if (result.success) return result.data;
    // A misspelt key also shows as a missing one.
    const { issues } = result.error;
    throw this.#explain(issues.find((i) => i.code === "unrecognized_keys") ?? issues[0], value);
  }

  #checkUncertain(): void {
    const { uncertain = {}, parameters = {} } = this.definition;
    for (const [name, distribution] of Object.entries(uncertain)) {
      this.at(["uncertain", name], () => checkDistribution(name, distribution, parameters));
    }
  }

  #explain(issue: z.core.$ZodIssue, value: unknown): InputError {
    const path = issue.path as Path;
    if (issue.code === "unrecognized_keys") {
      return this.error([...path, issue.keys[0]], issue.message);
    }
    const key = path.findLast((part) => typeof part === "string");
    const subject = typeof path.at(-1) === "number" ? `Each entry of "${key}"` : `"${key}"`;
    const found = valueAt(value, path);
    if (found === undefined) return this.error(path, `${subject} is missing. Add it.`);
    if (found === null) return this.error(path, `${subject} is empty. Fill it in, or remove it.`);
    return this.error(path, `${subject} ${issue.message}.`);
  }
}

/**
 * Reads a YAML or JSON scenario and checks its shape. No data file is touched.
 * @example parseScenario(text, { name: "retrofit.yaml" }).files // ["buildings.csv"]
 */
export function parseScenario(
  source: string | Uint8Array,
  { name = "scenario" }: { readonly name?: string } = {},
): ScenarioFile {
  if (source.length > MAX_SCENARIO_BYTES) {
    const problem = "A scenario file may be at most 1 MB. Is this a data file?";
    throw new InputError(problem, { file: name });
  }
  if (typeof source === "string") return new ScenarioFile(source, name);
  const { text, notes } = decodeText(source, { name });
  // The advice for data files, to name an encoding, cannot be followed in the scenario itself.
  const guess = `${name}: This is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.`;
  return new ScenarioFile(text, name, notes.some((note) => note.includes("1252")) ? [guess] : []);
}
