import type { Centre } from "../layout/centres.js";
import type { Glyph } from "../layout/layout.js";
import type { GlyphKey } from "../layout/places.js";
import type { Series } from "../layout/series.js";
import type { ColourKey } from "../legend/blocks.js";
import type { MarkName } from "../marks/draw-glyph.js";
import type { Mark } from "../marks/mark.js";
import type { Theme } from "../style/theme.js";
import type { Geography } from "./geography.js";
import type { ProjectionName } from "./view.js";

export interface GlyphLegend {
  /** The glyph to enlarge. Default: the first. */
  readonly key?: GlyphKey;
  /** What the values are, with their unit. */
  readonly title?: string;
  /** Default: the glyph's key. */
  readonly caption?: string;
  readonly xLabel?: (position: number) => string;
  readonly yLabel?: (value: number) => string;
}

export interface GlyphMapOptions {
  /** Default "ribbon". */
  readonly mark?: Mark | MarkName;
  /** Drawn beneath the glyphs, in the same coordinates. */
  readonly geography?: Geography;
  /** The colour of the feature at an index. Default: the theme's. */
  readonly fill?: (index: number) => string | undefined;
  /** The colour of a series. Default: the theme's. */
  readonly colour?: (series: Series, glyph: Glyph) => string | undefined;
  /** Places to frame, besides the glyphs. Default: the polygons that the glyphs stand on. */
  readonly focus?: readonly Centre[];
  /** Default "equalArea". Unused for a planar layout. */
  readonly projection?: ProjectionName;
  /** Of the figure in pixels, from 480. Default 960. The height follows the map. */
  readonly width?: number;
  /** Pixels, or "fit" to suit the spacing. Default: the layout's size, at the middle of the map. */
  readonly glyphWidth?: number | "fit";
  /** Moves overlapping glyphs apart, with a line back to each one's place. Default false. */
  readonly spread?: boolean;
  /** Both default to true. */
  readonly boxes?: boolean;
  readonly referenceLines?: boolean;
  /** Text beneath each glyph. */
  readonly label?: (glyph: Glyph) => string;
  /** Default: the key. */
  readonly tooltip?: (glyph: Glyph) => string;
  readonly title?: string;
  readonly subtitle?: string;
  readonly legend?: GlyphLegend | false;
  readonly colourKey?: ColourKey;
  /** Short paragraphs beside the legend. */
  readonly notes?: readonly string[];
  readonly credits?: readonly string[];
  /** Default `defaultTheme`. */
  readonly theme?: Theme;
}
