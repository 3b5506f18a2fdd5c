import { clamp } from "@ism/core";

/** A rectangle of whole cells. Its last row and column are included. */
export interface Block {
  r0: number;
  c0: number;
  r1: number;
  c1: number;
}

/** Something that needs a block of its own. */
export interface Parcel {
  /** The cells that it needs. */
  readonly count: number;
  /** Its claim on the cells left over. */
  readonly weight: number;
  readonly x: number;
  readonly y: number;
}

/**
 * A plan of straight cuts, as in Stockmeyer's floor planning. Each part knows the narrowest block
 * that it fits at every height, so a cut is never made that would leave a later one without room.
 */
export interface Slice<P> extends Parcel {
  /** By number of rows, from 1 up to `count`. A plan may be turned, so it serves for columns too. */
  readonly narrowest: Int32Array;
  readonly halves?: readonly [Slice<P>, Slice<P>];
  /** Whether the halves belong side by side, or one above the other. */
  readonly abreast?: boolean;
  /** Whatever has exactly this block. */
  readonly owners: P[];
}

/** The fewest columns that a plan needs in so many rows, or rows in so many columns. */
export const narrowestAt = ({ narrowest, count }: Slice<unknown>, rows: number): number =>
  narrowest[Math.min(rows, count)];

export function wholeSlice<P>(parcel: Parcel): Slice<P> {
  const { count, weight, x, y } = parcel;
  const narrowest = new Int32Array(count + 1).map((_, rows) => Math.ceil(count / (rows || 1)));
  return { count, weight, x, y, narrowest, owners: [] };
}

export function combined(parcels: readonly Parcel[]): Parcel {
  const sum = (value: (parcel: Parcel) => number) => parcels.reduce((s, p) => s + value(p), 0);
  const count = sum((p) => p.count);
  const [x, y] = [sum((p) => p.x * p.count) / count, sum((p) => p.y * p.count) / count];
  return { count, weight: sum((p) => p.weight), x, y };
}

function joined<P>(first: Slice<P>, second: Slice<P>, abreast: boolean): Slice<P> {
  const whole = combined([first, second]);
  const sideBySide = (rows: number) => narrowestAt(first, rows) + narrowestAt(second, rows);
  const narrowest = new Int32Array(whole.count + 1);
  // Stacked, the halves need sideBySide(cols) rows, so this finds the fewest columns that will do.
  for (let rows = whole.count, cols = 1; rows >= 1; rows--) {
    while (cols <= whole.count && sideBySide(cols) > rows) cols++;
    narrowest[rows] = Math.min(sideBySide(rows), cols <= whole.count ? cols : Infinity);
  }
  return { ...whole, narrowest, halves: [first, second], abreast, owners: [] };
}

/**
 * Halves the parcels by weight again and again, each time across the longer side of the space that
 * they will have. `aspect` is its width over its height, and `inner` plans a single parcel.
 */
export function planCuts<P extends Parcel>(
  parcels: readonly P[],
  aspect: number,
  spatial: boolean,
  inner: (parcel: P, aspect: number) => Slice<P>,
): Slice<P> {
  if (parcels.length === 1) {
    const slice = inner(parcels[0], aspect);
    slice.owners.push(parcels[0]);
    return slice;
  }
  const abreast = aspect >= 1;
  const ordered = spatial ? parcels.toSorted((a, b) => (abreast ? a.x - b.x : a.y - b.y)) : parcels;
  const total = combined(parcels).weight;
  let [cut, before] = [1, ordered[0].weight];
  while (cut < ordered.length - 1 && before + ordered[cut].weight / 2 < total / 2) {
    before += ordered[cut++].weight;
  }
  const half = (part: readonly P[], share: number) =>
    planCuts(part, abreast ? aspect * share : aspect / share, spatial, inner);
  return joined(
    half(ordered.slice(0, cut), before / total),
    half(ordered.slice(cut), 1 - before / total),
    abreast,
  );
}

/** Cuts a block that the plan fits, and gives every owner its part. */
export function cutBlock<P>(
  slice: Slice<P>,
  block: Block,
  spatial: boolean,
  give: (owner: P, block: Block) => void,
): void {
  for (const owner of slice.owners) give(owner, block);
  if (!slice.halves) return;
  const [rows, cols] = [block.r1 - block.r0 + 1, block.c1 - block.c0 + 1];
  let [first, second] = slice.halves;
  const fits = (along: number, across: number) =>
    narrowestAt(first, across) + narrowestAt(second, across) <= along;
  const abreast = slice.abreast ? fits(cols, rows) : !fits(rows, cols);
  if (spatial && (abreast ? first.x > second.x : first.y > second.y)) {
    [first, second] = [second, first];
  }
  const [along, across] = abreast ? [cols, rows] : [rows, cols];
  const fair = Math.round((along * first.weight) / slice.weight);
  const size = clamp(fair, narrowestAt(first, across), along - narrowestAt(second, across));
  const [near, far] = abreast
    ? [{ c1: block.c0 + size - 1 }, { c0: block.c0 + size }]
    : [{ r1: block.r0 + size - 1 }, { r0: block.r0 + size }];
  cutBlock(first, { ...block, ...near }, spatial, give);
  cutBlock(second, { ...block, ...far }, spatial, give);
}
