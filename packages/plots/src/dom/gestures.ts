import { clamp } from "@ism/core";
import type { Drag, Pointer, Scene } from "../display/input.js";
import { distance, type XY } from "../view/geometry.js";

interface Options {
  readonly wheel: "always" | "focused";
  readonly signal: AbortSignal;
  tooltip(this: void, words: string | undefined, at?: XY): void;
}

/** A wheel's notch is about 100 pixels; a trackpad sends many small steps. */
const NOTCH = 50;

const middle = (a: XY, b: XY): XY => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Turns a canvas's mouse, trackpad, touch and key events into a scene's gestures. */
export function listenTo(canvas: HTMLCanvasElement, scene: Scene, options: Options): void {
  const { signal, tooltip } = options;
  const fingers = new Map<number, XY>();
  let held: { id: number; start: Pointer; drag?: Drag; begun: boolean; moved: boolean } | undefined;
  let controlIsDown = false;

  const pointerOf = (event: MouseEvent): Pointer => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return {
      at: [
        ((event.clientX - left) * canvas.clientWidth) / width,
        ((event.clientY - top) * canvas.clientHeight) / height,
      ],
      shift: event.shiftKey,
      ctrl: event.ctrlKey || event.metaKey,
      panning: event.button === 1 || event.button === 2 || event.altKey,
      slack: (event as PointerEvent).pointerType === "touch" ? 8 : 1,
    };
  };
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    handle?: (event: HTMLElementEventMap[K]) => void,
  ) => {
    const listener = (event: HTMLElementEventMap[K]) => {
      handle?.(event);
      if (signal.aborted) return;
      const pointer = event instanceof MouseEvent ? pointerOf(event) : undefined;
      const words = scene.notice?.(event, pointer);
      tooltip(held?.moved ? undefined : words, pointer?.at);
    };
    canvas.addEventListener(type, listener, { signal, passive: false });
  };
  const begin = () => {
    if (!held || held.begun) return;
    held.begun = true;
    held.drag = scene.press(held.start);
  };
  const letGo = () => {
    const drag = held?.drag;
    held = undefined;
    drag?.end?.();
  };

  on("pointerdown", (event) => {
    const start = pointerOf(event);
    canvas.setPointerCapture(event.pointerId);
    if (event.button === 1) event.preventDefault();
    if (event.pointerType === "touch") fingers.set(event.pointerId, start.at);
    letGo();
    if (fingers.size > 1) return;
    held = { id: event.pointerId, start, begun: false, moved: false };
    // A finger may be the first of two, so it does nothing until it moves or lifts.
    if (event.pointerType !== "touch") begin();
  });
  on("pointermove", (event) => {
    const pointer = pointerOf(event);
    const before = fingers.get(event.pointerId);
    if (before) fingers.set(event.pointerId, pointer.at);
    if (before && fingers.size === 2) {
      const [, other] = [...fingers].find(([id]) => id !== event.pointerId)!;
      const factor =
        Math.max(distance(pointer.at, other), 1) / Math.max(distance(before, other), 1);
      scene.pinch?.(middle(before, other), middle(pointer.at, other), factor);
    } else if (held?.id === event.pointerId) {
      held.moved ||= distance(pointer.at, held.start.at) > 2 + pointer.slack!;
      if (!held.moved) return;
      begin();
      held?.drag?.move?.(pointer);
    }
  });
  on("pointerup", (event) => {
    fingers.delete(event.pointerId);
    if (held?.id !== event.pointerId) return;
    begin();
    if (held && !held.moved) held.drag?.click?.(pointerOf(event));
    letGo();
  });
  on("pointercancel", (event) => (fingers.delete(event.pointerId), letGo()));
  on("dblclick", (event) => scene.doubleClick?.(pointerOf(event)));
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    if (options.wheel === "focused" && !canvas.matches(":focus")) return;
    const pointer = pointerOf(event);
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : NOTCH;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    const [x, y] = pointer.at;
    // Browsers report a trackpad's pinch as the wheel with Control, and Shift turns the wheel sideways.
    const pinching = event.ctrlKey && !controlIsDown;
    if (pinching && scene.pinch) scene.pinch([x, y], [x, y], Math.exp(-clamp(dy, -25, 25) / 100));
    else if (!pointer.shift && Math.abs(dx) > Math.abs(dy) && scene.pinch) {
      scene.pinch([x, y], [x - dx, y], 1);
    } else if (!scene.wheel(pointer, clamp(-(dy || dx) / NOTCH, -1, 1))) return;
    event.preventDefault();
  });
  on("keydown", (event) => {
    const modifiers = { shift: event.shiftKey, ctrl: event.ctrlKey || event.metaKey };
    if (!event.altKey && scene.key?.(event.key, modifiers)) event.preventDefault();
  });
  for (const type of ["keyup", "click", "focus", "pointerenter", "pointerleave"] as const) on(type);
  for (const type of ["keydown", "keyup", "pointermove"] as const) {
    window.addEventListener(type, (event) => (controlIsDown = event.ctrlKey), {
      signal,
      capture: true,
    });
  }
  signal.addEventListener("abort", letGo, { once: true });
}
