import { InputError } from "@ism/core";
import { svgSurface } from "@ism/glyphmap";
import { escapeHtml } from "./escape.js";
import { drawMark } from "./mark.js";
import type { MarkGlyph } from "./mark.js";

type Pair = readonly [number, number];
type Options = Readonly<Record<string, unknown>>;

export interface MarkerGlyph extends MarkGlyph {
  /** Trusted markup: pass text from data through `escapeHtml`. */
  readonly html?: string | Element;
  readonly element?: Element;
  /** One class or several. Default "geomorpher-glyph". */
  readonly className?: string;
  /** Pixels. Default: an element's own size if it states one, else 48 by 48. */
  readonly iconSize?: readonly number[];
  /** The pixel that lies on the centroid. Default: the middle. */
  readonly iconAnchor?: readonly number[];
  /** For the library's marker. `interactive: true` lets it take pointer events. */
  readonly markerOptions?: Options;
  /** Leaflet only. */
  readonly pane?: string;
  readonly divIconOptions?: Options;
  /** A ready Leaflet icon, which replaces all the above but `pane` and `markerOptions`. */
  readonly icon?: object;
}

/** What a marker layer's `drawGlyph` returns: markup, an image's data URL, an element, or nothing. */
export type GlyphResult = MarkerGlyph | string | Element | null | undefined | false;

export interface NormalizedGlyph {
  readonly html: string;
  readonly element: HTMLElement | undefined;
  readonly className: string;
  readonly iconSize: Pair;
  readonly iconAnchor: Pair;
  readonly markerOptions: Options;
  readonly pane: string | undefined;
  readonly divIconOptions: Options;
  readonly icon: object | undefined;
}

const SIZE = 48;

const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | undefined)?.nodeType === 1;

function statedSize(element: HTMLElement | undefined, side: "width" | "height"): number {
  const stated = element?.style[side] || element?.getAttribute(side) || "";
  return /^[\d.]+(px)?$/.test(stated) ? parseFloat(stated) : SIZE;
}

function markupOf(glyph: MarkerGlyph, [width, height]: Pair): string {
  if (glyph.mark) {
    const surface = svgSurface({ width, height });
    drawMark(surface, glyph, { x: width / 2, y: height / 2, width, height });
    return surface.toString();
  }
  const html = isElement(glyph.html) ? "" : String((glyph.html ?? "") as string);
  if (!html.startsWith("data:image/")) return html;
  return `<img alt="" src="${escapeHtml(html)}" style="width:100%;height:100%;object-fit:contain">`;
}

/** Any result of `drawGlyph` with its defaults filled in; null if it asks for no glyph. */
export function normalizeRawGlyphResult({
  result,
  pane,
}: {
  readonly result: GlyphResult;
  readonly pane?: string;
}): NormalizedGlyph | null {
  if (!result) return null;
  if (typeof result !== "string" && typeof result !== "object") {
    throw new InputError(
      `drawGlyph gave a ${typeof result}. Return markup, an element or an object.`,
    );
  }
  const glyph = (
    typeof result === "string" || isElement(result) ? { html: result } : result
  ) as MarkerGlyph;
  const element = [glyph.element, glyph.html].find(isElement);
  const [width = statedSize(element, "width"), height = statedSize(element, "height")] =
    glyph.iconSize ?? [];
  const [x = width / 2, y = height / 2] = glyph.iconAnchor ?? [];
  return {
    html: markupOf(glyph, [width, height]),
    element,
    className: glyph.className ?? "geomorpher-glyph",
    iconSize: [width, height],
    iconAnchor: [x, y],
    markerOptions: glyph.markerOptions ?? {},
    pane: glyph.pane ?? pane,
    divIconOptions: glyph.divIconOptions ?? {},
    icon: glyph.icon,
  };
}

export function sameOptions(a: Options, b: Options): boolean {
  const same = (p: unknown, q: unknown) =>
    p === q || (Array.isArray(p) && Array.isArray(q) && String(p) === String(q));
  return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}

/** Whether a marker that shows one can show the other untouched. */
export function looksSame(a: NormalizedGlyph, b: NormalizedGlyph): boolean {
  const plain = { markerOptions: null, divIconOptions: null };
  return (
    sameOptions({ ...a, ...plain }, { ...b, ...plain }) &&
    sameOptions(a.divIconOptions, b.divIconOptions)
  );
}
