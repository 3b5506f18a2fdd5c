import { counted, InputError, numberColumn, unknownName } from "@ism/core";
import type { Table } from "@ism/core";
import type { Points } from "@ism/geo";
import type { Path } from "../file/document.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import type { Expression } from "../file/schema.js";
import { Formulas, MAX_DEPTH, STEP, TOO_DEEP } from "./formula.js";
import type { Formula, ValueType } from "./formula.js";
import { FUNCTIONS } from "./functions.js";
import { OPERATORS } from "./operators.js";
import { parameterFormula } from "./parameters.js";
import type { Parameters } from "./parameters.js";
import { parseExpression } from "./syntax.js";
import type { NameSyntax, Syntax } from "./syntax.js";
import { expectType } from "./types.js";
import type { Operand } from "./types.js";

export const BUILT_INS: readonly string[] = ["year", "step", "area"];

export interface ScopeOptions {
  readonly file: ScenarioFile;
  readonly table: Table;
  readonly parameters: Parameters;
  readonly warnings: Set<string>;
  readonly formulas?: Formulas;
  /** Where the rows are, if they have places. */
  readonly locate?: () => Points | null;
}

/** Turns expressions over one table's columns, and the parameters, into type-checked formulas. */
export class Scope {
  readonly formulas: Formulas;
  /** The parameters that have been read so far. */
  readonly parametersRead = new Set<string>();
  protected readonly options: ScopeOptions;
  /** The expression being compiled, and how many times it has called `random()`. */
  protected place = { path: [] as Path, draws: 0 };
  #depth = 0;

  constructor(options: ScopeOptions) {
    this.options = options;
    this.formulas = options.formulas ?? new Formulas(options.table.rowCount);
  }

  /** Compiles the expression at `path`. `user` says in a message what needs it to be `wanted`. */
  compile(expression: Expression, path: Path, wanted: ValueType = "blank", user = ""): Formula {
    const key = `syntax ${typeof expression} ${expression}`;
    const parse = () => this.formulas.remember(key, () => parseExpression(expression));
    return this.within(path, () => expectType(this.#operand(parse()), wanted, user));
  }

  lookUp({ name, quoted }: Omit<NameSyntax, "kind">): Formula {
    const { table, parameters } = this.options;
    if (!quoted && BUILT_INS.includes(name)) {
      if (table.columns.has(name)) {
        this.warn(
          `"${name}" here is the built-in. For the column, write \`${name}\` in backticks.`,
        );
      }
      return this.builtIn(name);
    }
    const column = this.column(name);
    const parameter = parameters.get(name);
    if (column && (quoted || parameter === undefined)) return column;
    if (column) {
      throw new InputError(`"${name}" is both a parameter and a column. Rename the parameter.`);
    }
    if (parameter === undefined) {
      const names = [...this.columnNames(), ...parameters.keys(), ...(quoted ? [] : BUILT_INS)];
      throw new InputError(unknownName("column or parameter", name, names));
    }
    if (typeof parameter === "object") this.#checkYear(`"${name}" follows the year`);
    this.parametersRead.add(name);
    return parameterFormula(parameter, this.formulas);
  }

  isArea(_formula: Formula): boolean {
    return false;
  }

  has(_intervention: string): Formula {
    throw this.#onlyForEntities("has()");
  }

  random(): Formula {
    throw this.#onlyForEntities("random()");
  }

  /** Each row's longitude and latitude. */
  location(): Formula[] {
    const points = this.options.locate?.();
    if (!points) {
      throw new InputError("distanceKm() needs locations. Name the coordinate columns as x and y.");
    }
    return (["lon", "lat"] as const).map((axis) =>
      this.formulas.column(axis, () => numberColumn(points[axis])),
    );
  }

  /** Gives the errors, warnings and random draws of `work` their place in the file. */
  protected within(path: Path, work: () => Formula): Formula {
    const outer = this.place;
    this.place = { path, draws: 0 };
    const formula = this.options.file.at(path, work);
    this.place = outer;
    return formula;
  }

  protected builtIn(name: string): Formula {
    if (name !== "year" && name !== "step") throw this.#onlyForEntities(`"${name}"`);
    if (name === "year") this.#checkYear("This reads the year");
    return this.formulas.define(name, () => ({
      type: "number",
      varies: STEP,
      kernel: (out, _inputs, _rows, frame) => void (out[0] = frame[name]),
    }));
  }

  protected column(name: string): Formula | undefined {
    const column = this.options.table.columns.get(name);
    return column && this.formulas.column(`column ${name}`, () => column);
  }

  protected columnNames(): string[] {
    return this.options.table.colNames;
  }

  protected warn(text: string): void {
    this.options.warnings.add(this.options.file.warning(this.place.path, text));
  }

  #checkYear(subject: string): void {
    if (!this.options.file.definition.time.steps) return;
    this.warn(`${subject}, which is missing when time is a list of steps. Use "step" instead.`);
  }

  #onlyForEntities(what: string): InputError {
    const remedy = this.options.table.columns.has("area") ? " For the column, write `area`." : "";
    return new InputError(`${what} works only in columns and interventions.${remedy}`);
  }

  #operand(syntax: Syntax): Operand {
    if (syntax.kind === "literal") {
      return { formula: this.formulas.constant(syntax.value), label: JSON.stringify(syntax.value) };
    }
    if (++this.#depth > MAX_DEPTH) throw new InputError(TOO_DEEP);
    const operand =
      syntax.kind === "name"
        ? {
            formula: this.lookUp(syntax),
            label: syntax.quoted ? `\`${syntax.name}\`` : syntax.name,
          }
        : {
            formula: this.#call(syntax.name, syntax.args),
            label: `the result of "${syntax.name}"`,
          };
    this.#depth--;
    return operand;
  }

  #call(name: string, args: readonly Syntax[]): Formula {
    const build = OPERATORS.get(name) ?? this.#function(name, args.length);
    return build(
      args.map((arg) => this.#operand(arg)),
      this,
      name,
    );
  }

  #function(name: string, count: number) {
    const definition = FUNCTIONS.get(name);
    if (!definition) {
      const header = this.columnNames().find((c) => c.startsWith(name) && c.includes("("));
      const remedy = header ? ` For the column, write \`${header}\` in backticks.` : "";
      throw new InputError(unknownName("function", name, FUNCTIONS.keys()) + remedy);
    }
    const { arity, usage, build } = definition;
    if (count >= arity[0] && count <= arity[1]) return build;
    throw new InputError(`"${name}" was given ${counted(count, "value")}. Write it as ${usage}.`);
  }
}
