import { InputError } from "@ism/core";
import { rgb } from "d3-color";

/** A CSS colour: a name, hex, or `rgb()` or `hsl()` with commas. Null or undefined is no colour. */
export type Colour = string | null | undefined;

/** One colour for all, one for each of the morph's `ids` in order, or a function of the id. */
export type FeatureColours = string | readonly Colour[] | ((id: string, index: number) => Colour);

/** Red, green, blue and opacity, each 0 to 255. */
export function channelsOf(colour: Colour, owner: string): number[] {
  if (colour == null) return [0, 0, 0, 0];
  const parsed = rgb(colour);
  if (parsed.opacity === 0) return [0, 0, 0, 0];
  if (Number.isNaN(parsed.r)) {
    throw new InputError(
      `Cannot read the colour "${colour}" of ${owner}. Use a name, "#rrggbb" or "rgba(r, g, b, a)".`,
    );
  }
  const { r, g, b, opacity } = parsed.clamp();
  return [r, g, b, Math.round(255 * opacity)];
}

export function packColours(colours: FeatureColours, ids: readonly string[]): Uint8Array {
  if (typeof colours === "object" && colours.length !== ids.length) {
    throw new InputError(`Give one colour for each feature: ${ids.length}, not ${colours.length}.`);
  }
  const packed = new Uint8Array(4 * ids.length);
  const known = new Map<Colour, number[]>();
  ids.forEach((id, index) => {
    let colour: Colour;
    if (typeof colours === "function") colour = colours(id, index);
    else colour = typeof colours === "string" ? colours : colours[index];
    if (!known.has(colour)) known.set(colour, channelsOf(colour, `feature "${id}"`));
    packed.set(known.get(colour)!, 4 * index);
  });
  return packed;
}
