import { nearestName, rowRange, Table } from "@ism/core";
import { readDataset } from "@ism/io";
import type { Bytes, Dataset, ReadOptions } from "@ism/io";
import { isFixed } from "../expression/formula.js";
import type { Parameters } from "../expression/parameters.js";
import { valuesOf } from "../expression/program.js";
import { Scope } from "../expression/scope.js";
import type { Path } from "../file/document.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import type { Expression, ParameterValue, SourceDefinition } from "../file/schema.js";
import type { Progress } from "./model.js";
import { briefly, namesMentioned } from "./notes.js";
import { Source } from "./source.js";

/** A file's bytes, or its contents if they have been read already. */
export type FileContent = Bytes | Table | Dataset;

export interface FileAccess {
  /**
   * Gives the file at a path as the scenario writes it, or `undefined` if there is none. `options`
   * say how it is to be read, for a caller that reads files itself.
   */
  read(
    path: string,
    options: ReadOptions,
  ): FileContent | undefined | Promise<FileContent | undefined>;
  /** The names of the files beside a path that was not found, to suggest the nearest. */
  namesBeside?(path: string): Iterable<string> | Promise<Iterable<string>>;
  onProgress?(progress: Progress): void;
}

const baseName = (location: string) => location.split(/[/\\]/).at(-1)!;

/** Every column that the scenario matches as a key, in any file. */
export function keyNames({ definition }: ScenarioFile): string[] {
  const { entities, areas, limits = {} } = definition;
  const joins = (entities.join ?? []).flatMap(({ id, on }) => [id, on]);
  const pots = Object.values(limits).flatMap(({ id, by, parent }) => [id, by, parent]);
  const names = [entities.id, areas?.id, areas?.name, areas?.on, ...joins, ...pots];
  return [...new Set(names.filter((name) => name !== undefined))];
}

/** Reads a scenario's sources, each file once, and gathers what was guessed on the way. */
export class Loader {
  readonly file: ScenarioFile;
  readonly fixedParameters = new Map<string, ParameterValue>();
  /** The columns that locations came from, which a scenario need not name. */
  readonly coordinateColumns = new Set<string>();
  /** Those with a path get their line when they are reported, as an edit may have moved it. */
  readonly #warnings: { readonly path?: Path; readonly text: string }[] = [];
  readonly #parameters: Parameters;
  readonly #access: FileAccess;
  readonly #datasets = new Map<string, Dataset>();
  /** What an earlier loader read from the same files. */
  readonly #inherited: Map<string, Dataset>;

  constructor(file: ScenarioFile, parameters: Parameters, access: FileAccess, earlier?: Loader) {
    this.#inherited = new Map(earlier ? earlier.#datasets : []);
    this.file = file;
    this.#parameters = parameters;
    this.#access = access;
  }

  async source(definition: SourceDefinition, path: Path): Promise<Source> {
    const source = new Source(await this.#dataset(definition, path), definition, path, this);
    if (source.rowCount === 0) {
      throw this.file.error([...path, "file"], `${definition.file} has no rows. Check the file.`);
    }
    if (definition.where === undefined) return source;
    return source.keep(this.choose(source, definition.where, "where"));
  }

  /** The rows for which the expression under `key` is true. There must be some. */
  choose(source: Source, expression: Expression, key: string): Int32Array {
    const { file } = this;
    const warnings = new Set<string>();
    const path = [...source.path, key];
    const { table, name } = source.data;
    const parameters = this.#parameters;
    const scope = new Scope({ file, table, parameters, warnings, locate: () => source.locate() });
    const test = scope.compile(expression, path, "boolean", `"${key}"`);
    const placeLength = file.warning(path, "").length;
    this.warn(path, ...Array.from(warnings, (text) => text.slice(placeLength)));
    if (!isFixed(test)) {
      throw file.error(
        path,
        `"${key}" is settled before the first step, so it cannot follow the year or the step. ` +
          "Write a column called year in backticks, or move the test to a filter.",
      );
    }
    for (const read of scope.parametersRead) this.fixedParameters.set(read, parameters.get(read)!);
    const values = valuesOf(test, scope.formulas);
    const rows = rowRange(table.rowCount).filter((row) => values[row] === 1);
    if (rows.length > 0) return rows;
    throw file.error(
      path,
      `"${key}" is true for no row of ${name}. Check the spelling and case of its values.`,
    );
  }

  /** Adds warnings about the part of the scenario at `path`. */
  warn(path: Path, ...texts: string[]): void {
    for (const text of texts) this.#warnings.push({ path, text });
  }

  /** Adds warnings about a data file, which name their own place. */
  note(texts: readonly string[]): void {
    for (const text of texts) this.#warnings.push({ text });
  }

  /** Ends the loading, and gives the warnings that matter to `file`: this one, or an edit of it. */
  report(file: ScenarioFile): string[] {
    this.#inherited.clear();
    const used = new Set([...namesMentioned(file.definition), ...this.coordinateColumns]);
    const placed = this.#warnings.map(({ path, text }) => (path ? file.warning(path, text) : text));
    return briefly(new Set([...file.notes, ...placed]), [...this.#datasets.values()], used);
  }

  async #dataset(definition: SourceDefinition, path: Path): Promise<Dataset> {
    const { file: location, sheet, query, headerRow } = definition;
    // Beside "x" and "y", it is their system, and the file's shapes keep their own.
    const crs = definition.x === undefined ? definition.crs : undefined;
    const { types, encoding, separator, decimal, dateOrder } = definition;
    const options = {
      sheet,
      query,
      headerRow,
      crs,
      types,
      encoding,
      separator,
      decimal,
      dateOrder,
    };
    const key = JSON.stringify([location, options, keyNames(this.file)]);
    const dataset =
      this.#datasets.get(key) ??
      this.#inherited.get(key) ??
      (await this.#parse(location, options, path));
    this.note(dataset.notes);
    this.#datasets.set(key, dataset);
    return dataset;
  }

  async #parse(location: string, options: Omit<ReadOptions, "name">, path: Path): Promise<Dataset> {
    const name = baseName(location);
    const { files } = this.file;
    this.#access.onProgress?.({
      task: `Reading ${name}`,
      done: files.indexOf(location),
      total: files.length,
    });
    const how = { ...options, name, verbatim: keyNames(this.file) };
    const content = await this.#read(location, how, [...path, "file"]);
    if (content instanceof Table) return { name, table: content, notes: [] };
    if ("table" in content) return content;
    return readDataset(content, how);
  }

  async #read(location: string, options: ReadOptions, path: Path): Promise<FileContent> {
    try {
      const content = await this.#access.read(location, options);
      if (content !== undefined) return content;
    } catch (error) {
      throw this.file.placed(path, error);
    }
    const nearest = nearestName(
      baseName(location),
      (await this.#access.namesBeside?.(location)) ?? [],
    );
    const remedy = nearest
      ? `Did you mean "${nearest}"?`
      : "Paths start from the scenario's folder.";
    throw this.file.error(path, `The file "${location}" was not found. ${remedy}`);
  }
}
