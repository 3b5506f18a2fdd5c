import { clamp, counted, InputError } from "@ism/core";
import { pointGlyphSize } from "@ism/glyphmap";
import type { Drag, Item, Modifiers, Pointer } from "../display/input.js";
import { label, polyline, polylines, type Stage } from "../drawing/stage.js";
import { Navigators } from "../navigation/navigators.js";
import { Steering } from "../navigation/steering.js";
import { Scatter, scatterStates } from "../scatter/scatter.js";
import * as kinds from "../state/kinds.js";
import type { Draft, SetOptions } from "../state/stateful.js";
import { isList, remember, same } from "../state/vectors.js";
import { holds, type XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import { checkNetwork } from "./networks.js";

export const graphStates = {
  ...scatterStates,
  size: kinds.numbers(28, "A node covers 12 × size square pixels", "size"),
  glyph: kinds.texts("circle", "One of the twelve shapes, or the id of a glyph set"),
  nodes: kinds.textList(
    [],
    "The names of the nodes; without x and y they go round the unit circle",
  ),
  from: kinds.textList([], "Where each edge starts"),
  to: kinds.textList([], "Where each edge ends"),
  isDirected: kinds.flag(false, "Whether edges go one way"),
  activeEdge: kinds.flags(true, "Whether an edge is shown, if both its nodes are", "edges"),
  colorEdge: kinds.colours(
    "#000000",
    "Each edge's colour; black is drawn as the foreground",
    "edges",
  ),
  showOrbit: kinds.flag(true, "Whether nodes are named"),
  orbitDistance: kinds.number(15, "Pixels from the centre of a node to its name", "size"),
  orbitAngle: kinds.numbers(
    0,
    "Where each name is, in radians anticlockwise from the right; at first, outwards",
  ),
  activeNavigator: kinds.text("", 'The id of the navigator that gestures steer, or ""'),
};

export type GraphOptions = kinds.Inputs<typeof graphStates> & Pick<SetOptions, "sync">;

/** Nodes, which behave as the points of a scatterplot, and the edges between them. */
export class Graph extends Scatter {
  override readonly schema = graphStates;
  declare readonly values: kinds.Values<typeof graphStates>;
  readonly navigators: Navigators = new Navigators(this);
  protected override readonly noun = "Graph";
  protected override readonly spare = 0.35;
  readonly #steering: Steering = new Steering(this);
  readonly #index = remember((nodes: string[]) => new Map(nodes.map((node, row) => [node, row])));

  /** The nodes that a shown edge leads to from a node. */
  neighbours(node: string): string[] {
    const { from, to, isDirected } = this.values;
    const ends = this.#shownEdges().flatMap((edge) =>
      from[edge] === node ? [to[edge]] : !isDirected && to[edge] === node ? [from[edge]] : [],
    );
    return [...new Set(ends)].filter((other) => other !== node);
  }

  /** @internal */
  override summary(): string {
    return this.values.title || `${this.noun} of ${counted(this.n, "node")}`;
  }

  /** @internal */
  rowOf(node: string): number | undefined {
    return this.#index(this.values.nodes).get(node);
  }

  /** @internal */
  placeOf(node: string, view: Viewport = this.viewport()): XY {
    const [{ x, y }, row] = [this.drawn(), this.rowOf(node)!];
    return view.toScreen(x[row], y[row]);
  }

  /** @internal */
  nodeAt({ at, slack = 1 }: Pointer): string | undefined {
    return this.values.nodes[this.rowsAt(at, slack)[0]];
  }

  /** @internal */
  override paintModel(stage: Stage, view: Viewport): void {
    const { from, to, nodes, active, colorEdge, foreground, isDirected, showOrbit, background } =
      this.values;
    const lines = new Map<string, XY[][]>();
    for (const edge of this.#shownEdges()) {
      const colour = colorEdge.at(edge) === "#000000" ? foreground : colorEdge.at(edge);
      const [a, b] = [this.placeOf(from[edge], view), this.placeOf(to[edge], view)];
      if (!lines.has(colour)) lines.set(colour, []);
      lines.get(colour)!.push([a, b]);
      if (!isDirected || view.miniature || !colour) continue;
      const angle = Math.atan2(a[1] - b[1], a[0] - b[0]);
      const radius = pointGlyphSize("circle", this.values.size[this.rowOf(to[edge])!]).width / 2;
      const back = (pixels: number, turn: number): XY => [
        b[0] + radius * Math.cos(angle) + pixels * Math.cos(angle + turn),
        b[1] + radius * Math.sin(angle) + pixels * Math.sin(angle + turn),
      ];
      stage.shape(polyline([back(0, 0), back(11, 0.35), back(11, -0.35)], true), { fill: colour });
    }
    for (const [stroke, all] of lines)
      if (stroke) stage.shape(polylines(all), { stroke, strokeOpacity: 0.6 });
    if (!view.miniature) this.#steering.paintPaths(stage, view);
    super.paintModel(stage, view);
    if (view.miniature) return;
    this.#steering.paintNavigators(stage, view);
    nodes.forEach((node, row) => {
      if (!showOrbit || !active[row]) return;
      const { at, align } = this.#orbit(row, view);
      label(stage, node, at, { ...this.textStyle(), align, halo: background || undefined });
    });
  }

  /** @internal */
  override modelItemAt(at: XY, slack: number): Item | undefined {
    const navigator = this.#steering.under({ at, slack });
    if (!navigator) return super.modelItemAt(at, slack);
    const tags = ["all", "navigator", navigator.id, navigator.values.tag].filter(Boolean);
    return { layer: "model", index: this.navigators.ids().indexOf(navigator.id), tags };
  }

  /** @internal */
  override paintTools(stage: Stage): void {
    super.paintTools(stage);
    this.#steering.paintHints(stage);
  }

  /** @internal */
  override press(pointer: Pointer): Drag | undefined {
    if (pointer.panning) return super.press(pointer);
    return this.#steering.press(pointer) ?? this.#pressName(pointer) ?? super.press(pointer);
  }

  /** @internal */
  override wheel(pointer: Pointer, notches: number): boolean {
    return this.#steering.wheel(notches) || super.wheel(pointer, notches);
  }

  /** @internal */
  doubleClick(pointer: Pointer): void {
    this.#steering.doubleClick(pointer);
  }

  /** @internal */
  override key(key: string, modifiers: Modifiers): boolean {
    return (!modifiers.ctrl && this.#steering.key(key)) || super.key(key, modifiers);
  }

  /** @internal */
  override notice(event: Event, pointer: Pointer | undefined): string | undefined {
    if ("shiftKey" in event) this.#steering.setShift(event.shiftKey === true);
    return super.notice(event, pointer);
  }

  protected override measure(draft: Draft): void {
    const { given, creating, counts, resets, which } = draft;
    const list = (name: "nodes" | "from" | "to") =>
      name in given
        ? graphStates[name].parse(given[name] as string[], name, 0)
        : (this.values[name] ?? []);
    const [nodes, from, to] = [list("nodes"), list("from"), list("to")];
    checkNetwork({ nodes, from, to });
    if (creating || !same(nodes, this.values.nodes)) {
      if (which !== undefined)
        throw new InputError('"which" cannot be used while "nodes" changes.');
      const angles = nodes.map((_, i) => (2 * Math.PI * i) / nodes.length);
      // Rounded, or the sine of π would put two nodes at different heights.
      given.x ??= angles.map((angle) => +Math.cos(angle).toFixed(12) + 0);
      given.y ??= angles.map((angle) => +Math.sin(angle).toFixed(12) + 0);
      given.orbitAngle ??= angles;
    }
    for (const name of which === undefined ? ["x", "y"] : []) {
      if (isList(given[name])) graphStates.x.parse(given[name] as number[], name, nodes.length);
    }
    counts.edges = from.length;
    if (!same(from, this.values.from) || !same(to, this.values.to)) resets.add("edges");
    super.measure(draft);
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    const { activeNavigator } = this.after(draft);
    if (activeNavigator) this.navigators.get(activeNavigator);
  }

  protected override release(): void {
    super.release();
    for (const id of this.navigators.ids()) this.navigators.delete(id);
  }

  #shownEdges(): number[] {
    const { from, to, active, activeEdge } = this.values;
    const shown = (node: string) => active[this.rowOf(node)!];
    return [...from.keys()].filter(
      (edge) => activeEdge[edge] && shown(from[edge]) && shown(to[edge]),
    );
  }

  #orbit(row: number, view: Viewport) {
    const { nodes, orbitAngle, orbitDistance, theme } = this.values;
    const [[x, y], cos, sin] = [
      this.placeOf(nodes[row], view),
      Math.cos(orbitAngle[row]),
      Math.sin(orbitAngle[row]),
    ];
    const [reach, width] = [orbitDistance + 3, 0.6 * theme.fontSize * nodes[row].length];
    const rise = reach + theme.fontSize / 2;
    let at: XY = [x + reach * cos, y - rise * sin];
    let align: "start" | "middle" | "end" =
      Math.abs(cos) < 0.3 ? "middle" : cos > 0 ? "start" : "end";
    const leftOf = () => at[0] - width * { start: 0, middle: 0.5, end: 1 }[align];
    const { box } = view;
    // A name that would run off the side goes above or below its node instead.
    if (holds(box, [x, y]) && (leftOf() < box.left || leftOf() + width > box.right)) {
      at = [
        clamp(x, box.left + width / 2, box.right - width / 2),
        sin < -0.01 ? y + rise : y - rise,
      ];
      align = "middle";
    }
    const left = leftOf();
    return {
      at,
      align,
      box: { left, right: left + width, top: at[1] - 9, bottom: at[1] + 9 },
    } as const;
  }

  #pressName({ at, ctrl }: Pointer): Drag | undefined {
    const [{ nodes, active, showOrbit }, view] = [this.values, this.viewport()];
    if (!ctrl || !showOrbit) return undefined;
    const row = nodes.findLastIndex((_, i) => active[i] && holds(this.#orbit(i, view).box, at));
    if (row < 0) return undefined;
    const [x, y] = this.placeOf(nodes[row]);
    return {
      move: (to) =>
        this.apply({ orbitAngle: Math.atan2(y - to.at[1], to.at[0] - x), which: [row] }),
    };
  }
}

/** @example graph(lineGraph(completeGraph(["A", "B", "C"]))).mount(element) */
export const graph = (states: GraphOptions = {}): Graph => new Graph().create(states);
