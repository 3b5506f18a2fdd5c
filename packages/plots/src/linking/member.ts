import { counted, InputError, unknownName } from "@ism/core";
import { Columns, finiteRows } from "../state/columns.js";
import { transact } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import { Stateful, type Draft, type Loose, type SetOptions } from "../state/stateful.js";
import { isList, overwrite, pick, rowsOf, same, type Vector } from "../state/vectors.js";
import { toHex } from "../style/colours.js";
import { defaults } from "../style/defaults.js";
import { join, leave, membersOf, UNLINKED } from "./groups.js";
import { Keys, keysState } from "./keys.js";

export const linkedStates = (...more: string[]) =>
  kinds.textList(["color", "selected", "active", ...more], "The states shared with the group");

export const memberStates = {
  linkingGroup: kinds.text(UNLINKED, 'Members of one group are linked; "none" is no group'),
  linkingKey: keysState,
  linkedStates: linkedStates(),
  color: kinds.colours(() => defaults.color, "Colours, or categories to give colours to"),
  selected: kinds.flags(false, "Whether a point is highlighted; only active points can be"),
  active: kinds.flags(true, "Whether a point is shown and counted"),
};

export type SelectionLogic = "select" | "deselect" | "invert";

/** Points with keys, whose states follow those of the other members of a linking group. */
export class Member extends Stateful {
  readonly schema = memberStates;
  declare readonly values: kinds.Values<typeof memberStates>;
  /** @internal The states that place the points. Their length is n, and they are never linked. */
  readonly coordinates: readonly string[] = [];
  #source: { readonly length: number; readonly kept: Uint32Array } | undefined;
  readonly #outgoing = new WeakMap<Draft, readonly string[]>();

  /** The number of points. */
  get n(): number {
    return this.values.selected?.length ?? 0;
  }

  /** The number of rows left out because a coordinate was missing or infinite. */
  get dropped(): number {
    return this.#source ? this.#source.length - this.n : 0;
  }

  selectedKeys(): string[] {
    return Array.from(rowsOf(this.values.selected), (row) => this.values.linkingKey.at(row));
  }

  /** Selects the points with these keys and no others. Keys that no point has are ignored. */
  selectKeys(keys: Iterable<string | number>): void {
    const selected = new Uint8Array(this.n);
    for (const key of keys) {
      const row = this.values.linkingKey.rowOf(String(key));
      if (row !== undefined) selected[row] = 1;
    }
    this.apply({ selected });
  }

  selectAll(): void {
    this.apply({ selected: true });
  }

  selectNone(): void {
    this.apply({ selected: false });
  }

  invertSelection(): void {
    transact(() => this.apply({ selected: this.values.selected.map((value) => 1 - value) }));
  }

  /** Selects the points of one colour, in place of the selection unless `add` is set. */
  selectByColor(color: string, { add = false } = {}): void {
    kinds.checkColour("color", color);
    transact(() => {
      const { levels, codes } = this.values.color;
      const code = levels.indexOf(toHex(color)!);
      const selected = this.values.selected.map(
        (was, row) => +(codes[row] === code) | (+add & was),
      );
      this.apply({ selected });
    });
  }

  /** @internal Puts a list that has a value for each row given into the order of the points. */
  withoutDropped(value: unknown): unknown {
    const source = this.#source;
    return source && isList(value) && value.length === source.length
      ? pick(value, source.kept)
      : value;
  }

  /**
   * @internal The quick way to change the selection: `on` must be active and unselected, `off`
   * selected. Members with the same points share one array, so it is written once for them all.
   */
  flip(on: Uint32Array, off: Uint32Array): void {
    if (on.length + off.length === 0) return;
    const { selected, active, linkingKey } = this.values;
    const twins: Member[] = [this];
    const others: Member[] = [];
    for (const peer of this.#peers(this.values.linkingGroup)) {
      const linked = [this, peer].every(({ values }) => values.linkedStates.includes("selected"));
      const sharing = peer.values.selected === selected;
      const alike = () => peer.values.linkingKey.match(linkingKey) === "identical";
      if (linked && sharing && peer.values.active === active && alike()) twins.push(peer);
      else {
        if (sharing) peer.values.selected = selected.slice();
        if (linked) others.push(peer);
      }
    }
    write(selected, on, 1);
    write(selected, off, 0);
    for (const twin of twins) twin.flipped(on, off);
    for (const twin of twins) twin.changed(["selected"]);
    for (const other of others) other.#receive(this, ["selected"]);
  }

  /** Keeps counts up to date without a pass over all points. */
  protected flipped(_on: Uint32Array, _off: Uint32Array): void {}

  protected override itemCount(): number {
    return this.n;
  }

  protected override parsePart(
    name: string,
    value: unknown,
    rows: Uint32Array,
    warnings: string[],
  ): unknown {
    if (name !== "linkingKey") return super.parsePart(name, value, rows, warnings);
    const [keys, part] = [this.values.linkingKey.toArray(), Keys.from(value, name, rows.length)];
    rows.forEach((row, i) => (keys[row] = part.at(i)));
    return Keys.from(keys, name, this.n);
  }

  protected override measure(draft: Draft): void {
    const { given, counts, creating, which } = draft;
    counts.n = this.n;
    if (which !== undefined) return;
    if (
      this.coordinates.some((name) => isList(given[name]) || (name === "data" && name in given))
    ) {
      this.#replacePoints(draft);
    } else if (creating) counts.n = isList(given.linkingKey) ? given.linkingKey.length : 0;
    else if (this.coordinates.length === 0 && isList(given.linkingKey)) {
      counts.n = given.linkingKey.length;
      if (counts.n !== this.n) draft.resets.add("n");
    } else
      for (const name of this.#pointStates(given)) given[name] = this.withoutDropped(given[name]);
  }

  protected override derive(draft: Draft): void {
    const { given, next, creating, sync } = draft;
    const will = this.after(draft);
    const linkable = this.#pointStates(this.schema).filter((name) => name !== "linkingKey");
    for (const name of will.linkedStates) {
      if (!linkable.includes(name)) {
        throw new InputError(unknownName("state to link", name, linkable));
      }
    }
    const peers = this.#peers(will.linkingGroup);
    const fresh = creating || draft.resets.has("n");
    const moved = will.linkingGroup !== this.values.linkingGroup;
    if (fresh || moved || !same(will.linkingKey, this.values.linkingKey)) {
      if (!fresh && !sync && peers.length > 0) {
        throw new InputError(
          `The linking group "${will.linkingGroup}" has other members. Add sync: "pull" to take ` +
            'their values, or sync: "push" to give them these.',
        );
      }
      const passed = will.linkedStates.filter((name) => name in given);
      const all = !fresh || passed.length === 0;
      const pushed = sync !== "push" ? [] : all ? will.linkedStates : passed;
      this.#outgoing.set(draft, pushed);
      // The array may be shared with the group that is being left.
      next.selected ??= will.selected.slice();
      for (const name of will.linkedStates)
        if (!pushed.includes(name)) this.#pull(draft, name, peers);
      const before = this.values.linkingGroup;
      if (moved) draft.effects.push(() => (leave(before, this), join(will.linkingGroup, this)));
    }
    this.#deselectInactive(draft);
  }

  protected override commit(draft: Draft): string[] {
    const changed = super.commit(draft);
    const names = this.#outgoing.get(draft) ?? changed;
    const linked = names.filter((name) => this.values.linkedStates.includes(name));
    if (linked.length === 0) return changed;
    for (const peer of this.#peers(this.values.linkingGroup)) peer.#receive(this, linked);
    return changed;
  }

  /** Makes a value from another member fit this one. */
  protected adopt(_name: string, value: Vector): Vector {
    return value;
  }

  protected override release(): void {
    leave(this.values.linkingGroup, this);
    this.values.selected = this.values.selected.slice();
  }

  #peers(group: string): Member[] {
    return membersOf<Member>(group).filter((member) => member !== this);
  }

  #pointStates(among: object): string[] {
    const each = (name: string) => this.kindOf(name).dimension === "n";
    return Object.keys(among).filter((name) => each(name) && !this.coordinates.includes(name));
  }

  #replacePoints({ given, next, counts, resets, creating, warnings, effects }: Draft): void {
    const names = this.coordinates.filter((name) => name in given);
    const inputs = names.map((name) =>
      name === "data" ? Columns.from(given.data as never) : kinds.toNumbers(given[name], name),
    );
    const { length } = inputs[0];
    inputs.forEach((input, i) => kinds.checkLength(names[i], input.length, length));
    const kept = finiteRows(inputs.flatMap((v) => (v instanceof Columns ? v.columns : [v])));
    const sameRows = length === this.#source?.length && same(kept, this.#source.kept);
    const replaced = creating || !(sameRows || (length === this.n && !kept));
    if (replaced && names.length < this.coordinates.length) {
      const all = this.coordinates.map((name) => `"${name}"`).join(" and ");
      const gap = length === this.n ? ", some of them missing" : "";
      const found = `"${names[0]}" has ${counted(length, "value")}${gap}`;
      throw new InputError(
        creating
          ? `Give ${all} together.`
          : `${found}. To change the ${this.n} points, set ${all} together.`,
      );
    }
    inputs.forEach((input, i) => {
      if (!kept) next[names[i]] = input;
      else if (input instanceof Columns) next[names[i]] = input.take(kept);
      else next[names[i]] = Float64Array.from(pick(input, kept));
    });
    counts.n = kept?.length ?? length;
    for (const name of this.#pointStates(given)) {
      const value = given[name];
      if (kept && isList(value) && value.length === length) given[name] = pick(value, kept);
    }
    if (!replaced) return;
    resets.add("n");
    effects.push(() => (this.#source = kept && { length, kept }));
    if (!kept) return;
    if (!isList(given.linkingKey)) next.linkingKey = new Keys(kept.length, kept);
    warnings.push(
      `Left out ${counted(length - kept.length, "row")} with missing or infinite values.`,
    );
  }

  #matched(name: string, into: Vector, keys: Keys, source: Member): Vector {
    const values = this.adopt(name, (source.values as Loose)[name] as Vector);
    const match = keys.match(source.values.linkingKey);
    return match === "identical" ? values : overwrite(into, match.rows, values, match.from);
  }

  #pull(draft: Draft, name: string, peers: readonly Member[]): void {
    const will = this.after(draft);
    const own = (will as Loose)[name] as Vector;
    draft.next[name] = peers
      .filter((peer) => peer.values.linkedStates.includes(name))
      .reduce((into, peer) => this.#matched(name, into, will.linkingKey, peer), own);
    if (name in draft.given && !same(own, draft.next[name])) {
      draft.warnings.push(
        `"${name}" came from the linking group "${will.linkingGroup}". ` +
          'To use the values given, add sync: "push".',
      );
    }
  }

  #receive(source: Member, names: readonly string[]): void {
    const draft = this.blankDraft();
    this.#outgoing.set(draft, []);
    for (const name of names.filter((state) => this.values.linkedStates.includes(state))) {
      const own = (this.values as Loose)[name] as Vector;
      draft.next[name] = this.#matched(name, own, this.values.linkingKey, source);
    }
    this.#deselectInactive(draft);
    this.commit(draft);
  }

  #deselectInactive(draft: Draft): void {
    if (!("selected" in draft.next || "active" in draft.next)) return;
    const { selected, active } = this.after(draft);
    if (active.includes(0) && selected.some((value, row) => value > active[row])) {
      draft.next.selected = selected.map((value, row) => value & active[row]);
    }
  }
}

function write(mask: Uint8Array, rows: Uint32Array, value: number): void {
  for (let i = 0; i < rows.length; i++) mask[rows[i]] = value;
}

export type LinkOptions = kinds.Inputs<typeof memberStates> &
  Pick<SetOptions, "sync"> & { readonly linkingKey: ArrayLike<string | number> };

/**
 * Joins anything to a linking group: a map, a table, a form. It draws nothing.
 * @example
 * const table = link({ linkingGroup: "homes", linkingKey: ids });
 * table.on("selected", () => highlight(table.selectedKeys()));
 * table.selectKeys(["B-17"]);
 */
export function link(options: LinkOptions): Member {
  if (!isList(options?.linkingKey))
    kinds.refuse("linkingKey", "a list of keys", options?.linkingKey);
  return new Member().create(options);
}
