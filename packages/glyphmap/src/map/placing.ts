import { clamp } from "@ism/core";
import { longitudeNear } from "@ism/geo";
import { pixelSize } from "../figure/pixel-size.js";
import { nearestGaps, type Centre } from "../layout/centres.js";
import type { GlyphLayout } from "../layout/layout.js";
import { GOLDEN_RATIO } from "../layout/size.js";
import { spreadGlyphs } from "../layout/spread.js";
import type { Frame } from "../marks/mark.js";
import type { View } from "./view.js";

/** A glyph's frame, and the place it belongs to. */
export interface Placed extends Frame {
  readonly home: Centre;
}

interface Placing {
  readonly glyphWidth?: number | "fit";
  readonly glyphHeight?: number;
  readonly square?: boolean;
  readonly spread: boolean;
  /** Pixels kept free under each glyph, and the least width of that room. */
  readonly labelHeight: number;
  readonly labelWidth: number;
}

const GAP = 2;

/** About the usual distance between neighbours, so that most glyphs can stay where they belong. */
function fittingWidth(
  homes: Centre[],
  { panel: [left, top, right, bottom] }: View,
  square?: boolean,
): number {
  const usual = nearestGaps(homes).sort()[homes.length >> 1];
  const aspect = square ? 1 : GOLDEN_RATIO;
  const share = Math.sqrt((0.25 * (right - left) * (bottom - top) * aspect) / homes.length);
  return Math.round(
    clamp(Math.min(share, Math.max(usual * 0.95, share / 2.2)), 10, square ? 72 : 104),
  );
}

export function placeGlyphs(layout: GlyphLayout, view: View, placing: Placing): Placed[] {
  const homes = layout.glyphs.map((glyph) => {
    const [x, y] = view.project([longitudeNear(glyph.x, view.meridian ?? glyph.x), glyph.y]);
    // Spreading would magnify a last-bit difference between engines.
    return { x: Math.round(x * 64) / 64, y: Math.round(y * 64) / 64 };
  });
  const [x, y] = view.middle;
  const across = (dx: number, dy: number, axis: number) =>
    Math.abs(
      view.project([x + dx / 2, y + dy / 2])[axis] - view.project([x - dx / 2, y - dy / 2])[axis],
    );
  const { width, height } = pixelSize(
    layout,
    {
      ...placing,
      glyphWidth:
        placing.glyphWidth === "fit"
          ? fittingWidth(homes, view, placing.square)
          : placing.glyphWidth,
    },
    () => ({
      width: Math.round(across(layout.width, 0, 0) * 64) / 64,
      height: Math.round(across(0, layout.height, 1) * 64) / 64,
    }),
  );
  const below = placing.labelHeight;
  const room = { width: Math.max(width, placing.labelWidth) + GAP, height: height + below + GAP };
  const centres = placing.spread
    ? spreadGlyphs(
        homes.map((home) => ({ x: home.x, y: home.y + below / 2 })),
        { ...room, within: view.panel },
      ).map((centre) => ({ x: centre.x, y: centre.y - below / 2 }))
    : homes;
  return centres.map((centre, i) => ({ ...centre, width, height, home: homes[i] }));
}
