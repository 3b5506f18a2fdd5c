import { InputError, numberColumn, randomAt, randomKey, unknownName } from "@ism/core";
import type { Path } from "../file/document.js";
import type { Model } from "../model/model.js";
import { gather, ROW, STATE, STEP } from "./formula.js";
import type { Formula, ValueType } from "./formula.js";
import { BUILT_INS, Scope } from "./scope.js";
import type { ScopeOptions } from "./scope.js";

type Options = Pick<ScopeOptions, "parameters" | "warnings" | "formulas"> & {
  /** The columns that `set` changes, each with the type to give it if it starts empty. */
  readonly changing: ReadonlyMap<string, ValueType>;
};

/** What an entity's expressions see besides its row: derived columns, its area and its history. */
export class EntityScope extends Scope {
  readonly #model: Model;
  readonly #changing: Options["changing"];
  readonly #definitions;
  readonly #derived = new Map<string, Formula>();
  /** The derived columns being compiled, outermost first. */
  readonly #open: string[] = [];
  #area: Formula | undefined;

  constructor(model: Model, options: Options) {
    const { file, entities } = model;
    super({ ...options, file, table: entities.table, locate: () => entities.points });
    this.#model = model;
    this.#changing = options.changing;
    this.#definitions = new Map(file.entries(["columns"], file.definition.columns));
    this.#checkNames();
    for (const name of this.#definitions.keys()) this.column(name);
  }

  /** A source column as it is before any event. */
  original(name: string): Formula {
    const column = super.column(name);
    if (column) return column;
    throw new InputError(
      this.#definitions.has(name)
        ? `"${name}" is a formula, and cannot be set. Set a source column that it reads.`
        : unknownName("column", name, super.columnNames()),
    );
  }

  /** The column, or `area`, that `by` names, with keys spelt as they are in the file. */
  key(by: string, path: Path): Formula {
    return this.within(path, () => this.#key(by));
  }

  #key(by: string): Formula {
    const name = by.replace(/^`(.*)`$/s, "$1");
    const { areas, entities } = this.#model;
    if (by === "area" && (areas || !entities.table.columns.has(by))) {
      return this.lookUp({ name, quoted: false });
    }
    const verbatim = this.#changing.has(name) ? undefined : entities.verbatim?.get(name);
    const key = verbatim ? this.formulas.column(`key ${name}`, () => verbatim) : this.column(name);
    if (key) return key;
    throw new InputError(unknownName("column", name, [...this.columnNames(), "area"]));
  }

  override isArea(formula: Formula): boolean {
    return formula === this.#area;
  }

  interventionIndex(name: string): number {
    const { interventions } = this.#model;
    const index = interventions.indexOf(name);
    if (index < 0) throw new InputError(unknownName("intervention", name, interventions));
    return index;
  }

  override has(intervention: string): Formula {
    const index = this.interventionIndex(intervention);
    return this.formulas.define(`has ${index}`, () => ({
      type: "boolean",
      varies: ROW | STATE,
      state: { had: index },
      kernel(out, _, rows, frame) {
        const lastHad = frame.lastHad[index];
        for (let i = 0; i < rows.length; i++) out[i] = Number(lastHad[rows[i]] >= 0);
      },
    }));
  }

  override random(): Formula {
    const { entities, file, interventions } = this.#model;
    const ids = this.formulas.column("ids", () =>
      numberColumn(new Float64Array(entities.count).map((_, row) => randomKey(entities.id(row)))),
    );
    // Interventions go by name, so that adding one does not change the draws of the others.
    const path = this.place.path.map((part) =>
      typeof part === "number" ? interventions[part] : part,
    );
    const site = JSON.stringify([String(file.definition.seed ?? 1), path, this.place.draws++]);
    return this.formulas.define(`random ${site}`, () => ({
      type: "number",
      varies: STEP,
      inputs: [ids],
      kernel(out, [keys], { length }, { step }) {
        const stream = randomKey(site + step);
        for (let i = 0; i < length; i++) out[i] = randomAt(stream, keys[i]);
      },
    }));
  }

  protected override builtIn(name: string): Formula {
    if (name !== "area") return super.builtIn(name);
    const { areas, entities } = this.#model;
    if (!areas || !entities.area) {
      if (entities.table.columns.has(name)) return this.formulas.uniform("text", NaN);
      throw new InputError('"area" has no value, as the scenario has no areas. Add "areas".');
    }
    const column = { type: "text", codes: entities.area, dictionary: areas.ids } as const;
    return (this.#area = this.formulas.column("area", () => column));
  }

  protected override column(name: string): Formula | undefined {
    if (this.#definitions.has(name)) return this.#derive(name);
    const column = super.column(name);
    const typeIfEmpty = this.#changing.get(name);
    if (!column || !typeIfEmpty) return column;
    const type = column.type === "blank" ? typeIfEmpty : column.type;
    return this.formulas.define(`live ${type} ${name}`, () => ({
      type,
      varies: ROW | STATE,
      state: { column: name },
      kernel: gather((frame) => frame.columns.get(name)!),
    }));
  }

  protected override columnNames(): string[] {
    return [...super.columnNames(), ...this.#definitions.keys()];
  }

  #derive(name: string): Formula {
    let formula = this.#derived.get(name);
    if (formula) return formula;
    if (this.#open.includes(name)) {
      const circle = [...this.#open.slice(this.#open.indexOf(name)), name].join(" → ");
      throw new InputError(`These columns are circular: ${circle}. Change one so that it is not.`);
    }
    this.#open.push(name);
    formula = this.compile(this.#definitions.get(name)!, ["columns", name]);
    this.#open.pop();
    this.#derived.set(name, formula);
    return formula;
  }

  #checkNames(): void {
    const { file, table, parameters } = this.options;
    const owners = new Map(table.colNames.map((name) => [name, "a column of the data"]));
    for (const name of [...BUILT_INS, "true", "false"]) owners.set(name, "a built-in word");
    const sections = [
      ["parameters", "a parameter", parameters.keys()],
      ["columns", "a column", this.#definitions.keys()],
    ] as const;
    for (const [section, kind, names] of sections) {
      for (const name of names) {
        const owner = owners.get(name);
        if (owner) throw file.error([section, name], `"${name}" is already ${owner}. Rename it.`);
        owners.set(name, kind);
      }
    }
  }
}
