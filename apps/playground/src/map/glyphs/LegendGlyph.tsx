import { canvasSurface, drawLegendGlyph, figureTheme } from "@ism/glyphmap";
import type { Surface } from "@ism/glyphmap";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sharedScale } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { mapColours } from "../palette.js";
import { FONT, markFor, seriesLayers } from "./card.js";
import type { StepSeries } from "./card.js";

export const LEGEND_GLYPH = { width: 132, height: 72 };
const PLOT = { x: 78, y: 30, width: 86, height: 48 };

/** A series with axes, from the top left corner of a box of the size `LEGEND_GLYPH`. */
export function drawLegendSeries(
  surface: Surface,
  { x, y }: { x: number; y: number },
  glyph: StepSeries,
  scene: Scene,
): void {
  const { card, rim, ink } = mapColours[scene.theme].glyph;
  const layers = seriesLayers(glyph, scene);
  const series = layers.map(({ data }) => data);
  drawLegendGlyph(surface, markFor(scene), { ...PLOT, x: x + PLOT.x, y: y + PLOT.y }, series, {
    xLabel: (step) => scene.study.steps[step] ?? "",
    style: (index) => layers[index].style,
    theme: { ...figureTheme, font: FONT, faintInk: ink, box: { fill: card, stroke: rim } },
  });
}

/** One of the map's glyphs, enlarged and with axes, and the choice of their scale. */
export function LegendGlyph({
  glyph,
  scene,
}: {
  glyph: StepSeries & { name: string };
  scene: Scene;
}) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const { width, height } = LEGEND_GLYPH;
    const size = { width: width * devicePixelRatio, height: height * devicePixelRatio };
    const context = Object.assign(canvas.current!, size).getContext("2d")!;
    context.scale(devicePixelRatio, devicePixelRatio);
    drawLegendSeries(canvasSurface(context), { x: 0, y: 0 }, glyph, scene);
  });
  return (
    <div class="legend-glyph">
      <canvas ref={canvas} role="img" aria-label={`A glyph with axes: ${glyph.name}`} />
      <span class="quiet">{glyph.name}</span>
      <label>
        <input
          type="checkbox"
          checked={sharedScale.value}
          onChange={({ currentTarget }) => (sharedScale.value = currentTarget.checked)}
        />
        One scale for all
      </label>
    </div>
  );
}
