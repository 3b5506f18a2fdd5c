import type { ShapeName } from "@ism/glyphmap";
import type { Pixels, Stage } from "../drawing/stage.js";
import { formOf } from "../glyphs/shapes.js";
import { remember } from "../state/vectors.js";
import { packed } from "../style/colours.js";
import type { Viewport } from "../view/viewport.js";
import type { Points } from "./points.js";

/** The pixels of one shape at one size, as offsets from its centre. */
interface Stamp {
  readonly solid: Int32Array;
  readonly rim: Int32Array;
  readonly rimAlpha: Uint8Array;
  readonly open: boolean;
}

function stampOf(shape: ShapeName, radius: number, lineWidth: number, width: number): Stamp {
  const [form, open] = [formOf(shape), shape.startsWith("o")];
  const within = (r: number, x: number, y: number) => r > 0 && form.touches(r, x, y, x, y);
  const half = lineWidth / 2 / form.core;
  const inked = (x: number, y: number) =>
    open ? within(radius + half, x, y) && !within(radius - half, x, y) : within(radius, x, y);
  const [solid, rim, rimAlpha]: number[][] = [[], [], []];
  const reach = Math.ceil(radius + half);
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      let ninths = 0;
      for (let i = 0; i < 9; i++)
        ninths += +inked(x + ((i % 3) - 1) / 3, y + (Math.floor(i / 3) - 1) / 3);
      if (ninths === 9) solid.push(y * width + x);
      else if (ninths > 0) {
        rim.push(y * width + x);
        rimAlpha.push((255 * ninths) / 9);
      }
    }
  }
  return {
    solid: Int32Array.from(solid),
    rim: Int32Array.from(rim),
    rimAlpha: Uint8Array.from(rimAlpha),
    open,
  };
}

/** Stamps the top point of each pixel. One whose four neighbours have the same stamp adds only itself. */
function stampAll(
  image: Uint32Array,
  top: Int32Array,
  width: number,
  stampFor: (row: number) => Stamp,
  colourOf: (row: number) => number,
): void {
  image.fill(0);
  const like = (pixel: number, stamp: Stamp) => top[pixel] >= 0 && stampFor(top[pixel]) === stamp;
  for (let pixel = 0; pixel < top.length; pixel++) {
    const row = top[pixel];
    if (row < 0) continue;
    const stamp = stampFor(row);
    const colour = colourOf(row);
    const hidden =
      like(pixel - 1, stamp) &&
      like(pixel + 1, stamp) &&
      like(pixel - width, stamp) &&
      like(pixel + width, stamp);
    if (hidden) {
      image[pixel] = colour;
      continue;
    }
    const { solid, rim, rimAlpha } = stamp;
    for (let i = 0; i < solid.length; i++) image[pixel + solid[i]] = colour;
    for (let i = 0; i < rim.length; i++) {
      const alpha = (rimAlpha[i] * (colour >>> 24)) >> 8;
      if (image[pixel + rim[i]] >>> 24 < alpha)
        image[pixel + rim[i]] = (alpha << 24) | (colour & 0xffffff);
    }
  }
  // Later stamps must not hide the points that came before them on the screen, or colours would drift.
  for (let pixel = 0; pixel < top.length; pixel++) {
    if (top[pixel] >= 0 && !stampFor(top[pixel]).open) image[pixel] = colourOf(top[pixel]);
  }
}

/**
 * Many points as two pictures. That of all the points is kept until the view or their look changes,
 * so a brush costs one pass over the selection and the pixels that it covers.
 */
export class PointRaster {
  constructor(private readonly target: NonNullable<Stage["raster"]>) {}

  readonly #buffers = remember((width: number, height: number, count: number) => ({
    pixelOf: new Int32Array(count),
    top: new Int32Array(width * height),
    all: new Uint32Array(width * height),
    chosen: new Uint32Array(width * height),
    stamps: new Map<string, Stamp>(),
  }));

  #base: { inputs: unknown[]; pixels: Pixels } | undefined;

  paint(points: Points, view: Viewport, reach: number, shrink: number): void {
    const { across, up, active, selected, color, glyph, size, theme } = points;
    const { ratio } = this.target;
    const { left, top: upper, right, bottom } = view.box;
    // Points just outside still show; their stamps need as much room again.
    const pad = Math.ceil(reach) + 3;
    const [x0, y0] = [Math.floor(left) - 2 * pad, Math.floor(upper) - 2 * pad];
    const width = Math.ceil((right + 2 * pad - x0) * ratio);
    const height = Math.ceil((bottom + 2 * pad - y0) * ratio);
    const { pixelOf, top, all, chosen, stamps } = this.#buffers(width, height, across.length);

    const forms = glyph.levels.map((name) => formOf(name as ShapeName));
    const made: Stamp[] = [];
    const make = (code: number, halves: number) => {
      const [shape, key] = [glyph.levels[code] as ShapeName, `${glyph.levels[code]} ${halves}`];
      if (!stamps.has(key)) stamps.set(key, stampOf(shape, halves / 2, ratio, width));
      return stamps.get(key)!;
    };
    const ownStamp = (row: number) => {
      const code = glyph.codes[row];
      const halves = Math.round(2 * ratio * shrink * forms[code].radius(size[row]));
      return (made[halves * forms.length + code] ??= make(code, halves));
    };
    const only = this.#uniform(size) && forms.length === 1 ? ownStamp(0) : undefined;
    const stampFor = only ? () => only : ownStamp;

    const { across: h, up: v } = view;
    const inputs = [across, up, active, color, glyph, size, all, shrink, x0, y0];
    inputs.push(h.start, h.scale, h.from, v.start, v.scale, v.from);
    if (!this.#base?.inputs.every((input, i) => input === inputs[i])) {
      const edge = pad * ratio;
      top.fill(-1);
      for (let row = 0; row < pixelOf.length; row++) {
        const x = (h.pixel(across[row]) - x0) * ratio;
        const y = (v.pixel(up[row]) - y0) * ratio;
        const seen = active[row] && x >= edge && x < width - edge && y >= edge && y < height - edge;
        pixelOf[row] = seen ? (y | 0) * width + (x | 0) : 0;
        top[pixelOf[row]] = row;
      }
      top[0] = -1;
      const colours = Int32Array.from(color.levels, (level) => (level ? packed(level) : 0));
      stampAll(all, top, width, stampFor, (row) => colours[color.codes[row]]);
      this.#base = { inputs, pixels: { width, height, data: all } };
    }
    this.target.put(this.#base!.pixels, [x0, y0]);

    if (!selected.includes(1)) return;
    top.fill(-1);
    for (let row = 0; row < selected.length; row++) top[pixelOf[row] * selected[row]] = row;
    top[0] = -1;
    const highlight = packed(theme.selection) | 0;
    stampAll(chosen, top, width, stampFor, () => highlight);
    this.target.put({ width, height, data: chosen }, [x0, y0]);
  }

  readonly #uniform = remember((size: Float64Array) => size.every((value) => value === size[0]));
}
