import { InputError } from "@ism/core";
import { displaySize } from "../view/map.js";
import type { GridMap } from "../view/map.js";

/** A 2D canvas over a map's own, on which one unit is one CSS pixel. */
export class CanvasManager {
  #map: GridMap | null = null;
  #context: CanvasRenderingContext2D | null = null;

  init(map: GridMap): void {
    this.cleanup();
    const under = map.getCanvas();
    const context = under.ownerDocument.createElement("canvas").getContext("2d");
    if (!context || !under.parentNode)
      throw new InputError("The map has no canvas in a page to draw over.");
    context.canvas.className = "screengrid-canvas";
    Object.assign(context.canvas.style, {
      position: "absolute",
      top: "0",
      left: "0",
      pointerEvents: "none",
    });
    // Above the map and earlier layers, and below markers and popups.
    const earlier = under.parentNode.querySelectorAll(".screengrid-canvas");
    (earlier[earlier.length - 1] ?? under).after(context.canvas);
    this.#map = map;
    this.#context = context;
    this.resize();
  }

  getContext(): CanvasRenderingContext2D | null {
    return this.#context;
  }

  getCanvas(): HTMLCanvasElement | null {
    return this.#context?.canvas ?? null;
  }

  getDisplaySize(): { width: number; height: number } {
    return this.#map ? displaySize(this.#map) : { width: 0, height: 0 };
  }

  /** Follows the map's size and pixel ratio. Returns whether that changed, and so wiped, the canvas. */
  resize(): boolean {
    if (!this.#map || !this.#context) return false;
    const { canvas } = this.#context;
    const ratio = this.#map.getPixelRatio?.() ?? devicePixelRatio;
    const { width, height } = this.getDisplaySize();
    const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width === across && canvas.height === down && canvas.style.width === `${width}px`)
      return false;
    Object.assign(canvas, { width: across, height: down });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    this.#context.setTransform(ratio, 0, 0, ratio, 0, 0);
    return true;
  }

  clear(): void {
    const { width, height } = this.getDisplaySize();
    this.#context?.clearRect(0, 0, width, height);
  }

  cleanup(): void {
    this.#context?.canvas.remove();
    this.#map = this.#context = null;
  }
}
