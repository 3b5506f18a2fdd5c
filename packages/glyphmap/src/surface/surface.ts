import type { Bitmap } from "./bitmap.js";

/** Traces an outline in pixels, y down. A canvas context is a pen, and d3's shapes can draw with one. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  rect(x: number, y: number, width: number, height: number): void;
  /** Angles are radians, clockwise from the right. */
  arc(
    x: number,
    y: number,
    radius: number,
    from: number,
    to: number,
    anticlockwise?: boolean,
  ): void;
  closePath(): void;
}

/** CSS colours. What is left out is not painted. */
export interface Paint {
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly strokeOpacity?: number;
  /** Pixels. Default 1. */
  readonly lineWidth?: number;
  /** Pixels of line and gap by turns. Default: solid. */
  readonly dash?: readonly number[];
  /** Makes a ring inside another a hole, whichever way each winds. */
  readonly evenOdd?: boolean;
}

export interface TextStyle {
  /** A CSS font family. */
  readonly font: string;
  /** Pixels. */
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
  /** Default "start". */
  readonly align?: "start" | "middle" | "end";
  /** The colour of a rim that keeps the text legible over a map. */
  readonly halo?: string;
}

export interface Group {
  /** The SVG class. */
  readonly name?: string;
  /** The SVG tooltip. */
  readonly title?: string;
}

/** What marks draw on, so that each is written once for canvas and SVG. */
export interface Surface {
  /** Fills, then strokes, the outline that `trace` draws. Joins are round. */
  shape(trace: (pen: Pen) => void, paint: Paint): void;
  /** One line of plain text, with its baseline at `y`. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  /** Stretches a picture over a rectangle, from its top left corner. */
  image?(image: Bitmap, x: number, y: number, width: number, height: number): void;
  /** Gathers what `draw` draws. A canvas has no groups, and just draws it. */
  group(group: Group, draw: () => void): void;
}

export const HALO_WIDTH = 2.5;

/** Traces a straight line. */
export const straight = (x0: number, y0: number, x1: number, y1: number) => (pen: Pen) => {
  pen.moveTo(x0, y0);
  pen.lineTo(x1, y1);
};
