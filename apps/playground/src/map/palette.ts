import type { Theme } from "../state/theme.js";

/** How values are coloured. `least` and `most` are places on a ramp from light (0) to dark (1). */
export interface Shading {
  /** For what has had nothing. */
  readonly empty: string;
  readonly least: number;
  readonly most: number;
}

export interface MapColours {
  readonly water: string;
  readonly land: string;
  readonly border: string;
  /** The edges of areas that are not filled. */
  readonly outline: string;
  readonly highlight: string;
  readonly areas: Shading;
  /** A dot needs more contrast with the land than an area does. */
  readonly points: Shading;
}

/** In both themes, the most stands out furthest from the land. */
export const mapColours: Record<Theme, MapColours> = {
  light: {
    water: "#e4eaee",
    land: "#f8f8f5",
    border: "#d5d8d6",
    outline: "#7d8c94",
    highlight: "#17232b",
    areas: { empty: "#d9d7d2", least: 0.05, most: 1 },
    points: { empty: "#cbcac6", least: 0.25, most: 1 },
  },
  dark: {
    water: "#0e1419",
    land: "#1c242b",
    border: "#323d46",
    outline: "#6b7b86",
    highlight: "#ffffff",
    areas: { empty: "#39434c", least: 1, most: 0.05 },
    points: { empty: "#47535d", least: 0.9, most: 0 },
  },
};
