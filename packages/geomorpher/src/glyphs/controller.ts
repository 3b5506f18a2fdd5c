import { GlyphSource } from "./source.js";
import type { Camera, GlyphGeometry, GlyphOptions, GlyphUpdate, PlacedGlyph } from "./source.js";

interface GlyphState {
  readonly geometry: GlyphGeometry;
  readonly morphFactor: number;
}

export interface GlyphController<Counts> {
  /** Draws again, with any changes. `featureCount` is the number of glyphs. */
  readonly updateGlyphs: (update?: GlyphUpdate) => GlyphState & { readonly featureCount: number };
  /** Removes the glyphs until the next update. */
  readonly clear: () => void;
  readonly getState: () => GlyphState & Counts & { readonly scaleWithZoom: boolean };
  /** Removes the glyphs and all listeners, for good. */
  readonly destroy: () => void;
}

/** Puts glyphs on the screen, in place of those that were there. */
export interface Painter<Result, Counts> {
  /** Returns how many there are. */
  show(glyphs: readonly PlacedGlyph<Result>[]): number;
  counts(shown: number): Counts;
  dispose(): void;
}

export interface ZoomingCamera<MapType> extends Camera<MapType> {
  /** Returns a function that stops listening. */
  afterZoom(listener: () => void): () => void;
}

/** The life of a glyph layer, whichever library and painter it has. */
export async function controlGlyphs<Result, Data, MapType, Counts>(
  options: GlyphOptions<Result, Data, MapType>,
  camera: ZoomingCamera<MapType>,
  createPainter: () => Painter<Result, Counts>,
): Promise<GlyphController<Counts>> {
  const source = new GlyphSource(options, camera);
  await options.morpher?.prepare();
  const { scaleWithZoom = false } = options;
  const painter = createPainter();
  let life: "shown" | "cleared" | "destroyed" = "shown";
  let shown = 0;

  function updateGlyphs(update: GlyphUpdate = {}) {
    if (life !== "destroyed") {
      source.change(update);
      shown = painter.show(source.glyphs());
      life = "shown";
    }
    return { ...source.state, featureCount: shown };
  }
  function clear() {
    if (life === "destroyed") return;
    shown = painter.show([]);
    life = "cleared";
  }
  function destroy() {
    if (life === "destroyed") return;
    clear();
    stopListening?.();
    painter.dispose();
    life = "destroyed";
  }
  function redraw() {
    if (life === "shown") updateGlyphs();
  }
  const stopListening = scaleWithZoom ? camera.afterZoom(redraw) : undefined;
  try {
    updateGlyphs();
  } catch (error) {
    // The caller gets no controller with which to tidy up.
    destroy();
    throw error;
  }
  const getState = () => ({ ...source.state, ...painter.counts(shown), scaleWithZoom });
  return { updateGlyphs, clear, getState, destroy };
}
