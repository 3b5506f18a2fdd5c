import type { Cartesian } from "../display/cartesian.js";
import type { Drag, Pointer, Scene } from "../display/input.js";
import { rectangle, type Stage } from "../drawing/stage.js";
import { boxBetween, union, type Size, type XY } from "../view/geometry.js";
import { padded, Viewport } from "../view/viewport.js";

/** All of a display's layers, with a rectangle round what the display shows. */
export class WorldView implements Scene {
  #size: Size = { width: 1, height: 1 };
  /** Held still during a drag, or the world would slide away under the pointer. */
  #held: Viewport | undefined;

  constructor(private readonly display: Cartesian) {}

  get watchers(): Scene["watchers"] {
    return this.display.watchers;
  }

  resize(size: Size): void {
    this.#size = size;
  }

  summary(): string {
    return "World view: drag to pan, and use the wheel to zoom";
  }

  paint(stage: Stage): void {
    const [view, { shown, values }] = [this.#held ?? this.#viewport(), this.display];
    const window = boxBetween(
      view.toScreen(shown.x[0], shown.y[0]),
      view.toScreen(shown.x[1], shown.y[1]),
    );
    if (values.guidesBackground)
      stage.shape(rectangle(view.box), { fill: values.guidesBackground });
    if (values.background) stage.shape(rectangle(window), { fill: values.background });
    this.display.paintLayers(stage, view);
    stage.shape(rectangle(window), { stroke: values.foreground, lineWidth: 2 });
  }

  paintTools(): void {}

  press(start: Pointer): Drag {
    const { display } = this;
    const view = (this.#held = this.#viewport());
    const { panX, panY } = display.values;
    const [x0, y0] = view.toData(start.at);
    return {
      move: ({ at, shift, ctrl }) => {
        const [x, y] = view.toData([
          shift && !ctrl ? start.at[0] : at[0],
          ctrl && !shift ? start.at[1] : at[1],
        ]);
        display.apply({ panX: panX + x - x0, panY: panY + y - y0 });
      },
      end: () => {
        this.#held = undefined;
        display.touch("tools");
      },
    };
  }

  wheel(pointer: Pointer, notches: number): boolean {
    this.display.zoomByWheel(undefined, notches, pointer);
    return true;
  }

  pinch(_from: XY, _to: XY, factor: number): void {
    this.display.zoom(factor);
  }

  key(key: string, modifiers: Pointer): boolean {
    return this.display.key(key, modifiers);
  }

  #viewport(): Viewport {
    const { display } = this;
    const { x, y } = union([
      display.layers.bounds(),
      display.bounds() ? undefined : display.shown,
    ])!;
    const box = { left: 0, top: 0, right: this.#size.width, bottom: this.#size.height };
    return new Viewport(
      box,
      { x: padded(x, 0.2), y: padded(y, 0.2) },
      display.values.swapAxes,
      true,
    );
  }
}
