export type { EffectContext, EffectValue, MapLibreBasemapEffect } from "./basemap-effect.js";
export {
  createMapLibreCustomGlyphLayer,
  createMapLibreGlyphLayer,
  createMapLibreMarkerData,
} from "./glyph.js";
export type { CanvasGlyphController, CanvasGlyphOptions, MapLibreGlyphOptions } from "./glyph.js";
export type { Colour, FeatureColours } from "./gpu/colours.js";
export { createMapLibreGpuMorphLayer } from "./gpu/layer.js";
export type { GpuMorphController, GpuMorphOptions, GpuMorphStyle } from "./gpu/layer.js";
export { createMapLibreMorphLayers } from "./morph.js";
export type { MapLibreMorphController, MapLibreMorphOptions, MorphLayerStyle } from "./morph.js";
