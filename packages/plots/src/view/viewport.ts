import type { Bounds, Box, XY } from "./geometry.js";

/** From data to pixels along one side of the plot. */
export class Axis {
  /** Pixels for each data unit; negative up the screen. */
  readonly scale: number;

  constructor(
    readonly start: number,
    readonly span: number,
    readonly from: number,
    to: number,
  ) {
    this.scale = (to - from) / span;
  }

  pixel(value: number): number {
    return this.from + (value - this.start) * this.scale;
  }

  value(pixel: number): number {
    return this.start + (pixel - this.from) / this.scale;
  }
}

/** A range of x and y shown in a box. */
export class Viewport {
  readonly across: Axis;
  readonly up: Axis;
  readonly x: Axis;
  readonly y: Axis;

  constructor(
    readonly box: Box,
    readonly shown: Bounds,
    readonly swapped: boolean,
    /** Whether this is the small picture of everything that the inspector shows. */
    readonly miniature = false,
  ) {
    const [h, v] = this.turn(shown.x, shown.y);
    this.across = new Axis(h[0], h[1] - h[0], box.left, box.right);
    this.up = new Axis(v[0], v[1] - v[0], box.bottom, box.top);
    [this.x, this.y] = this.turn(this.across, this.up);
  }

  /** From x and y to across and up, or back. */
  turn<T>(first: T, second: T): [T, T] {
    return this.swapped ? [second, first] : [first, second];
  }

  toScreen(x: number, y: number): XY {
    return this.turn(this.x.pixel(x), this.y.pixel(y));
  }

  toData([left, top]: XY): XY {
    return this.turn(this.across.value(left), this.up.value(top));
  }
}

/** A range with a margin on each side. A single value gets a range of its own to sit in. */
export function padded([min, max]: readonly [number, number], margin: number): [number, number] {
  if (!(min <= max)) return padded([0, 1], margin);
  const constant = max - min <= Math.abs(min) * 1e-12;
  const room = constant ? Math.max(0.5, Math.abs(min) * 1e-3) : (max - min) * margin;
  return [min - room, max + room];
}
