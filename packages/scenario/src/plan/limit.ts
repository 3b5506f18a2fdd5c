import { cellText, numberColumn, Table } from "@ism/core";
import type { EntityScope } from "../expression/entity-scope.js";
import { isFixed, ROW } from "../expression/formula.js";
import type { Formula, Formulas } from "../expression/formula.js";
import { pointwise } from "../expression/kernels.js";
import type { Parameters } from "../expression/parameters.js";
import { Scope } from "../expression/scope.js";
import type { Path } from "../file/document.js";
import type { LimitDefinition } from "../file/schema.js";
import { foldKey, KeyIndex } from "../model/keys.js";
import type { Model, PotSource } from "../model/model.js";

/** How entities find their pots. */
interface Membership {
  /** Each entity's pot; missing if it has none. */
  readonly pot: Formula;
  /** The pots' names; `null` for the single pot. With a plain `by`, they grow as values are met. */
  readonly ids: readonly (string | null)[];
  /** How well the keys that have been met so far matched. */
  report?(): string[];
}

export interface LimitPlan extends Membership {
  readonly name: string;
  readonly renews: boolean;
  readonly carry: boolean;
  /** Over the rows of `source` if there is one, else the same for every pot. */
  readonly amount: Formula;
  readonly source: PotSource | undefined;
}

interface Context {
  readonly model: Model;
  readonly parameters: Parameters;
  readonly scope: EntityScope;
  readonly warnings: Set<string>;
}

/** A formula that gives the pot for each value of `key`. `find` is asked once for each value. */
function potFormula(key: Formula, formulas: Formulas, find: (text: string) => number): Formula {
  const pots = new Map<number, number>();
  const kernel = pointwise((value) => {
    let pot = pots.get(value);
    if (pot === undefined) {
      const text = cellText(formulas.decode(key.type, value)!);
      pots.set(value, (pot = text.trim() === "" ? -1 : find(text)));
    }
    return pot < 0 ? NaN : pot;
  });
  return formulas.create({ type: "number", inputs: [key], varies: ROW, kernel });
}

function potForEachValue(key: Formula, formulas: Formulas): Membership {
  const ids: string[] = [];
  const pots = new Map<string, number>();
  const pot = potFormula(key, formulas, (text) => {
    const folded = foldKey(text);
    if (!pots.has(folded)) pots.set(folded, ids.push(text.trim()) - 1);
    return pots.get(folded)!;
  });
  return { pot, ids };
}

function membership(name: string, { by }: LimitDefinition, { model, scope }: Context): Membership {
  const { formulas } = scope;
  const source = model.potSources.get(name);
  if (source?.nearest) {
    const { nearest, ids } = source;
    const makeColumn = () =>
      numberColumn(Float64Array.from(nearest, (pot) => (pot < 0 ? NaN : pot)));
    return { pot: formulas.column(`nearest ${name}`, makeColumn), ids };
  }
  if (by === undefined) return { pot: formulas.constant(0), ids: [null] };

  const path: Path = ["limits", name, "by"];
  const key = scope.key(by, path);
  const make = (): Membership => {
    if (!source) return potForEachValue(key, formulas);
    const index = new KeyIndex(source.ids, source.name);
    const pot = potFormula(key, formulas, (text) => model.file.at(path, () => index.find(text)));
    return { pot, ids: source.ids, report: () => index.report(`"${by}"`) };
  };
  // Pots that are met during a run belong to that run alone.
  return isFixed(key) ? formulas.remember(`pots ${key.id} ${name}`, make) : make();
}

export function compileLimit(
  name: string,
  definition: LimitDefinition,
  context: Context,
): LimitPlan {
  const { model, parameters, warnings } = context;
  const source = model.potSources.get(name);
  const table = source?.table ?? new Table([], 1);
  const scope = new Scope({
    file: model.file,
    table,
    parameters,
    warnings,
    locate: () => source?.points ?? null,
  });
  return {
    name,
    renews: definition.renews ?? false,
    carry: definition.carry ?? false,
    amount: scope.compile(definition.amount, ["limits", name, "amount"], "number", "An amount"),
    source,
    ...membership(name, definition, context),
  };
}
