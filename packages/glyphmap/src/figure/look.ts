import type { Glyph } from "../layout/layout.js";
import type { Series } from "../layout/series.js";
import type { MarkName } from "../marks/draw-glyph.js";
import type { GlyphData, Mark, MarkStyle } from "../marks/mark.js";
import type { ReferenceShape } from "../marks/reference.js";
import type { Theme } from "../style/theme.js";

/** What one glyph shows, for the marks that are not drawn from values. */
export interface GlyphSymbol extends Pick<GlyphData, "text" | "vertices" | "image"> {
  /** In place of the map's mark. */
  readonly mark?: Mark | MarkName;
  /** What it stands for. The legend lists each distinct label. */
  readonly label?: string;
}

/** A reference shape, or a function that styles one from a glyph's own values. */
export type Reference = ReferenceShape | ((glyph: Glyph) => ReferenceShape | undefined);

/** One value, as a tooltip is told of it. */
export interface ValueInfo {
  readonly glyph: Glyph;
  readonly series: Series;
  /** Its place in the series, and in the input. */
  readonly index: number;
  readonly row: number;
}

/** How the glyphs of a layout are drawn: on a static map, on a canvas or as markers. */
export interface GlyphLook {
  /** Default "ribbon". */
  readonly mark?: Mark | MarkName;
  /** Laid over the theme's. `colours` is for the parts of a whole, or else for the series. */
  readonly style?: Partial<MarkStyle>;
  /** The colour of a series. Default: one for each series key if there are several, else the theme's. */
  readonly colour?: (series: Series, glyph: Glyph) => string | undefined;
  readonly symbol?: (glyph: Glyph) => GlyphSymbol;
  /** Makes a pie's or donut's area, or a waffle's filled cells, follow its total. Default false. */
  readonly sizeByTotal?: boolean;
  /** Gives each axis of a star or parallel axes its own domain, for unlike measures. Default false. */
  readonly scaleEachAxis?: boolean;
  /** Default: for marks with axes, unless there are `references`. */
  readonly boxes?: boolean;
  readonly referenceLines?: boolean;
  /** Drawn in order beneath each glyph. */
  readonly references?: readonly Reference[];
  /** Default: the key. */
  readonly tooltip?: (glyph: Glyph) => string;
  /** A tooltip for each value: true gives its position and amount. Default: only for segments. */
  readonly valueTooltip?: boolean | ((value: ValueInfo) => string);
  /** Default `defaultTheme`. */
  readonly theme?: Theme;
}
