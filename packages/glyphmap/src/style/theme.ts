import type { MarkStyle } from "../marks/mark.js";
import type { Paint, TextStyle } from "../surface/surface.js";

/** How a glyph map looks. Make your own by spreading one of the two here. */
export interface Theme {
  /** A CSS font family. */
  readonly font: string;
  /** Pixels. */
  readonly fontSize: number;
  /** Multiples of `fontSize`. */
  readonly titleScale: number;
  readonly subtitleScale: number;
  readonly titleAlign: "start" | "middle";
  /** The colours of text, and of the text that matters less. */
  readonly ink: string;
  readonly faintInk: string;
  /** Behind the whole figure, and behind the map. */
  readonly background: Paint;
  readonly panel: Paint;
  readonly land: Paint;
  readonly box: Paint;
  readonly referenceLine: Paint;
  /** From a glyph that had to move, back to its place. */
  readonly leader: Paint;
  readonly mark: MarkStyle;
}

/** ggplot2's unit of line width, in CSS pixels. */
const LINE = 2.85;

/** Black on a transparent ground, after the R package sugarglider. */
export const defaultTheme: Theme = {
  font: "monospace",
  fontSize: 12,
  titleScale: 1.5,
  subtitleScale: 1.3,
  titleAlign: "middle",
  ink: "#000",
  faintInk: "#555",
  background: {},
  panel: {},
  land: { fill: "#e5e5e5", stroke: "#fff", lineWidth: 0.75 },
  box: { fill: "#fff", fillOpacity: 0.5, stroke: "#000", lineWidth: 0.1 * LINE },
  referenceLine: { stroke: "#000", strokeOpacity: 0.5, lineWidth: 0.1 * LINE },
  leader: { stroke: "#000", lineWidth: 0.5 },
  mark: { colour: "#000", opacity: 0.8, lineWidth: 0.5 * LINE },
};

/** Navy glyphs on white cards, for print and reports. */
export const figureTheme: Theme = {
  font: "Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif",
  fontSize: 12,
  titleScale: 1.9,
  subtitleScale: 1.2,
  titleAlign: "start",
  ink: "#1b2733",
  faintInk: "#5a6773",
  background: { fill: "#fff" },
  panel: { fill: "#fafbfc", stroke: "#d3d9de" },
  land: { fill: "#ebeced", stroke: "#33475a", strokeOpacity: 0.6, lineWidth: 0.5 },
  box: { fill: "#fff", fillOpacity: 0.94, stroke: "#7d8b97", lineWidth: 0.5 },
  referenceLine: { stroke: "#7d8b97", lineWidth: 0.5 },
  leader: { stroke: "#3d4a56", lineWidth: 0.6 },
  mark: { colour: "#123f6d", negativeColour: "#c24e00", opacity: 0.9, lineWidth: 0.75 },
};

/** The theme's text at a multiple of its size. */
export const textStyle = (theme: Theme, scale = 1, colour = theme.ink): TextStyle => ({
  font: theme.font,
  size: theme.fontSize * scale,
  colour,
});
