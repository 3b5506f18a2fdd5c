import { InputError } from "@ism/core";
import type { ScreenPoint } from "../view/map.js";

const MAX_CELLS = 10_000_000;
const ROOT_3 = Math.sqrt(3);

export type CellShape = "square" | "hex";

/** Cells that tile a rectangle of a plane, each in a slot: `row * cols + col`. */
export interface Lattice {
  readonly shape: CellShape;
  /** A square's side, or the distance between a hexagon's top and bottom corners. */
  readonly size: number;
  readonly width: number;
  readonly height: number;
  readonly cols: number;
  readonly rows: number;
  /** The slot of each of `count` points, or -1 for one outside the rectangle. */
  locate(x: Float64Array, y: Float64Array, count: number, slots: Int32Array): void;
  centre(slot: number): ScreenPoint;
  corners(slot: number): ScreenPoint[];
}

/** How far across and down a lattice repeats, for a size of 1. */
export const PERIODS = { square: [1, 1], hex: [ROOT_3 / 2, 1.5] } as const;

function locateSquares(
  lattice: Lattice,
  x: Float64Array,
  y: Float64Array,
  count: number,
  slots: Int32Array,
) {
  const { size, width, height, cols } = lattice;
  for (let i = 0; i < count; i++) {
    const inside = x[i] >= 0 && x[i] < width && y[i] >= 0 && y[i] < height;
    slots[i] = inside ? ((y[i] / size) | 0) * cols + ((x[i] / size) | 0) : -1;
  }
}

/** The even rows' centres form one rectangular grid and the odd rows' another; the nearer wins. */
function locateHexagons(
  lattice: Lattice,
  x: Float64Array,
  y: Float64Array,
  count: number,
  slots: Int32Array,
) {
  const { size, width, height, cols } = lattice;
  const perAcross = 1 / (size * PERIODS.hex[0]);
  const perDown = 1 / (size * PERIODS.hex[1]);
  for (let i = 0; i < count; i++) {
    if (!(x[i] >= 0 && x[i] < width && y[i] >= 0 && y[i] < height)) {
      slots[i] = -1;
      continue;
    }
    const u = x[i] * perAcross;
    const v = y[i] * perDown;
    const evenCol = (u + 0.5) | 0;
    const evenRow = (v + 0.5) | 0;
    // A period is √3 times as tall as it is wide, so "nearer" reduces to this.
    const even = +(Math.abs(u - evenCol) + 3 * Math.abs(v - evenRow) <= 1);
    // Without a branch, which scattered points would mispredict half the time.
    slots[i] =
      even * (2 * evenRow * cols + evenCol) + (1 - even) * ((2 * (v | 0) + 1) * cols + (u | 0));
  }
}

const HEXAGON = [
  [0, -1],
  [ROOT_3 / 2, -0.5],
  [ROOT_3 / 2, 0.5],
  [0, 1],
  [-ROOT_3 / 2, 0.5],
  [-ROOT_3 / 2, -0.5],
];
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

export function makeLattice(
  shape: CellShape,
  size: number,
  width: number,
  height: number,
): Lattice {
  const isHex = shape === "hex";
  const [across, down] = PERIODS[shape].map((period) => period * size);
  const cols = Math.ceil(width / across) + Number(isHex);
  const rows = isHex ? 2 * Math.ceil(height / down) + 1 : Math.ceil(height / down);
  if (!(size > 0 && cols * rows <= MAX_CELLS)) {
    throw new InputError(
      `cellSizePixels: ${size} gives no grid of at most ${MAX_CELLS} cells. Make it larger.`,
    );
  }
  const centre = (slot: number) => {
    const [col, row] = [slot % cols, Math.floor(slot / cols)];
    return isHex
      ? { x: (col + (row % 2) / 2) * across, y: (row * down) / 2 }
      : { x: (col + 0.5) * size, y: (row + 0.5) * size };
  };
  const lattice: Lattice = {
    shape,
    size,
    width,
    height,
    cols,
    rows,
    centre,
    locate: (x, y, count, slots) =>
      (isHex ? locateHexagons : locateSquares)(lattice, x, y, count, slots),
    corners(slot) {
      const { x, y } = centre(slot);
      return (isHex ? HEXAGON : SQUARE).map(([u, v]) => ({
        x: x + (u * size) / 2,
        y: y + (v * size) / 2,
      }));
    },
  };
  return lattice;
}

export function slotAt(lattice: Lattice, { x, y }: ScreenPoint): number {
  const slot = new Int32Array(1);
  lattice.locate(Float64Array.of(x), Float64Array.of(y), 1, slot);
  return slot[0];
}
