import type { TextStyle } from "@ism/glyphmap";
import type { Size, XY } from "../view/geometry.js";
import type { Tick } from "../view/ticks.js";
import type { Viewport } from "../view/viewport.js";
import { fitted, label, polylines, type Stage } from "./stage.js";

export interface Scale {
  readonly ticks: readonly Tick[];
  /** Whether the labels along the bottom stand on end. */
  readonly turned?: boolean;
}

const TICK = 4;
const NUMBER = /^[\d−.,e+-]+(?:k|M|bn)?$/;

export function drawGuides(stage: Stage, view: Viewport, scales: Scale[], stroke: string): void {
  const { left, top, right, bottom } = view.box;
  const line = (side: number, value: number): XY[] => {
    const at = Math.round((side ? view.up : view.across).pixel(value)) + 0.5;
    return side
      ? [
          [left, at],
          [right, at],
        ]
      : [
          [at, top],
          [at, bottom],
        ];
  };
  scales.forEach(({ ticks }, side) => {
    const half = ticks.length > 1 ? (ticks[1].value - ticks[0].value) / 2 : NaN;
    const minor = ticks.flatMap(({ value }, i) => {
      const after = i + 1 < ticks.length ? (value + ticks[i + 1].value) / 2 : value + half;
      return i ? [after] : [value - half, after];
    });
    stage.shape(polylines(minor.map((value) => line(side, value))), { stroke, lineWidth: 0.5 });
    stage.shape(polylines(ticks.map(({ value }) => line(side, value))), { stroke });
  });
}

/** `room` is the depth in pixels that labels may take below and to the left. */
export function drawScales(
  stage: Stage,
  view: Viewport,
  scales: Scale[],
  room: XY,
  text: TextStyle,
) {
  const { left, right, bottom } = view.box;
  const style = { ...text, size: text.size - 1 };
  const [{ ticks, turned }, up] = scales;
  const marks: XY[][] = [];
  const gap =
    ticks.length > 1 ? (ticks[1].value - ticks[0].value) * view.across.scale : right - left;
  const longest = Math.max(...ticks.map((tick) => tick.label.length)) * 0.58 * style.size;
  const numbers = ticks.every((tick) => NUMBER.test(tick.label));
  const every = numbers && !turned ? Math.ceil((longest + 4) / gap) : 1;
  ticks.forEach(({ value, label: words }, i) => {
    const x = view.across.pixel(value);
    marks.push([
      [x, bottom],
      [x, bottom + TICK],
    ]);
    if (turned) {
      label(
        stage,
        fitted(words, style.size, room[0]),
        [x, bottom + 7],
        { ...style, align: "end" },
        90,
      );
    } else if (i % every === 0) {
      const shown = numbers ? words : fitted(words, style.size, gap);
      label(stage, shown, [x, bottom + 7 + style.size / 2], { ...style, align: "middle" });
    }
  });
  for (const { value, label: words } of up.ticks) {
    const y = view.up.pixel(value);
    marks.push([
      [left - TICK, y],
      [left, y],
    ]);
    const shown = NUMBER.test(words) ? words : fitted(words, style.size, room[1]);
    label(stage, shown, [left - 7, y], { ...style, align: "end" });
  }
  stage.shape(polylines(marks), { stroke: text.colour, strokeOpacity: 0.6 });
}

export function drawAxisLabels(
  stage: Stage,
  { box }: Viewport,
  size: Size,
  [across, up]: readonly string[],
  text: TextStyle,
): void {
  const style = { ...text, align: "middle" } as const;
  const inset = 0.5 * text.size + 7;
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  label(stage, fitted(across, text.size, size.width), [x, size.height - inset], style);
  label(stage, fitted(up, text.size, size.height), [inset, y], style, 90);
}
