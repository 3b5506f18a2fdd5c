import { counted } from "@ism/core";
import type { TextStyle } from "@ism/glyphmap";
import { mountScene, type MountOptions } from "../dom/mount.js";
import { download, drawPng, sizeFor, type Exportable } from "../drawing/export.js";
import type { ExportOptions, PngOptions } from "../drawing/export.js";
import { drawSvg, fitted, label, rectangle, type Stage } from "../drawing/stage.js";
import { Member, memberStates } from "../linking/member.js";
import type { Binding } from "../state/bindings.js";
import { transact } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import { parseSaved, planRestore, saveStates } from "../state/saving.js";
import type { RestoreOptions, SavedStates } from "../state/saving.js";
import type { Draft } from "../state/stateful.js";
import { rowsOf } from "../state/vectors.js";
import { defaults } from "../style/defaults.js";
import { themeState } from "../style/theme.js";
import type { Size, XY } from "../view/geometry.js";
import { focusedDisplay, focusOn } from "./focus.js";
import type { Drag, Item, Modifiers, Pointer, Scene } from "./input.js";

export const displayStates = {
  ...memberStates,
  title: kinds.text("", "Shown above the plot"),
  showLabels: kinds.flag(true, "Whether the title and axis labels are shown"),
  showGuides: kinds.flag(true, "Whether guide lines are drawn behind the data"),
  theme: themeState,
  background: kinds.colour(() => defaults.theme.background, "Behind everything"),
  foreground: kinds.colour(() => defaults.theme.foreground, "Of text, axes and outlines"),
  guidesBackground: kinds.colour(() => defaults.theme.guidesBackground, "Behind the guides"),
  guidelines: kinds.colour(() => defaults.theme.guidelines, "Of the guide lines"),
  useLoonInspector: kinds.flag(true, "Whether the inspector turns to this display when it is used"),
};

export const itemStates = {
  tag: kinds.texts("", "A name by which `onItem` can pick the item out"),
  itemLabel: kinds.texts("", "The tooltip; a point without one shows its key"),
  showItemLabels: kinds.flag(false, "Whether tooltips are shown"),
};

const THEMED = ["background", "foreground", "guidesBackground", "guidelines"] as const;
const POINTER_EVENTS = ["pointerdown", "pointermove", "pointerup", "click", "dblclick"] as const;
const ITEM_EVENTS = [...POINTER_EVENTS, "pointerenter", "pointerleave"] as const;
const CANVAS_EVENTS = [...ITEM_EVENTS, "wheel", "keydown", "keyup", "resize"] as const;

export interface CanvasEvent {
  /** The page's own event; there is none for a resize. */
  readonly event?: Event;
  /** Pixels from the display's top left corner. */
  readonly at?: XY;
}

export interface ItemEvent extends CanvasEvent, Item {}

/** A plot. It works without a page, and `mount` puts it on one. */
export abstract class Display extends Member implements Scene {
  override readonly schema = displayStates;
  declare readonly values: kinds.Values<typeof displayStates>;
  /** @internal The compound that this is a panel of, which is what gets exported. */
  owner: Exportable | undefined;
  #size: Size = { width: 500, height: 400 };
  #unmount: (() => void) | undefined;
  #hovered: Item | undefined;

  /** Pixels. It follows the element once mounted; until then it is 500 by 400. */
  get extent(): Size {
    return this.#size;
  }

  resize(size: Size): void {
    const { width, height } = sizeFor(size, this.#size);
    if (width === this.#size.width && height === this.#size.height) return;
    this.#size = { width, height };
    transact(() => {
      this.touch("extent");
      this.bindings.emit(["canvas:resize"], {});
    });
  }

  /** Fills an element with the plot, and leaves wherever it was before. */
  mount(element: HTMLElement, options: MountOptions = {}): this {
    this.apply({});
    const unmount = mountScene(this, element, options);
    this.#unmount?.();
    this.#unmount = unmount;
    if (!focusedDisplay()) this.focus();
    return this;
  }

  unmount(): void {
    this.#unmount?.();
    this.#unmount = undefined;
  }

  /** Turns the inspector to this display. */
  focus(): void {
    if (this.values.useLoonInspector) focusOn(this);
  }

  toSVG(options: ExportOptions = {}): string {
    const size = sizeFor(options, this.#size);
    return drawSvg(size, this.summary(), this.values.theme.font, (stage) =>
      this.paint(stage, size),
    );
  }

  /** Needs a browser. */
  toPNG(options: PngOptions = {}): Promise<Blob> {
    return drawPng(options, this.#size, (stage, size) => this.paint(stage, size));
  }

  /** Plain values for `JSON.stringify`. Default: colour, active, selected, key and group. */
  saveStates(states?: readonly string[] | "all"): SavedStates {
    return saveStates(this, states);
  }

  /** Takes what `saveStates` gave, or its JSON. If keys were saved, points are matched by them. */
  restoreStates(saved: SavedStates | string, options: RestoreOptions = {}): void {
    planRestore(this, parseSaved(saved), options)();
  }

  copyStatesFrom(source: Display, options: RestoreOptions = {}): void {
    const common = Object.keys(source.schema).filter((name) => name in this.schema);
    this.restoreStates(source.saveStates(common), options);
  }

  deactivateSelected(): void {
    this.apply({ active: false, which: "selected" });
  }

  reactivate(): void {
    this.apply({ active: true });
  }

  /** Changes the selection's size or line width by `step`: each from its own, or all from the least. */
  growSelected(step: number, how: "relative" | "absolute" = "relative"): void {
    const name = "size" in this.schema ? "size" : "linewidth";
    kinds.checkChoice("way to grow", how, ["relative", "absolute"]);
    transact(() => {
      const [which, all] = [rowsOf(this.values.selected), this.read(name) as Float64Array];
      const sizes = Float64Array.from(which, (row) => all[row]);
      if (how === "absolute") sizes.fill(sizes.reduce((a, b) => Math.min(a, b), Infinity));
      const grown = sizes.map((size) => Math.max(size + step, Math.min(size, 1)));
      this.apply({ [name]: grown, which });
    });
  }

  onCanvas(type: (typeof CANVAS_EVENTS)[number], listener: (event: CanvasEvent) => void): Binding {
    return this.bindings.add(
      [`canvas:${kinds.checkChoice("event", type, CANVAS_EVENTS)}`],
      listener,
    );
  }

  /** Listens on items with a tag: `"all"`, `"model"`, a layer's id, a type such as `"point"`, or a `tag`. */
  onItem(tag: string, type: (typeof ITEM_EVENTS)[number], listener: (event: ItemEvent) => void) {
    return this.bindings.add(
      [`item:${kinds.checkChoice("event", type, ITEM_EVENTS)}:${tag}`],
      listener,
    );
  }

  /** The top item at a place, in pixels from the display's top left corner. */
  abstract itemAt(at: XY, slack?: number): Item | undefined;
  /** @internal */
  abstract press(pointer: Pointer): Drag | undefined;
  /** @internal */
  abstract paintTools(stage: Stage): void;
  protected abstract paintPlot(stage: Stage, size: Size): void;
  protected abstract readonly noun: string;

  /** @internal */
  paint(stage: Stage, size: Size): void {
    const { background, foreground, title, showLabels, theme } = this.values;
    const whole = { left: 0, top: 0, right: size.width, bottom: size.height };
    if (background) stage.shape(rectangle(whole), { fill: background });
    this.paintPlot(stage, size);
    if (!showLabels) return;
    const style = { font: theme.titleFont, size: theme.titleSize, colour: foreground, bold: true };
    const words = fitted(title, style.size, size.width);
    label(stage, words, [size.width / 2, this.titleRoom(size) / 2], { ...style, align: "middle" });
  }

  /** @internal */
  summary(): string {
    return this.values.title || `${this.noun} of ${counted(this.n, "row")}`;
  }

  /** @internal */
  wheel(_pointer: Pointer, _notches: number): boolean {
    return false;
  }

  /** @internal */
  key(key: string, { ctrl, shift }: Modifiers): boolean {
    if (ctrl && key.toLowerCase() === "p") {
      void download(this.owner ?? this, shift ? "png" : "svg");
      return true;
    }
    const commands = this.commands();
    if (!Object.hasOwn(commands, key) || (ctrl && key !== "a")) return false;
    commands[key]();
    return true;
  }

  /** @internal */
  notice(event: Event, pointer: Pointer | undefined): string | undefined {
    const at = pointer?.at;
    if (event.type === "pointerdown" || event.type === "focus") this.focus();
    this.bindings.emit([`canvas:${event.type}`], { event, at });
    const listening = this.bindings.list().some(({ events }) => events[0]?.startsWith("item:"));
    if (!pointer || !(listening || this.hasTooltips())) return undefined;
    const item = event.type === "pointerleave" ? undefined : this.itemAt(pointer.at, pointer.slack);
    const tell = (type: string, about: Item | undefined) => {
      const events = about?.tags.map((tag) => `item:${type}:${tag}`) ?? [];
      this.bindings.emit(events, { ...about, event, at });
    };
    if (item?.layer !== this.#hovered?.layer || item?.index !== this.#hovered?.index) {
      tell("pointerleave", this.#hovered);
      tell("pointerenter", (this.#hovered = item));
    }
    if ((POINTER_EVENTS as readonly string[]).includes(event.type)) tell(event.type, item);
    return item?.label;
  }

  protected hasTooltips(): boolean {
    return "showItemLabels" in this.values && this.values.showItemLabels === true;
  }

  /** A point or curve as an item. */
  protected pointItem(index: number, type: string): Item {
    const { tag, itemLabel, showItemLabels } = this.values as unknown as kinds.Values<
      typeof itemStates
    >;
    const words = itemLabel.at(index) || this.values.linkingKey.at(index);
    const tags = ["all", "model", type, tag.at(index)].filter(Boolean);
    return { layer: "model", index, tags, label: showItemLabels ? words : undefined };
  }

  /** What each key does. */
  protected commands(): Record<string, () => void> {
    return {
      a: () => this.selectAll(),
      Escape: () => this.selectNone(),
      i: () => this.invertSelection(),
      d: () => this.deactivateSelected(),
      u: () => this.reactivate(),
    };
  }

  /** A click selects only these rows; with Shift it toggles them and keeps the rest. */
  protected clickOn(rows: ArrayLike<number>, { shift }: Modifiers): void {
    const selected = shift ? this.values.selected.slice() : new Uint8Array(this.n);
    for (let i = 0; i < rows.length; i++) selected[rows[i]] ^= 1;
    this.apply({ selected });
  }

  protected titleRoom(_size: Size): number {
    return this.values.showLabels && this.values.title ? 40 : 0;
  }

  protected textStyle(): TextStyle {
    const { theme, foreground } = this.values;
    return { font: theme.font, size: theme.fontSize, colour: foreground };
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    if (!("theme" in draft.given)) return;
    const { theme } = this.after(draft);
    for (const name of THEMED) if (!(name in draft.given)) draft.next[name] = theme[name];
  }

  protected override release(): void {
    super.release();
    this.unmount();
    if (focusedDisplay() === this) focusOn(undefined);
  }
}
