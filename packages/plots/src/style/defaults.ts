import { figureTheme } from "@ism/glyphmap";
import type { ColourList } from "./colours.js";

/** How displays look. Make your own by spreading one of `plotThemes`. */
export interface PlotTheme {
  /** The defaults of the states with these names. */
  readonly background: string;
  readonly foreground: string;
  readonly guidesBackground: string;
  readonly guidelines: string;
  /** Selected points, bars and curves. */
  readonly selection: string;
  /** The brush, sweep and lasso, and the handles that resize. */
  readonly brush: string;
  readonly handle: string;
  /** CSS font families. */
  readonly font: string;
  readonly titleFont: string;
  /** Pixels. */
  readonly fontSize: number;
  readonly titleSize: number;
}

const light: PlotTheme = {
  background: "#ffffff",
  foreground: "#000000",
  guidesBackground: "#ebebeb",
  guidelines: "#ffffff",
  selection: "#ff00ff",
  brush: "#4d5966",
  handle: "#808b96",
  font: figureTheme.font,
  titleFont: figureTheme.font,
  fontSize: 12,
  titleSize: 16,
};

export const plotThemes: { readonly light: PlotTheme; readonly dark: PlotTheme } = {
  light,
  dark: {
    ...light,
    background: "#14191f",
    foreground: "#dde3e9",
    guidesBackground: "#1f262e",
    guidelines: "#333d48",
    selection: "#ff5cf0",
    brush: "#c3ccd5",
    handle: "#98a4b0",
  },
};

/** What new displays start with. */
export interface PlotDefaults {
  theme: PlotTheme;
  color: string;
  glyph: string;
  size: number;
  linewidth: number;
  colorList: ColourList;
}

export const defaults: PlotDefaults = {
  theme: light,
  color: "#999999",
  glyph: "ccircle",
  size: 4,
  linewidth: 1,
  colorList: "loon",
};
