export type { LeafletBasemapEffect } from "./basemap-effect.js";
export { createLeafletGlyphLayer, createLeafletIcon } from "./glyph.js";
export type { LeafletGlyphController, LeafletGlyphOptions } from "./glyph.js";
export { createLeafletMorphLayers } from "./morph.js";
export type { LeafletMorphController, LeafletMorphOptions } from "./morph.js";
