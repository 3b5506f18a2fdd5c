import { drawBox, drawGlyph } from "@ism/glyphmap";
import type { Domain, Frame, MarkName, Surface } from "@ism/glyphmap";
import type { Scene } from "../../state/view.js";
import { mapColours } from "../palette.js";

/** Beyond this many steps, bars would be thinner than a pixel. */
const MOST_BARS = 24;

export const FONT = "system-ui, sans-serif";
const NAME_SIZE = 9;

/** A card narrower than this has no room for a name. */
export const LEAST_NAMED_PIXELS = 34;

/** What each step adds, on a scale that may be shared with other glyphs. */
export interface StepSeries {
  readonly values: ArrayLike<number>;
  readonly yDomain: Domain;
}

export const markFor = ({ study }: Scene): MarkName =>
  study.steps.length > MOST_BARS ? "area" : "bars";

/** The whole series faintly, then the steps so far in full colour, as the timeline has them. */
export function seriesLayers({ values, yDomain }: StepSeries, { step, theme }: Scene) {
  const { past, future, negative } = mapColours[theme].glyph;
  const soFar = Array.from(values, (value, index) => (index <= step ? value : NaN));
  const layers = [
    { data: { values, yDomain }, style: { colour: future, opacity: 1, lineWidth: 0.5 } },
    {
      data: { values: soFar, yDomain },
      style: { colour: past, negativeColour: negative, opacity: 1, lineWidth: 0.5 },
    },
  ];
  return step < values.length - 1 ? layers : layers.slice(1);
}

let ruler: OffscreenCanvasRenderingContext2D | undefined;

function shortened(name: string, pixels: number): string {
  const context = (ruler ??= new OffscreenCanvas(1, 1).getContext("2d")!);
  context.font = `${NAME_SIZE}px ${FONT}`;
  if (context.measureText(name).width <= pixels) return name;
  const letters = Array.from(name).slice(0, 40);
  while (letters.length > 1 && context.measureText(`${letters.join("")}…`).width > pixels)
    letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

/** A name with its middle at a point, cut short to fit a width. */
export function drawName(
  surface: Surface,
  name: string,
  { x, y, width }: Omit<Frame, "height">,
  colour: string,
): void {
  const style = { font: FONT, size: NAME_SIZE, colour, align: "middle" } as const;
  surface.text(shortened(name, width), x, y + 0.35 * NAME_SIZE, style);
}

function drawSeries(surface: Surface, frame: Frame, series: StepSeries, scene: Scene): void {
  for (const { data, style } of seriesLayers(series, scene)) {
    drawGlyph(surface, markFor(scene), frame, data, style);
  }
}

/** A series on a card, under its name if there is room. */
export function drawCard(
  surface: Surface,
  frame: Frame,
  series: StepSeries & { readonly name?: string; readonly isHovered?: boolean },
  scene: Scene,
): void {
  const { glyph, highlight } = mapColours[scene.theme];
  const rim = series.isHovered
    ? { stroke: highlight, lineWidth: 1.5 }
    : { stroke: glyph.rim, lineWidth: 0.5 };
  // Where nothing ever happens, a cell's card only says that there are places.
  const isIdle =
    series.name === undefined && !series.isHovered && !Array.from(series.values).some(Boolean);
  const strength = isIdle ? 0.35 : 1;
  // Unnamed cards tile the map, which must show through to say where they are.
  drawBox(surface, frame, {
    fill: glyph.card,
    fillOpacity: series.name === undefined ? 0.5 * strength : 0.92,
    strokeOpacity: strength,
    ...rim,
  });

  if (isIdle) return;

  const { x, y } = frame;
  const [width, height] = [frame.width - 3, frame.height - 3];
  const heading =
    series.name !== undefined && frame.width >= LEAST_NAMED_PIXELS ? NAME_SIZE + 1 : 0;
  if (heading)
    drawName(surface, series.name!, { x, y: y - (height - heading) / 2, width }, glyph.ink);
  drawSeries(surface, { x, y: y + heading / 2, width, height: height - heading }, series, scene);
}
