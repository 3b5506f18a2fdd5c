export type { Aggregation, AggregationKind } from "./enrichment/aggregations.js";
export type { CanvasGlyph } from "./glyphs/canvas.js";
export type { GlyphController } from "./glyphs/controller.js";
export { escapeHtml } from "./glyphs/escape.js";
export { normalizeRawGlyphResult } from "./glyphs/normalize.js";
export type { GlyphResult, MarkerGlyph, NormalizedGlyph } from "./glyphs/normalize.js";
export type { FeatureBounds, GlyphContext, GlyphGeometry, GlyphUpdate } from "./glyphs/source.js";
export { normalizeCartogramInput } from "./input/cartogram.js";
export type { CartogramInput } from "./input/cartogram.js";
export { parseCSV } from "./input/csv.js";
export type { CsvOptions } from "./input/csv.js";
export { createGridCartogramFeatureCollection } from "./input/grid.js";
export type { GridInput, GridOptions } from "./input/grid-options.js";
export {
  createProj4Projection,
  isLikelyWGS84,
  OSGBProjection,
  WebMercatorProjection,
  WGS84Projection,
} from "./input/projection.js";
export type { Projection } from "./input/projection.js";
export { geoMorpher } from "./legacy.js";
export { blend } from "./morph/arrays.js";
export type { Blendable, MorphArrays } from "./morph/arrays.js";
export { flattenPositions } from "./morph/geometry.js";
export { GeoMorpher } from "./morpher.js";
export type {
  GeoMorpherOptions,
  KeyData,
  MorphCollection,
  MorphFeature,
  Unmatched,
} from "./options.js";

// The adapters are handed their map library and import none, so they are safe here too.
export {
  createLeafletGlyphLayer,
  createLeafletIcon,
  createLeafletMorphLayers,
} from "./leaflet/index.js";
export {
  createMapLibreCustomGlyphLayer,
  createMapLibreGlyphLayer,
  createMapLibreGlyphLayer as createGlyphLayer,
  createMapLibreGpuMorphLayer,
  createMapLibreMarkerData,
  createMapLibreMorphLayers,
  createMapLibreMorphLayers as createMorphLayers,
} from "./maplibre/index.js";
