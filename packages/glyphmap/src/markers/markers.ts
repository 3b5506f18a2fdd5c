import { checkDegrees } from "../check.js";
import { ICON_MARGIN, iconOf, type IconOptions } from "../figure/icons.js";
import { glyphPainter } from "../figure/painter.js";
import { pixelSize, type Size } from "../figure/pixel-size.js";
import type { Glyph, GlyphLayout } from "../layout/layout.js";

export interface MarkerOptions extends IconOptions {
  /** Called for a click, and for Enter or Space. It makes the markers reachable by keyboard. */
  readonly onClick?: (glyph: Glyph, event: Event) => void;
}

export interface GlyphMarkers<Marker> {
  /** The library's own markers, in the order of the glyphs. */
  readonly markers: readonly Marker[];
  /** Takes them off the map. */
  remove(): void;
}

/** What glyph markers need of a map library. */
interface MarkerHost<Marker> {
  /** Centres an element on a glyph's place. */
  add(element: HTMLElement, glyph: Glyph): Marker;
  /** Pixels on the flat map at the current zoom. */
  project(x: number, y: number): { x: number; y: number };
  /** Returns a function that stops listening. */
  on(event: "zoom" | "zoomend", listener: () => void): () => void;
}

/** Pixels. A glyph in map units stops growing here, far past any screen's use for it. */
const LARGEST = 4096;

function holderFor(glyph: Glyph, name: string, onClick: MarkerOptions["onClick"]): HTMLElement {
  const element = document.createElement("div");
  element.className = "ism-glyph";
  element.style.lineHeight = "0";
  element.setAttribute("role", onClick ? "button" : "img");
  element.setAttribute("aria-label", name);
  if (onClick) {
    element.tabIndex = 0;
    element.style.cursor = "pointer";
    element.addEventListener("click", (event) => onClick(glyph, event));
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onClick(glyph, event);
    });
  }
  return element;
}

/** Sizes in map units follow the zoom: stretched while it changes, and redrawn when it stops. */
export function addMarkers<Marker extends { remove(): unknown }>(
  host: MarkerHost<Marker>,
  layout: GlyphLayout,
  options: MarkerOptions,
): GlyphMarkers<Marker> {
  if (!layout.planar) checkDegrees(layout.glyphs);
  const painter = glyphPainter(layout, options);
  const sizeOf = ({ x, y }: Glyph): Size =>
    pixelSize(layout, { ...options, square: painter.mark.square }, () => {
      const [a, b] = [-0.5, 0.5].map((side) =>
        host.project(x + side * layout.width, y + side * layout.height),
      );
      const [width, height] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
      const shrink = Math.min(LARGEST / Math.max(width, height), 1);
      return { width: width * shrink, height: height * shrink };
    });

  const parser = new DOMParser();
  const items = layout.glyphs.map((glyph) => ({
    glyph,
    element: holderFor(glyph, painter.nameOf(glyph), options.onClick),
    drawn: { width: NaN, height: NaN },
  }));
  function stretch() {
    for (const { glyph, element, drawn } of items) {
      const size = sizeOf(glyph);
      for (const side of ["width", "height"] as const) {
        const pixels = ((drawn[side] + 2 * ICON_MARGIN) * size[side]) / drawn[side];
        if (Number.isFinite(pixels)) element.firstElementChild!.setAttribute(side, String(pixels));
      }
    }
  }
  function redraw() {
    for (const item of items) {
      const size = sizeOf(item.glyph);
      if (size.width === item.drawn.width && size.height === item.drawn.height) continue;
      const { svg } = iconOf(painter, item.glyph, size);
      item.element.replaceChildren(parser.parseFromString(svg, "image/svg+xml").documentElement);
      item.drawn = size;
    }
  }

  // Drawn before any is added, so that a bad option leaves the map as it was.
  redraw();
  const markers = items.map(({ element, glyph }) => host.add(element, glyph));
  const stops = [host.on("zoom", stretch), host.on("zoomend", redraw)];
  return {
    markers,
    remove() {
      for (const stop of stops) stop();
      for (const marker of markers) marker.remove();
    },
  };
}
