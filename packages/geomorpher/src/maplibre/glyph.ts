export { createMapLibreCustomGlyphLayer } from "./canvas-glyphs.js";
export type { CanvasGlyphController, CanvasGlyphOptions } from "./canvas-glyphs.js";
export { createMapLibreGlyphLayer, createMapLibreMarkerData } from "./marker-glyphs.js";
export type { MapLibreGlyphOptions } from "./marker-glyphs.js";
