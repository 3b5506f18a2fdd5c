import type { LonLat } from "@ism/geo";
import type { Painter } from "./controller.js";
import { looksSame, normalizeRawGlyphResult } from "./normalize.js";
import type { GlyphResult, NormalizedGlyph } from "./normalize.js";

export interface MarkerCounts {
  readonly markerCount: number;
}

/** One library's markers. */
export interface MarkerKit<Marker> {
  create(glyph: NormalizedGlyph, position: LonLat): Marker;
  /** Whether a marker made for one glyph can be changed to show the other. */
  canReuse(before: NormalizedGlyph, glyph: NormalizedGlyph): boolean;
  update(marker: Marker, glyph: NormalizedGlyph, position: LonLat, before: NormalizedGlyph): void;
  restyle(marker: Marker, glyph: NormalizedGlyph, before: NormalizedGlyph): void;
  remove(marker: Marker): void;
}

/** Keeps one marker for each feature, and touches its content only when that has changed. */
export function markerPainter<Marker>(
  kit: MarkerKit<Marker>,
  { markerOptions, pane }: Partial<Pick<NormalizedGlyph, "markerOptions" | "pane">>,
): Painter<GlyphResult, MarkerCounts> {
  const markers = new Map<string, { marker: Marker; glyph: NormalizedGlyph }>();
  return {
    show(placed) {
      const wanted = new Map<string, { glyph: NormalizedGlyph; position: LonLat }>();
      const repeats = new Map<string, number>();
      for (const { id, position, result } of placed) {
        const own = normalizeRawGlyphResult({ result, pane });
        if (!own) continue;
        // Features from a provider may share an id, and each still gets its glyph.
        repeats.set(id, (repeats.get(id) ?? 0) + 1);
        const glyph = { ...own, markerOptions: { ...markerOptions, ...own.markerOptions } };
        wanted.set(`${repeats.get(id)} ${id}`, { glyph, position });
      }
      for (const [key, { marker, glyph }] of markers) {
        const next = wanted.get(key);
        if (next && kit.canReuse(glyph, next.glyph)) continue;
        kit.remove(marker);
        markers.delete(key);
      }
      for (const [key, { glyph, position }] of wanted) {
        const old = markers.get(key);
        if (old && !looksSame(old.glyph, glyph)) kit.restyle(old.marker, glyph, old.glyph);
        if (old) kit.update(old.marker, glyph, position, old.glyph);
        markers.set(key, { marker: old?.marker ?? kit.create(glyph, position), glyph });
      }
      return markers.size;
    },
    counts: (markerCount) => ({ markerCount }),
    dispose: () => markers.clear(),
  };
}
