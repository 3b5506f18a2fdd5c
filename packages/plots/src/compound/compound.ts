import { InputError, unknownName } from "@ism/core";
import type { Display } from "../display/display.js";
import { mountGrid } from "../dom/grid.js";
import type { MountOptions } from "../dom/mount.js";
import { drawPng, sizeFor, type ExportOptions, type PngOptions } from "../drawing/export.js";
import { drawSvg, fitted, label, rectangle, type Stage } from "../drawing/stage.js";
import { immediately, transact } from "../state/dispatch.js";
import type { Inputs, Schema } from "../state/kinds.js";
import { parseSaved, planRestore, type RestoreOptions, type SavedStates } from "../state/saving.js";
import type { ChangeEvent, Loose, SetOptions, Which } from "../state/stateful.js";
import type { Size } from "../view/geometry.js";
import { boxesOf, naturalSize, type Grid } from "./layout.js";

/** Those of some states that a kind of display has. */
export const statesFor = (schema: Schema, states: Loose): Loose =>
  Object.fromEntries(
    Object.entries(states).filter(
      ([name]) => name in schema || name === "sync" || name === "which",
    ),
  );

export function checkStates(schemas: readonly Schema[], states: Loose): void {
  const known = new Set(["sync", "which", ...schemas.flatMap((schema) => Object.keys(schema))]);
  const unknown = Object.keys(states).find((name) => !known.has(name));
  if (unknown !== undefined) throw new InputError(unknownName("state", unknown, known));
}

/** Builds several things. If one cannot be made, those before it are destroyed, and so leave their group. */
export function allOrNone<T>(build: (keep: <P extends { destroy(): void }>(part: P) => P) => T): T {
  const made: { destroy(): void }[] = [];
  try {
    let result!: T;
    immediately(() => (result = build((part) => (made.push(part), part))));
    return result;
  } catch (error) {
    for (const part of made) part.destroy();
    throw error;
  }
}

/** Several displays laid out as one. */
export class Compound<
  Plots extends Record<string, Display> = Record<string, Display>,
  S extends Schema = Schema,
> {
  readonly #all: Display[];
  readonly #own: string[];
  #mounted: ReturnType<typeof mountGrid> | undefined;

  constructor(
    /** The displays by name. */
    readonly plots: Plots,
    private readonly grid: Grid,
    private readonly name: string,
    warnings: string[] = [],
  ) {
    this.#all = Object.values(plots);
    this.#own = warnings;
    for (const plot of this.#all) plot.owner = this;
  }

  get warnings(): string[] {
    return [...new Set([...this.#own, ...this.#all.flatMap((plot) => plot.warnings)])];
  }

  /** A state's value in each display that has it, by the display's name. */
  get<K extends keyof S & string>(state: K): Record<string, ReturnType<S[K]["read"]>> {
    checkStates(
      this.#all.map((plot) => plot.schema),
      { [state]: true },
    );
    const having = Object.entries(this.plots).filter(([, plot]) => state in plot.schema);
    return Object.fromEntries(having.map(([name, plot]) => [name, plot.read(state) as never]));
  }

  /** Sets each state in every display that has it. If any is wrong, none changes. */
  set(states: Inputs<S> & SetOptions): this {
    checkStates(
      this.#all.map((plot) => plot.schema),
      states,
    );
    const parts = this.#all.map((plot) => [plot, this.statesOf(plot, states)] as const);
    transact(() => {
      for (const [plot, part] of parts) plot.draft(part);
      // Subsets are found first, since a change to one display may reach the next through their link.
      const subsets = parts.map(([plot, { which }]) => which && plot.rows(which as Which));
      parts.forEach(([plot, part], i) =>
        plot.apply({ ...part, sync: states.sync ?? "pull", which: subsets[i] }),
      );
    });
    return this;
  }

  /** Listens to every display that has the state, or for `"change"` or `"destroy"`. Returns what stops it. */
  on(event: string, listener: (event: ChangeEvent & { plot: string }) => void): () => void {
    const having = Object.entries(this.plots).filter(([, plot]) => event in plot.schema);
    const stops = (having.length > 0 ? having : Object.entries(this.plots)).map(([name, plot]) =>
      plot.on(event, (change) => listener({ ...change, plot: name })),
    );
    return () => stops.forEach((stop) => stop());
  }

  mount(element: HTMLElement, options: MountOptions = {}): this {
    this.unmount();
    this.#mounted = mountGrid(this.grid, element, options, this.#all[0]);
    return this;
  }

  unmount(): void {
    this.#mounted?.remove();
    this.#mounted = undefined;
  }

  toSVG(options: ExportOptions = {}): string {
    const size = sizeFor(options, this.#size());
    return drawSvg(size, this.name, this.#all[0].values.theme.font, (stage) =>
      this.#paint(stage, size),
    );
  }

  /** Needs a browser. */
  toPNG(options: PngOptions = {}): Promise<Blob> {
    return drawPng(options, this.#size(), (stage, size) => this.#paint(stage, size));
  }

  /** Each display's saved states, by its name. */
  saveStates(states?: readonly string[] | "all"): Record<string, SavedStates> {
    if (Array.isArray(states)) for (const name of states) this.get(name as string);
    const own = (plot: Display) =>
      typeof states === "object" ? states.filter((name) => name in plot.schema) : states;
    return Object.fromEntries(
      Object.entries(this.plots).map(([name, plot]) => [name, plot.saveStates(own(plot))]),
    );
  }

  restoreStates(saved: Record<string, SavedStates> | string, options: RestoreOptions = {}): void {
    const steps = Object.entries(parseSaved(saved)).map(([name, states]) => {
      if (!Object.hasOwn(this.plots, name))
        throw new InputError(unknownName("display", name, Object.keys(this.plots)));
      const plot = this.plots[name];
      const own = options.states?.filter((state) => state in plot.schema);
      return planRestore(plot, parseSaved(states as SavedStates), { ...options, states: own });
    });
    transact(() => steps.forEach((step) => step()));
  }

  destroy(): void {
    this.unmount();
    for (const plot of this.#all) plot.destroy();
  }

  protected statesOf(plot: Display, states: Loose): Loose {
    return statesFor(plot.schema, states);
  }

  #size(): Size {
    return this.#mounted?.size() ?? naturalSize(this.grid);
  }

  #paint(stage: Stage, size: Size): void {
    const { background, foreground, guidesBackground, theme } = this.#all[0].values;
    const whole = { left: 0, top: 0, right: size.width, bottom: size.height };
    if (background) stage.shape(rectangle(whole), { fill: background });
    boxesOf(this.grid, size).forEach(({ left, top, right, bottom }, i) => {
      const cell = this.grid.cells[i];
      const [width, height] = [Math.max(right - left, 1), Math.max(bottom - top, 1)];
      if ("plot" in cell) {
        return stage.transformed([1, 0, 0, 1, left, top], () =>
          cell.plot.paint(stage, { width, height }),
        );
      }
      const {
        text,
        turned = false,
        strip = false,
      } = "words" in cell ? cell.words : { text: cell.control.caption() };
      const inner = { left: left + 2, top: top + 2, right: right - 2, bottom: bottom - 2 };
      if (strip && guidesBackground) stage.shape(rectangle(inner), { fill: guidesBackground });
      const style = {
        font: theme.font,
        size: theme.fontSize,
        colour: foreground,
        align: "middle",
        bold: true,
      } as const;
      const words = fitted(text, style.size, turned ? height : width);
      label(
        stage,
        words,
        [left + width / 2, top + height / 2],
        style,
        !turned ? 0 : strip ? -90 : 90,
      );
    });
  }
}
