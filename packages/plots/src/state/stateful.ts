import { InputError, oneOf, unknownName } from "@ism/core";
import { Bindings, type Binding } from "./bindings.js";
import { immediately, transact } from "./dispatch.js";
import { refuse, type Dimension, type Inputs, type Output, type Schema } from "./kinds.js";
import { isList, overwrite, rowsOf, same, type Vector } from "./vectors.js";

export type Loose = Record<string, unknown>;

/** Some of the points: indices, a mask of booleans (or a `Uint8Array`), or those in a state. */
export type Which = "all" | "selected" | "active" | ArrayLike<number> | ArrayLike<boolean>;

export interface SetOptions {
  /** The points that per-point states are for. Default: all. */
  readonly which?: Which;
  /** On joining a linking group: give it these values, or take its own. */
  readonly sync?: "push" | "pull";
}

export interface ChangeEvent {
  /** The states whose values are now different. */
  readonly changed: readonly string[];
}

/** Something added to, removed from or changed in a display's layers, glyph sets or navigators. */
export interface CollectionEvent {
  readonly action: "add" | "delete" | "move" | "hide" | "show" | "relabel";
  readonly id: string;
}

export interface StateInfo {
  readonly type: string;
  readonly dimension: Dimension;
  readonly default: unknown;
  readonly description: string;
}

/** A change being worked out. Nothing is touched until all of it is known to be good. */
export interface Draft extends SetOptions {
  readonly given: Loose;
  readonly next: Loose;
  readonly counts: Partial<Record<Dimension, number>>;
  /** The dimensions whose states go back to their defaults. */
  readonly resets: Set<Dimension>;
  readonly creating: boolean;
  readonly warnings: string[];
  /** What else to do if the change goes ahead, before anyone hears of it. */
  readonly effects: (() => void)[];
}

const COLLECTIONS = ["layers", "glyphs", "navigators", "contexts", "graphs"] as const;
const EVENTS = ["change", "destroy", ...COLLECTIONS];

/** Named, typed states that are checked together, changed together and can be listened to. */
export abstract class Stateful {
  /** @internal */
  abstract readonly schema: Schema;
  /** @internal The states as held. */
  readonly values: object = {};
  readonly bindings = new Bindings();
  /** What was dropped or overridden, oldest first. */
  readonly warnings: string[] = [];
  /** @internal The library's own observers, which users can neither list nor remove. */
  readonly watchers = new Set<(changed: readonly string[]) => void>();
  #destroyed = false;

  get destroyed(): boolean {
    return this.#destroyed;
  }

  /** A copy of a state's value. */
  get<K extends keyof this["schema"] & string>(state: K): Output<this["schema"][K]> {
    return this.read(state) as Output<this["schema"][K]>;
  }

  /** Changes states together. If any is wrong it throws, and none changes. */
  set(states: Inputs<this["schema"]> & SetOptions): this {
    this.apply(states as Loose);
    return this;
  }

  /** Every state's type, dimension, default and meaning. */
  describe(): Record<string, StateInfo> {
    return Object.fromEntries(
      Object.entries(this.schema).map(([name, state]) => {
        const { type, dimension, description } = state;
        return [name, { type, dimension, default: structuredClone(state.initial()), description }];
      }),
    );
  }

  /** Listens for any `"change"`, a change to named states, `"destroy"`, or a change to a collection. */
  on(event: (typeof COLLECTIONS)[number], listener: (event: CollectionEvent) => void): Binding;
  on(event: string | readonly string[], listener: (event: ChangeEvent) => void): Binding;
  on(event: string | readonly string[], listener: (event: never) => void): Binding {
    const events = typeof event === "string" ? [event] : [...event];
    const valid = [...EVENTS, ...Object.keys(this.schema)];
    for (const name of events) {
      oneOf("state or event", name, valid);
    }
    return this.bindings.add(events, listener);
  }

  /** Lets go of everything, after telling those who listen for `"destroy"`. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    immediately(() => {
      this.release();
      for (const watcher of this.watchers) watcher(["destroy"]);
      this.watchers.clear();
      this.bindings.emit(["destroy"], { changed: [] });
      this.bindings.clear();
    });
  }

  /** @internal Sets the first values. It is apart from the constructor so that subclasses' fields exist. */
  create(states: object): this {
    immediately(() => this.commit(this.draft(states as Loose, true)));
    return this;
  }

  /** @internal */
  read(name: string): unknown {
    return this.kindOf(name).read((this.values as Loose)[name]);
  }

  /** @internal `set`, for code that works on any kind of object. */
  apply(states: Loose): void {
    if (this.#destroyed) throw new InputError("This was destroyed, so it can no longer change.");
    transact(() => this.#destroyed || this.commit(this.draft(states)));
  }

  /** @internal Works a change out, or throws. */
  draft(states: Loose, creating = false): Draft {
    if (typeof states !== "object" || states === null) refuse("states", "an object", states);
    const { which, sync, ...rest } = states;
    if (sync !== undefined && sync !== "push" && sync !== "pull") {
      refuse("sync", '"push" or "pull"', sync);
    }
    for (const name of Object.keys(rest)) this.kindOf(name);
    const given = Object.fromEntries(Object.entries(rest).filter(([, v]) => v !== undefined));
    const draft = { ...this.blankDraft(), which: which as Which, sync, given, creating } as Draft;
    this.measure(draft);
    const { next, counts, resets } = draft;
    if (which !== undefined && (creating || resets.has("n"))) {
      throw new InputError('"which" cannot be used while the points themselves are replaced.');
    }
    const rows = which === undefined ? undefined : this.rows(which as Which);
    for (const [name, state] of Object.entries(this.schema)) {
      const count = counts[state.dimension] ?? 1;
      if (name in next) continue;
      if (!(name in given)) {
        if (creating || resets.has(state.dimension)) {
          next[name] = state.parse(state.initial() as never, name, count);
        }
      } else if (rows && state.dimension === "n") {
        next[name] = this.parsePart(name, given[name], rows, draft.warnings);
      } else next[name] = state.parse(given[name] as never, name, count, draft.warnings);
    }
    this.derive(draft);
    return draft;
  }

  /** @internal The indices that `which` stands for. */
  rows(which: Which): Uint32Array {
    const count = this.itemCount();
    if (which === "all") return Uint32Array.from({ length: count }, (_, row) => row);
    if (which === "selected" || which === "active") return rowsOf(this.read(which) as Uint8Array);
    if (!isList(which)) refuse("which", 'indices, a mask, "all", "selected" or "active"', which);
    if (which instanceof Uint8Array || typeof which[0] === "boolean") {
      if (which.length !== count) refuse("which", `a mask of ${count} values`, which.length);
      return rowsOf(Uint8Array.from(which as ArrayLike<number>, (value) => (value ? 1 : 0)));
    }
    return Uint32Array.from(which as ArrayLike<number>, (row, i) =>
      Number.isInteger(row) && row >= 0 && row < count
        ? row
        : refuse("which", `indices below ${count}`, row, i),
    );
  }

  /** @internal */
  kindOf(name: string): Schema[string] {
    if (Object.hasOwn(this.schema, name)) return this.schema[name];
    throw new InputError(unknownName("state", name, Object.keys(this.schema)));
  }

  /** @internal Tells the library's observers of something that is not a state. */
  touch(what: string): void {
    for (const watcher of this.watchers) watcher([what]);
  }

  /** @internal */
  report(collection: (typeof COLLECTIONS)[number], event: CollectionEvent): void {
    this.touch(collection);
    this.bindings.emit([collection], event);
  }

  protected blankDraft(): Draft {
    const [given, next, counts] = [{}, {}, {}];
    return { given, next, counts, resets: new Set(), creating: false, warnings: [], effects: [] };
  }

  protected itemCount(): number {
    return 0;
  }

  protected parsePart(
    name: string,
    value: unknown,
    rows: Uint32Array,
    warnings: string[],
  ): unknown {
    const part = this.schema[name].parse(value as never, name, rows.length, warnings) as Vector;
    return overwrite((this.values as Loose)[name] as Vector, rows, part);
  }

  /** Finds how many points or edges there will be. */
  protected measure(draft: Draft): void {
    draft.counts.n = this.itemCount();
  }

  /** Checks states against each other, and adds those that follow from them. */
  protected derive(_draft: Draft): void {}

  /** The values as they will be. */
  protected after(draft: Draft): this["values"] {
    return { ...this.values, ...draft.next };
  }

  protected commit(draft: Draft): string[] {
    const held = this.values as Loose;
    const changed = Object.keys(draft.next).filter((name) => !same(held[name], draft.next[name]));
    Object.assign(held, draft.next);
    this.warnings.push(...draft.warnings);
    for (const effect of draft.effects) effect();
    if (changed.length > 0) this.changed(changed);
    return changed;
  }

  protected changed(changed: readonly string[]): void {
    this.bindings.emit(["change", ...changed], { changed });
    for (const watcher of this.watchers) watcher(changed);
  }

  protected release(): void {}
}

export const anyOf = (changed: readonly string[], names: readonly string[]): boolean =>
  names.some((name) => changed.includes(name));
