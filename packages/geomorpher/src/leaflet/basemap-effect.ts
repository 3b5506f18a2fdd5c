import type { Leaflet } from "./library.js";

/** The values at factors 0 and 1. Null or false switches it off. */
type Range = readonly number[] | null | false;

/** CSS that follows the morph. */
export interface LeafletBasemapEffect {
  /** An element, a layer, a selector, or a function that gives one. Default: `basemapLayer`. */
  readonly target?: Target | (() => Target);
  /** Pixels. Default [0, 8]. */
  readonly blurRange?: Range;
  /** Default [1, 0.2]. */
  readonly opacityRange?: Range;
  /** Off by default. */
  readonly grayscaleRange?: Range;
  readonly brightnessRange?: Range;
  /** While this is false, the basemap has its own style back. */
  readonly isEnabled?: boolean | (() => boolean);
}

type Target = HTMLElement | Leaflet.Layer | string | null | undefined;

function elementOf(target: Target): HTMLElement | null | undefined {
  if (typeof target === "string") return document.querySelector<HTMLElement>(target);
  if (!target || "style" in target) return target;
  const layer = target as Partial<Record<"getContainer" | "getElement", () => HTMLElement>>;
  return layer.getContainer?.() ?? layer.getElement?.();
}

export function basemapEffectOn(layer?: Leaflet.Layer, effect: LeafletBasemapEffect = {}) {
  const { target = layer, blurRange = [0, 8], opacityRange = [1, 0.2], isEnabled = true } = effect;
  let touched: { element: HTMLElement; filter: string; opacity: string } | undefined;
  let factor = 0;

  function reset(): void {
    if (!touched) return;
    const { element, filter, opacity } = touched;
    Object.assign(element.style, { filter, opacity });
    touched = undefined;
  }

  function apply(next = factor): void {
    factor = next;
    reset();
    const element = elementOf(typeof target === "function" ? target() : target);
    if (!element || !(typeof isEnabled === "function" ? isEnabled() : isEnabled)) return;
    const { filter, opacity } = element.style;
    touched = { element, filter, opacity };
    const at = ([from, to]: readonly number[]) => from * (1 - factor) + to * factor;
    element.style.filter = [
      filter !== "none" && filter,
      blurRange && `blur(${at(blurRange)}px)`,
      effect.grayscaleRange && `grayscale(${at(effect.grayscaleRange)})`,
      effect.brightnessRange && `brightness(${at(effect.brightnessRange)})`,
    ]
      .filter(Boolean)
      .join(" ");
    if (opacityRange) element.style.opacity = String(at(opacityRange));
  }

  // A layer gets a new container each time it joins a map.
  const reapply = () => apply();
  layer?.on("add", reapply);
  return {
    apply,
    remove(): void {
      layer?.off("add", reapply);
      reset();
    },
  };
}
