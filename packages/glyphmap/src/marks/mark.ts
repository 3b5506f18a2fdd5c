import { clamp } from "@ism/core";
import { domainOf, leastGap, offsetIn, withZero, type Domain } from "../domain.js";
import { stackEnds } from "./stack.js";
import type { Ramp } from "../style/colours.js";
import type { Bitmap } from "../surface/bitmap.js";
import type { Surface } from "../surface/surface.js";

/** A glyph's centre and size in pixels, y down. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A bitmap, or a function that draws a picture in a frame. Only the ratio of its sides matters. */
export type GlyphImage =
  | Bitmap
  | { readonly width: number; readonly height: number; draw(surface: Surface, frame: Frame): void };

/** The plain values that one glyph shows. A value that is not finite leaves a gap. */
export interface GlyphData {
  readonly values: ArrayLike<number>;
  /** Series to stack, the lowest first. `values` then defaults to their totals. */
  readonly layers?: readonly ArrayLike<number>[];
  /** The other end of each value's range, for ribbons and segments. Default: the values. */
  readonly low?: ArrayLike<number>;
  /** The top of each range, for point ranges. Default: the values. */
  readonly high?: ArrayLike<number>;
  /** Each value's position, ascending. Default 0, 1, 2… */
  readonly at?: ArrayLike<number>;
  /** Give the same domains to glyphs that are to be compared. Default: the glyph's own. */
  readonly xDomain?: Domain;
  readonly yDomain?: Domain;
  /** A domain for each value, for stars and parallel axes of unlike measures. Default: `yDomain`. */
  readonly domains?: readonly Domain[];
  /** The total at which a pie, donut, bubble or waffle is full size. Default: the glyph's own. */
  readonly fullTotal?: number;
  /** The distance between neighbouring positions, which sets the width of bars. Default: the least. */
  readonly xStep?: number;
  /** A tooltip for each value, on marks that draw them apart (bars, segments, slices…). */
  readonly titles?: readonly string[];
  /** Likewise for each layer. */
  readonly layerTitles?: readonly (readonly string[])[];
  /** For the text mark; it may have several lines. Default: the total of the values. */
  readonly text?: string;
  /** For the polygon mark: corners from -1 to 1, y down. */
  readonly vertices?: readonly (readonly [x: number, y: number])[];
  /** For the image mark. */
  readonly image?: GlyphImage;
}

export interface MarkStyle {
  readonly colour: string;
  /** For bars and areas below zero. Default: `colour`. */
  readonly negativeColour?: string;
  /** Of fills; lines are opaque. */
  readonly opacity: number;
  /** Pixels. */
  readonly lineWidth: number;
  /** Pixels of line and gap by turns. Default: solid. */
  readonly dash?: readonly number[];
  /** Inside a ribbon, area, star or polygon. Default: `colour`. */
  readonly fill?: string;
  /** One for each value or layer, repeating. Default: `colour`, or the palette for parts of a whole. */
  readonly colours?: readonly string[];
  /** For heat. Default `palettes.sequential`. */
  readonly ramp?: Ramp;
  /** Around slices (default white) and the shapes whose names start with "c" (default black). */
  readonly outline?: string;
  /** Whether stars, polygons and a point range's point (default true) or parallel axes (false) are filled. */
  readonly filled?: boolean;
  /** Colours for the axes of a star or parallel axes, and the circle or box round them. Default: none. */
  readonly axes?: string;
  readonly enclosing?: string;
  /** Pixels, for points and point ranges. Default: to suit the frame. */
  readonly pointRadius?: number;
  /** A donut's hole as a share of its radius. Default 0.55. */
  readonly hole?: number;
  /** Radians clockwise from the top. Default 0 and clockwise; a star goes anticlockwise from the right. */
  readonly startAngle?: number;
  readonly anticlockwise?: boolean;
  /** A waffle's columns and rows. Default 10 by 10. */
  readonly cells?: readonly [columns: number, rows: number];
  /** For text. Default: sans-serif, as large as fits the frame. */
  readonly font?: string;
  readonly fontSize?: number;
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
  /** It stacks `layers`, so a map gives it all of a glyph's series at once. */
  readonly stacks?: boolean;
  /** It fills a square, so a map gives it one. */
  readonly square?: boolean;
  /** What explains it: x and y axes (the default), spokes, a key of parts, a ramp, sizes, or nothing. */
  readonly legend?: "axes" | "spokes" | "parts" | "ramp" | "sizes" | "none";
  /** For a legend of spokes: the share of the radius at which a value lies. */
  readonly reach?: (value: number, domain: Domain) => number;
  /** For a legend of spokes: a pen's angle for the value at an index. */
  readonly angleOf?: (index: number, glyph: MarkInput) => number;
}

export function glyphScales(mark: Mark, frame: Frame, data: GlyphData): GlyphScales {
  const { values, low, high, layers, at } = data;
  const xDomain = data.xDomain ?? (at ? domainOf([at]) : [0, Math.max(values.length - 1, 0)]);
  const own =
    data.yDomain ?? domainOf(mark.stacks && layers ? stackEnds(layers) : [values, low, high]);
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
