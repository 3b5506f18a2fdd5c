import { RowList, type Finder } from "../selection/finder.js";
import { groupRows } from "../state/vectors.js";
import type { Box } from "../view/geometry.js";
import type { Axis, Viewport } from "../view/viewport.js";

/** How far glyphs reach from their points, in pixels. */
export interface Reach {
  /** Every glyph covers this radius, and none goes beyond that half-side. */
  readonly inner: number;
  readonly outer: number;
  /** Whether a point's glyph touches a box, given in pixels from the point. */
  touches(row: number, left: number, top: number, right: number, bottom: number): boolean;
}

/** Where a region is, and how the points lay on the screen when it was there. */
export interface Probe {
  readonly box: Box | undefined;
  readonly view: Viewport;
  readonly reach: Reach;
}

const [OUTSIDE, EDGE, INSIDE] = [0, 1, 2];
const SLACK = 1e-6;

/** Equal cells over most of the values; the first and last also take whatever lies beyond. */
function cellsOver(values: Float64Array, count: number) {
  const step = Math.ceil(values.length / 2000);
  const sample = Float64Array.from(
    { length: Math.ceil(values.length / step) || 0 },
    (_, i) => values[i * step],
  ).sort();
  const skip = Math.floor(sample.length / 500);
  const start = sample[skip] ?? 0;
  return { start, width: (sample[sample.length - 1 - skip] - start) / count || 1, count };
}

type Cells = ReturnType<typeof cellsOver>;

/** The least and greatest distance in pixels from each row or column of cells to a span of the screen. */
function distances({ start, width, count }: Cells, axis: Axis, low: number, high: number) {
  const [near, far] = [new Float64Array(count), new Float64Array(count)];
  for (let cell = 0; cell < count; cell++) {
    const a = axis.pixel(cell === 0 ? -Infinity : start + cell * width);
    const b = axis.pixel(cell === count - 1 ? Infinity : start + (cell + 1) * width);
    const first = Math.min(a, b) - SLACK;
    const last = Math.max(a, b) + SLACK;
    near[cell] = Math.max(low - last, first - high, 0);
    far[cell] = Math.max(low - first, last - high, 0);
  }
  return { near, far };
}

/**
 * Active points sorted into a grid. A tree of boxes takes far longer to build, and cannot tell
 * which points differ between two regions without listing both.
 */
export class PointGrid {
  readonly #columns: Cells;
  readonly #lines: Cells;
  readonly #starts: Uint32Array;
  readonly #rows: Uint32Array;

  /** The points' places in the order of `rows`, so that those of one cell are read together. */
  readonly #places: Float64Array;

  constructor(across: Float64Array, up: Float64Array, active: Uint8Array) {
    const side = Math.min(Math.ceil(Math.sqrt(across.length / 8)) || 1, 256);
    this.#columns = cellsOver(across, side);
    this.#lines = cellsOver(up, side);
    const [x0, y0, last] = [this.#columns.start, this.#lines.start, side - 1];
    const [perX, perY] = [1 / this.#columns.width, 1 / this.#lines.width];
    const cellOf = new Uint16Array(across.length);
    for (let row = 0; row < cellOf.length; row++) {
      const column = Math.min(Math.max((across[row] - x0) * perX, 0), last) | 0;
      const line = Math.min(Math.max((up[row] - y0) * perY, 0), last) | 0;
      cellOf[row] = line * side + column;
    }
    ({ starts: this.#starts, rows: this.#rows } = groupRows(cellOf, side * side, active));
    const places = (this.#places = new Float64Array(2 * this.#rows.length));
    const ends = this.#starts.slice();
    for (let row = 0; row < cellOf.length; row++) {
      if (!active[row]) continue;
      const at = 2 * ends[cellOf[row]]++;
      places[at] = across[row];
      places[at + 1] = up[row];
    }
  }

  /** Skips every cell that is wholly inside, or wholly outside, both the last region and this. */
  finder(): Finder<Probe> {
    const [entered, left] = [new RowList(), new RowList()];
    const [starts, rows, side] = [this.#starts, this.#rows, this.#columns.count];
    let before = this.#placed(undefined);
    return (probe) => {
      const now = this.#placed(probe);
      entered.length = left.length = 0;
      const [first, last] = [Math.min(before.first, now.first), Math.max(before.last, now.last)];
      for (let line = 0; line < side; line++) {
        if (!before.crosses(line) && !now.crosses(line)) continue;
        for (let column = first; column <= last; column++) {
          const from = starts[line * side + column];
          const to = starts[line * side + column + 1];
          if (from === to) continue;
          const was = before.status(column, line);
          const is = now.status(column, line);
          if (was !== EDGE && is !== EDGE) {
            if (was !== is) (is === INSIDE ? entered : left).append(rows, from, to);
            continue;
          }
          const [ins, outs] = [entered.reserve(to - from), left.reserve(to - from)];
          for (let i = from; i < to; i++) {
            const row = rows[i];
            const wasHit = was === EDGE ? before.hits(row, i) : was === INSIDE;
            const isHit = is === EDGE ? now.hits(row, i) : is === INSIDE;
            if (isHit && !wasHit) ins[entered.length++] = row;
            else if (wasHit && !isHit) outs[left.length++] = row;
          }
        }
      }
      before = now;
      return { entered: entered.view(), left: left.view() };
    };
  }

  #placed(probe: Probe | undefined): Placed {
    return new Placed(probe, this.#places, this.#columns, this.#lines);
  }
}

const NOWHERE: Box = { left: NaN, top: NaN, right: NaN, bottom: NaN };
const NO_CELLS = { near: new Float64Array(256).fill(Infinity), far: new Float64Array(256) };

/** A region as the grid sees it. */
class Placed {
  /** The columns of cells that it can touch. */
  readonly first: number;
  readonly last: number;
  readonly #x: ReturnType<typeof distances>;
  readonly #y: ReturnType<typeof distances>;
  readonly #box: Box;
  readonly #inner: number;
  readonly #outer: number;

  constructor(
    private readonly probe: Probe | undefined,
    private readonly places: Float64Array,
    columns: Cells,
    lines: Cells,
  ) {
    const box = (this.#box = probe?.box ?? NOWHERE);
    this.#x = probe?.box ? distances(columns, probe.view.across, box.left, box.right) : NO_CELLS;
    this.#y = probe?.box ? distances(lines, probe.view.up, box.top, box.bottom) : NO_CELLS;
    this.#inner = (probe?.reach.inner ?? 0) ** 2;
    this.#outer = probe?.reach.outer ?? 0;
    const first = this.#x.near.findIndex((gap) => gap <= this.#outer);
    this.first = first < 0 ? columns.count : first;
    this.last = this.#x.near.findLastIndex((gap) => gap <= this.#outer);
  }

  crosses(line: number): boolean {
    return this.#y.near[line] <= this.#outer;
  }

  status(column: number, line: number): number {
    if (this.#x.near[column] > this.#outer || this.#y.near[line] > this.#outer) return OUTSIDE;
    const dx = this.#x.far[column];
    const dy = this.#y.far[line];
    return dx * dx + dy * dy <= this.#inner ? INSIDE : EDGE;
  }

  hits(row: number, index: number): boolean {
    const { view, reach } = this.probe!;
    const { left, top, right, bottom } = this.#box;
    const x = view.across.pixel(this.places[2 * index]);
    const y = view.up.pixel(this.places[2 * index + 1]);
    const dx = x < left ? left - x : x > right ? x - right : 0;
    const dy = y < top ? top - y : y > bottom ? y - bottom : 0;
    if (dx > this.#outer || dy > this.#outer) return false;
    return (
      dx * dx + dy * dy <= this.#inner ||
      reach.touches(row, left - x, top - y, right - x, bottom - y)
    );
  }
}
