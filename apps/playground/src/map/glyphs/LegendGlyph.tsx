import { canvasSurface, drawLegendGlyph, figureTheme } from "@ism/glyphmap";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sharedScale } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import { mapColours } from "../palette.js";
import { FONT, markFor, seriesLayers } from "./card.js";
import type { StepSeries } from "./card.js";

const [WIDTH, HEIGHT] = [146, 82];
const PLOT = { x: 84, y: 35, width: 96, height: 58 };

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
    const size = { width: WIDTH * devicePixelRatio, height: HEIGHT * devicePixelRatio };
    const context = Object.assign(canvas.current!, size).getContext("2d")!;
    context.scale(devicePixelRatio, devicePixelRatio);
    const { card, rim, ink } = mapColours[scene.theme].glyph;
    const layers = seriesLayers(glyph, scene);
    const series = layers.map(({ data }) => data);
    drawLegendGlyph(canvasSurface(context), markFor(scene), PLOT, series, {
      xLabel: (step) => scene.study.steps[step] ?? "",
      style: (index) => layers[index].style,
      theme: { ...figureTheme, font: FONT, faintInk: ink, box: { fill: card, stroke: rim } },
    });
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
