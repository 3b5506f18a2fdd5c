// Loaded on demand. Naming what is used keeps the rest of the package out of the download.
export { blend } from "@ism/geomorpher";
export {
  createMapLibreCustomGlyphLayer,
  createMapLibreGpuMorphLayer,
} from "@ism/geomorpher/maplibre";
