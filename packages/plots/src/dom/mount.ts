import type { Scene } from "../display/input.js";
import { canvasStage, type Stage } from "../drawing/stage.js";
import { checkChoice, checkOptions, refuse } from "../state/kinds.js";
import { listenTo } from "./gestures.js";

export interface MountOptions {
  /** Whether the wheel zooms `"always"` (the default), or scrolls the page until the plot is `"focused"`. */
  readonly wheel?: "always" | "focused";
}

export function checkElement(element: HTMLElement): void {
  if (typeof element?.append !== "function") refuse("element", "an element of a page", element);
}

/** A box that fills its parent, or takes these proportions if the parent has no height of its own. */
export function filling(parent: HTMLElement, proportions: number): HTMLElement {
  const frame = document.createElement("div");
  frame.style.cssText = "position:relative;width:100%;height:100%";
  // On the frame itself, the proportions would also give it a least width in a flex or grid layout.
  const prop = frame.appendChild(document.createElement("div"));
  prop.style.cssText = `max-height:100%;width:100%;aspect-ratio:${proportions}`;
  parent.append(frame);
  return frame;
}

function tooltipIn(frame: HTMLElement) {
  const tip = document.createElement("div");
  tip.role = "tooltip";
  tip.hidden = true;
  tip.style.cssText =
    "position:absolute;z-index:1;pointer-events:none;white-space:pre-line;width:max-content;" +
    "max-width:260px;padding:3px 7px;border-radius:4px;font:12px/1.35 system-ui,sans-serif;" +
    "background:#1b2733;color:#fff;border:1px solid #fff6";
  frame.append(tip);
  return (words: string | undefined, [x, y]: readonly [number, number] = [0, 0]) => {
    tip.hidden = !words;
    if (!words) return;
    tip.textContent = words;
    const [left, up] = [x > frame.clientWidth / 2, y > frame.clientHeight / 2];
    tip.style.left = `${x + (left ? -10 : 10)}px`;
    tip.style.top = `${y + (up ? -10 : 10)}px`;
    tip.style.translate = `${left ? -100 : 0}% ${up ? -100 : 0}%`;
  };
}

/** Shows a scene on a canvas that fills an element. Returns what takes it all away again. */
export function mountScene(scene: Scene, element: HTMLElement, options: MountOptions): () => void {
  checkElement(element);
  checkOptions(options, ["wheel"]);
  const wheel = checkChoice("wheel", options.wheel ?? "always", ["always", "focused"]);
  const frame = filling(element, 5 / 4);
  const canvas = document.createElement("canvas");
  canvas.tabIndex = 0;
  canvas.role = "application";
  canvas.style.cssText =
    "position:absolute;inset:0;width:100%;height:100%;touch-action:none;outline-offset:-2px;" +
    "outline-color:#8899aa;" +
    "user-select:none;-webkit-user-select:none";
  frame.append(canvas);
  const context = canvas.getContext("2d")!;
  const stop = new AbortController();
  let size = { width: 0, height: 0 };
  let [ratio, pending] = [0, 0];
  let stage: Stage;

  const paint = () => {
    cancelAnimationFrame(pending);
    pending = 0;
    if (size.width === 0 || size.height === 0) return;
    if (ratio !== devicePixelRatio) stage = canvasStage(context, (ratio = devicePixelRatio));
    const [width, height] = [Math.round(size.width * ratio), Math.round(size.height * ratio)];
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, size.width, size.height);
    scene.paint(stage, size);
    scene.paintTools(stage);
    const summary = scene.summary();
    if (canvas.ariaLabel !== summary) canvas.ariaLabel = summary;
  };
  const measure = () => {
    size = { width: frame.clientWidth, height: frame.clientHeight };
    if (size.width > 0 && size.height > 0) scene.resize(size);
  };
  const schedule = () => void (pending ||= requestAnimationFrame(paint));
  const observer = new ResizeObserver(() => (measure(), paint()));

  observer.observe(frame);
  scene.watchers.add(schedule);
  listenTo(canvas, scene, { wheel, signal: stop.signal, tooltip: tooltipIn(frame) });
  measure();
  return () => {
    stop.abort();
    observer.disconnect();
    cancelAnimationFrame(pending);
    scene.watchers.delete(schedule);
    frame.remove();
  };
}
