import { InputError, unknownName } from "@ism/core";
import type { Item } from "../display/input.js";
import type { Stage } from "../drawing/stage.js";
import * as kinds from "../state/kinds.js";
import type { CollectionEvent, Stateful } from "../state/stateful.js";
import { isList, pick, type Coded } from "../state/vectors.js";
import type { PlotTheme } from "../style/defaults.js";
import { union, type Bounds, type XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import { fieldLayers } from "./fields.js";
import { boundsOf, figureHolds, paintFigure } from "./figures.js";
import { fitLayers } from "./fits.js";
import { at, Layer, layerKind, type LayerKind } from "./layer.js";
import { shapeLayers } from "./shapes.js";

const group = layerKind({ states: {}, figures: () => [] });
const KINDS = { group, ...shapeLayers, ...fieldLayers, ...fitLayers };

export type LayerType = keyof typeof KINDS;
type StatesOf<T extends LayerType> = (typeof KINDS)[T]["states"];

export interface LayerPlace {
  /** The id of a group. Default `"root"`, or for a move the present one. */
  readonly parent?: string;
  /** 0 is on top. Default 0, but `"end"` for contours, images and maps. */
  readonly index?: number | "end";
}

interface Host extends Stateful {
  readonly values: { readonly theme: PlotTheme };
  bounds(): Bounds | undefined;
  paintModel(stage: Stage, view: Viewport): void;
  modelItemAt(at: XY, slack: number): Item | undefined;
}

interface Labelled {
  readonly tag?: Coded | string;
  readonly itemLabel?: Coded | string;
  readonly showItemLabels?: boolean;
}

const descendants = (layer: Layer): Layer[] =>
  layer.children.flatMap((child) => [child, ...descendants(child)]);

/** A display's tree of layers under `"root"`. Its own points are the layer `"model"`. */
export class Layers {
  readonly #root: Layer;
  #made = 0;

  constructor(private readonly host: Host) {
    this.#root = new Layer("root", "group", "root", group, host);
    this.#insert(new Layer("model", "model", "Data", group, host), this.#root, 0);
  }

  /** @example plot.layers.add("smooth", { method: "lm", interval: "confidence", label: "Fit" }) */
  add<T extends LayerType>(
    type: T,
    options: kinds.Inputs<StatesOf<T>> & LayerPlace & { label?: string } = {},
  ): Layer<StatesOf<T>> {
    const kind = KINDS[
      kinds.checkChoice<LayerType>("layer type", type, Object.keys(KINDS) as LayerType[])
    ] as LayerKind;
    const { label = type, parent = "root", index = kind.backdrop ? "end" : 0, ...states } = options;
    const id = `layer${this.#made}`;
    const layer = new Layer(id, type, kinds.checkText("label", label), kind, this.host).create(
      states,
    );
    this.#insert(layer, this.#group(parent), index);
    this.#made++;
    layer.watchers.add(() => (layer.destroyed ? this.#forget(layer) : this.host.touch("layers")));
    this.#report("add", id);
    return layer as unknown as Layer<StatesOf<T>>;
  }

  /** All ids, from the top down. */
  ids(): string[] {
    return ["root", ...descendants(this.#root).map(({ id }) => id)];
  }

  get(id: string): Layer {
    const layer = [this.#root, ...descendants(this.#root)].find((other) => other.id === id);
    if (!layer) throw new InputError(unknownName("layer", id, this.ids()));
    return layer;
  }

  children(id = "root"): string[] {
    return this.get(id).children.map((child) => child.id);
  }

  parent(id: string): string | undefined {
    return this.get(id).parent?.id;
  }

  index(id: string): number {
    const layer = this.get(id);
    return layer.parent?.children.indexOf(layer) ?? 0;
  }

  move(id: string, { parent, index = 0 }: LayerPlace): void {
    const layer = this.#movable(id, "moved");
    const into = parent === undefined ? layer.parent! : this.#group(parent);
    if (into === layer || descendants(layer).includes(into)) {
      throw new InputError(`The group "${id}" cannot be moved into itself.`);
    }
    this.#insert(layer, into, index);
    this.#report("move", id);
  }

  raise(id: string): void {
    if (this.index(id) > 0) this.move(id, { index: this.index(id) - 1 });
  }

  lower(id: string): void {
    this.move(id, { index: this.index(id) + 1 });
  }

  /** Moves a layer out of its group, to just above it. */
  promote(id: string): void {
    const from = this.#movable(id, "moved").parent!;
    if (from.parent) this.move(id, { parent: from.parent.id, index: this.index(from.id) });
  }

  /** Moves a layer into the group just below it, if there is one. */
  demote(id: string): void {
    const below = this.#movable(id, "moved").parent!.children[this.index(id) + 1];
    if (below?.type === "group") this.move(id, { parent: below.id });
  }

  hide(id: string): void {
    this.#setVisible(id, false);
  }

  show(id: string): void {
    this.#setVisible(id, true);
  }

  /** Whether the layer itself is not hidden. */
  isVisible(id: string): boolean {
    return this.get(id).visible;
  }

  /** Whether neither it nor any group above it is hidden. */
  isShown(id: string): boolean {
    const { visible, parent } = this.get(id);
    return visible && (!parent || this.isShown(parent.id));
  }

  /** How much of a group is shown. */
  groupVisibility(id: string): "all" | "part" | "none" {
    const leaves = descendants(this.get(id)).filter(({ type }) => type !== "group");
    const shown = leaves.filter((leaf) => this.isShown(leaf.id)).length;
    if (!this.isShown(id)) return "none";
    return shown === leaves.length ? "all" : shown > 0 ? "part" : "none";
  }

  relabel(id: string, label: string): void {
    this.get(id).label = kinds.checkText("label", label);
    this.#report("relabel", id);
  }

  bounds(id = "root"): Bounds | undefined {
    const layer = this.get(id);
    const own = (one: Layer) => (one.id === "model" ? this.host.bounds() : boundsOf(one.figures()));
    return union([layer, ...descendants(layer)].map(own));
  }

  /** Removes a layer. A group's children take its place. */
  delete(id: string): void {
    if (id === "model")
      throw new InputError('The layer "model" cannot be deleted. Hide it instead.');
    this.#movable(id, "deleted").destroy();
  }

  /** Removes a layer and all that it holds. */
  expunge(id: string): void {
    const all = [this.#movable(id, "deleted"), ...descendants(this.get(id))];
    if (all.some((layer) => layer.id === "model")) {
      throw new InputError(
        'The layer "model" cannot be deleted. Move it out of the group, or hide it.',
      );
    }
    for (const layer of all.reverse()) layer.destroy();
  }

  /** @internal */
  paint(stage: Stage, view: Viewport): void {
    for (const layer of this.#shown().reverse()) {
      if (layer.id === "model") this.host.paintModel(stage, view);
      for (const figure of layer.figures())
        paintFigure(stage, figure, view, this.host.values.theme.font);
    }
  }

  /** @internal */
  itemAt(view: Viewport, place: XY, slack: number): Item | undefined {
    for (const layer of this.#shown()) {
      const item = layer.id === "model" && this.host.modelItemAt(place, slack);
      if (item) return item;
      const index = layer
        .figures()
        .findLast((figure) => figureHolds(figure, view, place, slack))?.item;
      if (index === undefined) continue;
      const { tag = "", itemLabel = "", showItemLabels }: Labelled = layer.values;
      const tags = ["all", layer.id, layer.type, at(tag, index)].filter(Boolean);
      const label = showItemLabels ? at(itemLabel, index) || layer.label : undefined;
      return { layer: layer.id, index, tags, label };
    }
    return undefined;
  }

  /** @internal */
  hasTooltips(): boolean {
    return this.#shown().some((layer) => (layer.values as Labelled).showItemLabels);
  }

  /** @internal Gives this tree copies of the layers of a display that it shows some `rows` of. */
  inherit(source: Layers, rows: number[], from = "root", parent = "root"): void {
    for (const layer of source.get(from).children) {
      const place = { parent, index: "end" } as const;
      const states = Object.keys(layer.schema).map((name) => [name, layer.read(name)]);
      const options = { ...Object.fromEntries(states), ...place, label: layer.label };
      if (isList(options.group) && options.x.length === 0)
        options.group = pick(options.group, rows);
      const { id } = layer.id === "model" ? layer : this.add(layer.type as "group", options);
      if (id === "model") this.move(id, place);
      if (!layer.visible) this.hide(id);
      this.inherit(source, rows, layer.id, id);
    }
  }

  /** @internal */
  release(): void {
    for (const layer of descendants(this.#root)) layer.destroy();
  }

  #shown(layer = this.#root): Layer[] {
    return layer.visible ? [layer, ...layer.children.flatMap((child) => this.#shown(child))] : [];
  }

  #movable(id: string, verb: string): Layer {
    if (id === "root") throw new InputError(`The layer "root" cannot be ${verb}.`);
    return this.get(id);
  }

  #group(id: string): Layer {
    const layer = this.get(id);
    if (layer.type !== "group")
      throw new InputError(`The layer "${id}" is not a group, so it holds no others.`);
    return layer;
  }

  #insert(layer: Layer, parent: Layer, index: number | "end"): void {
    if (index !== "end" && !(Number.isInteger(index) && index >= 0)) {
      kinds.refuse("index", 'a whole number from 0, or "end"', index);
    }
    layer.parent?.children.splice(layer.parent.children.indexOf(layer), 1);
    parent.children.splice(index === "end" ? Infinity : index, 0, layer);
    layer.parent = parent;
  }

  #forget(layer: Layer): void {
    const { parent, children } = layer;
    if (this.host.destroyed) return;
    for (const child of children) child.parent = parent;
    parent!.children.splice(parent!.children.indexOf(layer), 1, ...children.splice(0));
    this.#report("delete", layer.id);
  }

  #setVisible(id: string, visible: boolean): void {
    if (this.get(id).visible === visible) return;
    this.get(id).visible = visible;
    this.#report(visible ? "show" : "hide", id);
  }

  #report(action: CollectionEvent["action"], id: string): void {
    this.host.report("layers", { action, id });
  }
}
