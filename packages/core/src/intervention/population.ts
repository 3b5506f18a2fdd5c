import { InputError } from "../errors.js";
import { idOf, rowsOf } from "../facets/facet.js";
import type { EntityId } from "../facets/facet.js";
import { Copier, isPlain } from "../values/copy.js";
import { isObject, setEntry, shown } from "../values/read.js";
import type { Fields } from "../values/read.js";
import { Misuse, settled } from "./failure.js";
import type { Fail } from "./failure.js";
import { DEFAULTS } from "./settings.js";
import type { InterventionSettings } from "./types.js";

type Source = Pick<InterventionSettings, "facet" | "setupEntity">;

/** A run's entities, each beside the row that it came from. */
export class Population {
  readonly entities: Fields[] = [];
  /** An entity that was handed in and matches no row stands for its own. */
  readonly rows: Fields[] = [];
  /** Where each lay in the facet or the given array, which may have had empty slots. */
  readonly #indices: number[] = [];
  readonly #copier = new Copier();

  constructor(source: Source, given: readonly unknown[] | null | undefined, fail: Fail) {
    if (given == null) this.#build(source, fail);
    else this.#adopt(given, source, fail);
  }

  idAt(position: number): EntityId {
    return idOf(this.entities[position]) ?? idOf(this.rows[position]) ?? this.#indices[position];
  }

  #add(entity: Fields, row: Fields, index: number): void {
    this.entities.push(entity);
    this.rows.push(row);
    this.#indices.push(index);
  }

  /** `setupEntity` gets a copy of the row, so that nothing it keeps or changes is the caller's. */
  #setUp(setup: Source["setupEntity"], row: Fields, existing?: Fields): unknown {
    const copy = this.#copier.row(row);
    if (!existing && setup === DEFAULTS.setupEntity) return copy;
    if (!isPlain(row)) Object.setPrototypeOf(copy, Object.getPrototypeOf(row) as object);
    return settled(existing ? setup(copy, existing) : setup(copy));
  }

  #build({ facet, setupEntity }: Source, fail: Fail): void {
    rowsOf(facet).forEach((row, index) => {
      if (row == null) return;
      try {
        if (!isObject(row)) throw new Misuse(`The row is ${shown(row)}. It must be an object.`);
        const entity = this.#setUp(setupEntity, row);
        if (isObject(entity)) this.#add(entity, row, index);
        else if (entity !== null) {
          throw new Misuse(`It returned ${shown(entity)}. Return the entity, or null to skip it.`);
        }
      } catch (error) {
        fail(error, "setupEntity", idOf(row) ?? index);
      }
    });
  }

  #adopt(given: readonly unknown[], { facet, setupEntity }: Source, fail: Fail): void {
    if (!Array.isArray(given)) {
      throw new InputError(
        "Entities must be an array. For resources, use simulate(null, resources).",
      );
    }
    given.forEach((entity, index) => isObject(entity) && this.#add(entity, entity, index));
    const rows = rowsOf(facet);
    if (rows.length === 0) return;

    // Rows that share an id go to the entities that share it, in turn.
    const waiting = new Map<string, number[]>();
    for (let position = this.entities.length - 1; position >= 0; position--) {
      const id = String(this.idAt(position));
      if (!waiting.get(id)?.push(position)) waiting.set(id, [position]);
    }
    rows.forEach((row, index) => {
      const id = idOf(row) ?? index;
      const positions = waiting.get(String(id));
      if (!row || !positions) return;
      const position = positions.length > 1 ? positions.pop()! : positions[0];
      const entity = this.entities[position];
      this.rows[position] = row;
      try {
        const changes = this.#setUp(setupEntity, row, entity);
        if (!isObject(changes)) return;
        for (const key of Object.keys(changes)) {
          if (!Object.is(entity[key], changes[key])) setEntry(entity, key, changes[key]);
        }
      } catch (error) {
        fail(error, "setupEntity", id);
      }
    });
  }
}
