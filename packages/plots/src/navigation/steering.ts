import type { Drag, Pointer } from "../display/input.js";
import { circle, label, polyline, type Stage } from "../drawing/stage.js";
import type { Graph } from "../graph/graph.js";
import { distance, nearestOn, type XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import type { Navigator } from "./navigators.js";

const RADIUS = 15;
/** Within this many pixels of a node, a dragged navigator may turn onto another edge. */
const JUNCTION = 14;

/** Draws a graph's navigators, and turns gestures into their moves. */
export class Steering {
  #shift = false;

  constructor(private readonly graph: Graph) {}

  setShift(down: boolean): void {
    if (down !== this.#shift) this.graph.touch("tools");
    this.#shift = down;
  }

  paintPaths(stage: Stage, view: Viewport): void {
    for (const navigator of this.#placed()) {
      const { from, to, color } = navigator.values;
      const [behind, ahead] = [from, to].map((path) =>
        path.map((node) => this.graph.placeOf(node, view)),
      );
      const here = this.#placeOf(navigator, view);
      for (const [path, lineWidth] of [
        [[...behind, here], 9],
        [[here, ...ahead], 4],
      ] as const) {
        stage.shape(polyline(path), {
          stroke: this.graph.values.foreground,
          strokeOpacity: 0.5,
          lineWidth: lineWidth + 1.5,
        });
        stage.shape(polyline(path), { stroke: color, lineWidth });
      }
    }
  }

  paintNavigators(stage: Stage, view: Viewport): void {
    const { theme, foreground, activeNavigator } = this.graph.values;
    for (const navigator of this.#placed()) {
      const [at, active] = [this.#placeOf(navigator, view), navigator.id === activeNavigator];
      const rim = active ? { stroke: theme.selection, lineWidth: 3 } : { stroke: foreground };
      stage.shape(circle(at, RADIUS), { fill: navigator.values.color, ...rim });
      label(stage, navigator.values.label, at, {
        font: theme.font,
        size: theme.fontSize,
        colour: "#000",
        align: "middle",
      });
    }
  }

  /** Rings the nodes to which the path can be extended. */
  paintHints(stage: Stage): void {
    const navigator = this.#active();
    for (const node of navigator && this.#shift ? this.#onward(navigator) : []) {
      stage.shape(circle(this.graph.placeOf(node), RADIUS), {
        stroke: this.graph.values.theme.selection,
        lineWidth: 2,
      });
    }
  }

  press(pointer: Pointer): Drag | undefined {
    const { graph } = this;
    for (const navigator of graph.navigators.all()) navigator.stop();
    const [active, node, pressed] = [this.#active(), graph.nodeAt(pointer), this.under(pointer)];
    if (pointer.ctrl) return undefined;
    if (active && node !== undefined && pointer.shift) {
      return {
        click: () =>
          this.#onward(active).includes(node) && active.apply({ to: [...active.values.to, node] }),
      };
    }
    if (pressed) {
      graph.apply({ activeNavigator: pressed.id });
      return { move: ({ at }) => pressed.destroyed || this.#dragTo(pressed, at) };
    }
    if (active && node !== undefined) return { click: () => active.apply({ from: [node] }) };
    graph.apply({ activeNavigator: "" });
    return undefined;
  }

  wheel(notches: number): boolean {
    const navigator = this.#active();
    navigator?.step(notches * navigator.values.scrollProportionIncrement);
    return !!navigator;
  }

  doubleClick(pointer: Pointer): void {
    const [navigator, node] = [this.#active(), this.graph.nodeAt(pointer)];
    if (navigator && pointer.ctrl && node !== undefined) {
      if (navigator.values.to.includes(node)) void navigator.walkForward(node);
      else if (navigator.values.from.includes(node)) void navigator.walkBackward(node);
    } else if (!pointer.ctrl) {
      for (const context of this.under(pointer)?.contexts.all() ?? []) {
        context.apply({ interchange4d: !context.values.interchange4d });
      }
    }
  }

  /** `n` takes each navigator in turn; `e` each way on from where it is; `[` and `]` move it. */
  key(key: string): boolean {
    const [navigator, ids] = [this.#active(), this.graph.navigators.ids()];
    if (key === "n" && ids.length > 0) {
      this.graph.apply({ activeNavigator: ids[ids.indexOf(navigator?.id ?? "") + 1] ?? "" });
      return true;
    }
    if (key === "e" && navigator) {
      const ways = this.graph.neighbours(navigator.values.from.at(-1)!);
      const next = (ways.indexOf(navigator.values.to[0]) + 1) % ways.length;
      navigator.apply({ to: ways.slice(next, next + 1), proportion: 0 });
      return true;
    }
    return (key === "]" || key === "[") && this.wheel(key === "]" ? 1 : -1);
  }

  #placed(): Navigator[] {
    return this.graph.navigators.all().filter(({ values }) => values.from.length > 0);
  }

  #active(): Navigator | undefined {
    return this.#placed().find(({ id }) => id === this.graph.values.activeNavigator);
  }

  under({ at, slack = 1 }: Pointer): Navigator | undefined {
    const view = this.graph.viewport();
    return this.#placed().findLast(
      (navigator) => distance(this.#placeOf(navigator, view), at) <= RADIUS + slack,
    );
  }

  #onward({ values: { from, to } }: Navigator): string[] {
    return this.graph.neighbours(to.at(-1) ?? from.at(-1)!);
  }

  #placeOf({ values: { from, to, proportion } }: Navigator, view: Viewport): XY {
    const [a, b] = [from.at(-1)!, to[0] ?? from.at(-1)].map((node) =>
      this.graph.placeOf(node, view),
    );
    return [a[0] + proportion * (b[0] - a[0]), a[1] + proportion * (b[1] - a[1])];
  }

  #dragTo(navigator: Navigator, at: XY): void {
    const { graph } = this;
    const { from, to, proportion } = navigator.values;
    const [node, behind] = [from.at(-1)!, from.at(-2)];
    const start = graph.placeOf(node);
    const atJunction =
      to.length === 0 || proportion * distance(start, graph.placeOf(to[0])) < JUNCTION;
    const ways = atJunction
      ? [...to.slice(0, 1), ...from.slice(-2, -1), ...graph.neighbours(node)]
      : [to[0]];
    const [best] = ways
      .map((way) => ({ way, ...nearestOn(start, graph.placeOf(way), at) }))
      .sort((a, b) => a.distance - b.distance);
    if (!best) return;
    const { way, share } = best;
    const length = distance(start, graph.placeOf(way));
    if (way !== to[0] && share * length < JUNCTION) return navigator.apply({ proportion: 0 });
    if (way !== to[0] && way === behind) {
      return navigator.apply({ from: from.slice(0, -1), to: [node, ...to], proportion: 1 - share });
    }
    const ahead = way === to[0] ? to : [way];
    if ((1 - share) * length > 2) navigator.apply({ to: ahead, proportion: share });
    else navigator.apply({ from: [...from, way], to: ahead.slice(1), proportion: 0 });
  }
}
