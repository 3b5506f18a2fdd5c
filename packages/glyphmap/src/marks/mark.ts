import { clamp, domainOf, leastGap, offsetIn, withZero, type Domain } from "../domain.js";
import type { Surface } from "../surface/surface.js";

/** A glyph's centre and size in pixels, y down. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The plain values that one glyph shows. A value that is not finite leaves a gap. */
export interface GlyphData {
  readonly values: ArrayLike<number>;
  /** The other end of each value's range, for ribbons and segments. Default: the values. */
  readonly low?: ArrayLike<number>;
  /** Each value's position, ascending. Default 0, 1, 2… */
  readonly at?: ArrayLike<number>;
  /** Give the same domains to glyphs that are to be compared. Default: the glyph's own. */
  readonly xDomain?: Domain;
  readonly yDomain?: Domain;
  /** The distance between neighbouring positions, which sets the width of bars. Default: the least. */
  readonly xStep?: number;
  /** A tooltip for each value, on marks that draw them apart (segments). */
  readonly titles?: readonly string[];
}

export interface MarkStyle {
  readonly colour: string;
  /** For bars and areas below zero. Default: `colour`. */
  readonly negativeColour?: string;
  /** Of fills; lines are opaque. */
  readonly opacity: number;
  /** Pixels. */
  readonly lineWidth: number;
}

/** From data to pixels within one frame. */
export interface GlyphScales {
  readonly xDomain: Domain;
  readonly yDomain: Domain;
  readonly x: (position: number) => number;
  /** Values beyond the domain stop at the frame's edge. */
  readonly y: (value: number) => number;
  /** The x of the value at an index. */
  readonly xAt: (index: number) => number;
  /** Pixels across one value's band; zero unless the mark is banded. */
  readonly band: number;
}

/** All that a mark needs to draw one glyph. */
export interface MarkInput {
  readonly frame: Frame;
  readonly data: GlyphData;
  readonly scales: GlyphScales;
  readonly style: MarkStyle;
}

/** A way to draw values in a frame. Write your own and pass it wherever a mark's name goes. */
export interface Mark {
  draw(surface: Surface, glyph: MarkInput): void;
  /** Each value fills a band, so the first and last sit half a band inside the frame. */
  readonly banded?: boolean;
  /** Lengths stand for values, so the default domain includes zero. */
  readonly fromZero?: boolean;
}

export function glyphScales(mark: Mark, frame: Frame, data: GlyphData): GlyphScales {
  const { values, low, at } = data;
  const xDomain = data.xDomain ?? (at ? domainOf([at]) : [0, Math.max(values.length - 1, 0)]);
  const own = data.yDomain ?? domainOf([values, low]);
  const yDomain = mark.fromZero && !data.yDomain ? withZero(own) : own;
  let band = 0;
  if (mark.banded) {
    const span = xDomain[1] - xDomain[0];
    const step = data.xStep ?? (at ? leastGap(at) : 1);
    band = frame.width / (span > 0 ? span / Math.min(step, span) + 1 : 1);
  }
  const x = (position: number) => frame.x + offsetIn(xDomain, position) * (frame.width - band);
  return {
    xDomain,
    yDomain,
    band,
    x,
    y: (value) => frame.y - clamp(offsetIn(yDomain, value), -0.5, 0.5) * frame.height,
    xAt: (index) => x(at ? at[index] : index),
  };
}
