export { longitudeNear } from "@ism/geo";
export type { Domain } from "./domain.js";
export { glyphIcons } from "./figure/icons.js";
export type { GlyphIcon, IconOptions } from "./figure/icons.js";
export type { GlyphLook, GlyphSymbol, Reference, ValueInfo } from "./figure/look.js";
export { glyphDrawer } from "./figure/painter.js";
export type { Centre } from "./layout/centres.js";
export type { Channel } from "./layout/channel.js";
export type { LayoutOptions } from "./layout/options.js";
export type { ValueScale } from "./layout/scale.js";
export { layoutGlyphs } from "./layout/layout.js";
export type { Glyph, GlyphLayout, GlyphPoint } from "./layout/layout.js";
export type { GlyphKey } from "./layout/places.js";
export type { Aggregate, Series, Statistic } from "./layout/series.js";
export { px, rel } from "./layout/size.js";
export type { GlyphSize } from "./layout/size.js";
export { spreadGlyphs } from "./layout/spread.js";
export type { SpreadOptions } from "./layout/spread.js";
export type { ColourKey } from "./legend/blocks.js";
export { glyphLegendSvg } from "./legend/legend.js";
export type { GlyphLegend } from "./legend/legend.js";
export { drawLegendGlyph } from "./legend/legend-glyph.js";
export type { LegendGlyphOptions } from "./legend/legend-glyph.js";
export { middleMeridian } from "./map/framing.js";
export type { Geography } from "./map/geography.js";
export { glyphMapSvg } from "./map/glyph-map.js";
export type { GlyphMapOptions } from "./map/options.js";
export { mapSheetSvg } from "./map/sheet.js";
export type { MapPanel, MapSheetOptions, PanelPainter } from "./map/sheet.js";
export type { ProjectionName } from "./map/view.js";
export { drawGlyph, marks } from "./marks/draw-glyph.js";
export type { MarkName } from "./marks/draw-glyph.js";
export type {
  Frame,
  GlyphData,
  GlyphImage,
  GlyphScales,
  Mark,
  MarkInput,
  MarkStyle,
} from "./marks/mark.js";
export { pointGlyphSize } from "./marks/point-size.js";
export { shapeNames } from "./marks/shapes.js";
export type { ShapeName } from "./marks/shapes.js";
export { drawBox, drawReference, drawReferenceLine } from "./marks/reference.js";
export type { ReferenceShape } from "./marks/reference.js";
export { categoryColour, colourClasses, palettes } from "./style/colours.js";
export type { ColourClasses, ColourClassOptions, Ramp } from "./style/colours.js";
export { numberLabel } from "./style/labels.js";
export type { NumberLabelOptions } from "./style/labels.js";
export { defaultTheme, figureTheme } from "./style/theme.js";
export type { Theme } from "./style/theme.js";
export { loadImage } from "./surface/bitmap.js";
export type { Bitmap } from "./surface/bitmap.js";
export { canvasSurface } from "./surface/canvas.js";
export type { Group, Paint, Pen, Surface, TextStyle } from "./surface/surface.js";
export { svgSurface } from "./surface/svg.js";
export type { SvgOptions, SvgSurface } from "./surface/svg.js";
