import type { GlyphLook } from "../figure/look.js";
import type { GlyphLegend } from "../legend/legend.js";
import type { Centre } from "../layout/centres.js";
import type { Glyph } from "../layout/layout.js";
import type { ColourKey } from "../legend/blocks.js";
import type { Geography } from "./geography.js";
import type { ProjectionName } from "./view.js";

export interface GlyphMapOptions extends GlyphLook {
  /** Drawn beneath the glyphs, in the same coordinates. */
  readonly geography?: Geography;
  /** The colour of the feature at an index. Default: the theme's. */
  readonly fill?: (index: number) => string | undefined;
  /** Places to frame, besides the glyphs. Default: the polygons that the glyphs stand on. */
  readonly focus?: readonly Centre[];
  /** Default "equalArea". Unused for a planar layout. */
  readonly projection?: ProjectionName;
  /** Of the figure in pixels, from 480. Default 960. The height follows the map. */
  readonly width?: number;
  /** Pixels, or "fit" to suit the spacing. Default: the layout's size, at the middle of the map. */
  readonly glyphWidth?: number | "fit";
  /** Pixels. Default: in the layout's proportions, or square for a round mark. */
  readonly glyphHeight?: number;
  /** Moves overlapping glyphs apart, with a line back to each one's place. Default false. */
  readonly spread?: boolean;
  /** Text beneath each glyph. */
  readonly label?: (glyph: Glyph) => string;
  readonly title?: string;
  readonly subtitle?: string;
  readonly legend?: GlyphLegend | false;
  /** "inset" puts it over the bottom left corner of the map. Default "outside". */
  readonly legendPosition?: "outside" | "inset";
  readonly colourKey?: ColourKey;
  /** Short paragraphs beside the legend. */
  readonly notes?: readonly string[];
  readonly credits?: readonly string[];
}
