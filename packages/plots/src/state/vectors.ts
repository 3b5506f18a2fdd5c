/** Text for each point, held as codes into its distinct values. */
export class Coded {
  constructor(
    readonly levels: readonly string[],
    readonly codes: Uint32Array,
  ) {}

  static from(length: number, textAt: (row: number) => string): Coded {
    const index = new Map<string, number>();
    const codes = new Uint32Array(length);
    for (let row = 0; row < length; row++) {
      const text = textAt(row);
      let code = index.get(text);
      if (code === undefined) index.set(text, (code = index.size));
      codes[row] = code;
    }
    return new Coded([...index.keys()], codes);
  }

  get length(): number {
    return this.codes.length;
  }

  at(row: number): string {
    return this.levels[this.codes[row]];
  }

  toArray(): string[] {
    return Array.from(this.codes, (code) => this.levels[code]);
  }

  /** Renames the levels, merging any that become equal. Unused ones go; the rest are in order of first use. */
  tidied(rename: (level: string) => string = (level) => level): Coded {
    const index = new Map<string, number>();
    const renumbered = new Int32Array(this.levels.length).fill(-1);
    const codes = new Uint32Array(this.length);
    for (let row = 0; row < codes.length; row++) {
      const old = this.codes[row];
      if (renumbered[old] < 0) {
        const name = rename(this.levels[old]);
        if (!index.has(name)) index.set(name, index.size);
        renumbered[old] = index.get(name)!;
      }
      codes[row] = renumbered[old];
    }
    return new Coded([...index.keys()], codes);
  }
}

/** How a per-point state is held. Apart from `selected`, one is never written to once made. */
export type Vector = Float64Array | Uint8Array | Coded;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Equality by content. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (isList(a) && isList(b)) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !same(a[i], b[i])) return false;
    return true;
  }
  if (a instanceof Coded && b instanceof Coded) {
    return same(a.levels, b.levels) && same(a.codes, b.codes);
  }
  if (isRecord(a) && isRecord(b)) return same(Object.entries(a), Object.entries(b));
  const comparable = a as { equals?(other: unknown): boolean } | null | undefined;
  return comparable?.equals?.(b) ?? false;
}

export function pick<T>(list: ArrayLike<T>, rows: ArrayLike<number>): T[] {
  return Array.from(rows, (row) => list[row]);
}

/** A copy of `into` in which `rows[i]` has the value of `source` at `from[i]`, or at `i`. */
export function overwrite(
  into: Vector,
  rows: ArrayLike<number>,
  source: Vector,
  from?: ArrayLike<number>,
): Vector {
  const target = (into instanceof Coded ? into.codes : into).slice();
  const values = source instanceof Coded ? source.codes : source;
  const offset = into instanceof Coded ? into.levels.length : 0;
  for (let i = 0; i < rows.length; i++) target[rows[i]] = values[from ? from[i] : i] + offset;
  if (!(into instanceof Coded)) return target as Vector;
  return new Coded([...into.levels, ...(source as Coded).levels], target as Uint32Array).tidied();
}

/** The positions that are not zero. */
export function rowsOf(mask: Uint8Array): Uint32Array {
  const rows = new Uint32Array(mask.length + 1);
  let count = 0;
  for (let row = 0; row < mask.length; row++) {
    rows[count] = row;
    count += mask[row];
  }
  return rows.slice(0, count);
}

/** The least and greatest finite value, of all or where `mask` is set. None gives `[∞, −∞]`. */
export function extent(values: ArrayLike<number>, mask?: Uint8Array): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (mask && !mask[i]) continue;
    if (value < min && value > -Infinity) min = value;
    if (value > max && value < Infinity) max = value;
  }
  return [min, max];
}

/** Keeps the last result for as long as the arguments are the same objects. */
export function remember<A extends unknown[], R>(work: (...inputs: A) => R): (...inputs: A) => R {
  let last: { inputs: A; result: R } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, i) => Object.is(input, inputs[i]))) {
      last = { inputs, result: work(...inputs) };
    }
    return last.result;
  };
}

/** Rows in order of their group: those of group g are `rows[starts[g]]` up to `rows[starts[g + 1]]`. */
export function groupRows(groupOf: ArrayLike<number>, groups: number, mask: Uint8Array) {
  const starts = new Uint32Array(groups + 1);
  for (let row = 0; row < mask.length; row++) starts[groupOf[row] + 1] += mask[row];
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  const rows = new Uint32Array(starts[groups]);
  const ends = starts.slice();
  for (let row = 0; row < mask.length; row++) if (mask[row]) rows[ends[groupOf[row]]++] = row;
  return { starts, rows };
}
