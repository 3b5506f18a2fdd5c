import type { Ramp } from "@ism/glyphmap";
import { rgb } from "d3-color";
import type { Theme } from "../state/theme.js";

/** How values are coloured. `least` and `most` are places on a ramp from light (0) to dark (1). */
export interface Shading {
  /** For what has had nothing. */
  readonly empty: string;
  readonly least: number;
  readonly most: number;
}

interface GlyphColours {
  /** The areas beneath. */
  readonly ground: string;
  readonly card: string;
  readonly rim: string;
  readonly ink: string;
  /** For steps up to the slider's, those of them below zero, and later steps. */
  readonly past: string;
  readonly negative: string;
  readonly future: string;
}

export interface MapColours {
  readonly water: string;
  readonly land: string;
  readonly border: string;
  /** The edges of areas that are not filled. */
  readonly outline: string;
  readonly highlight: string;
  /** Selected entities, here and in the plots; `--selection` in the style sheet is the same. */
  readonly selection: string;
  readonly areas: Shading;
  /** A dot needs more contrast with the land than an area does. */
  readonly points: Shading;
  readonly glyph: GlyphColours;
}

/** In both themes, the most stands out furthest from the land. */
export const mapColours: Record<Theme, MapColours> = {
  light: {
    water: "#e4eaee",
    land: "#f8f8f5",
    border: "#d5d8d6",
    outline: "#7d8c94",
    highlight: "#17232b",
    selection: "#d6217f",
    areas: { empty: "#d9d7d2", least: 0.05, most: 1 },
    points: { empty: "#cbcac6", least: 0.25, most: 1 },
    glyph: {
      ground: "#cfd9db",
      card: "#ffffff",
      rim: "#87939b",
      ink: "#44525c",
      past: "#14707a",
      negative: "#c9701a",
      future: "#bfc9ce",
    },
  },
  dark: {
    water: "#0e1419",
    land: "#1c242b",
    border: "#323d46",
    outline: "#6b7b86",
    highlight: "#ffffff",
    selection: "#ff6fb5",
    areas: { empty: "#39434c", least: 1, most: 0.05 },
    points: { empty: "#47535d", least: 0.9, most: 0 },
    glyph: {
      ground: "#39434c",
      card: "#161d23",
      rim: "#6b7b86",
      ink: "#b9c5cc",
      past: "#5cc2c9",
      negative: "#e9a04f",
      future: "#47535d",
    },
  },
};

/** A share of the way from one colour to another. */
export function mixed(first: string, second: string, share: number): string {
  const [from, to] = [rgb(first), rgb(second)];
  const mix = (channel: "r" | "g" | "b") => (1 - share) * from[channel] + share * to[channel];
  return rgb(mix("r"), mix("g"), mix("b")).formatHex();
}

/**
 * A ramp's colour for a strength from 0 to 1, where its hue carries meaning. On a dark map the pale
 * ends of two ramps would look alike, so colours there grow out of the grey for nothing instead.
 */
export function tint(ramp: Ramp, strength: number, { empty, least, most }: Shading): string {
  return least > most
    ? mixed(empty, ramp(0.4), 0.2 + 0.8 * strength)
    : ramp(least + strength * (most - least));
}

/** A colour most of the way to the land's, for what is outside the selection. */
export const faded = (colour: string, land: string): string => mixed(colour, land, 0.75);
