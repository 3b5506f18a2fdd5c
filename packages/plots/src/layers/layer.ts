import { InputError } from "@ism/core";
import * as kinds from "../state/kinds.js";
import { Stateful, type Draft, type Loose } from "../state/stateful.js";
import { Coded, isList } from "../state/vectors.js";
import type { Figure } from "./figures.js";

/** What a layer may read of its display. */
export type HostValues = Readonly<Loose>;

/** One type of layer: its states, and the figures they make. */
export interface LayerKind<S extends kinds.Schema = kinds.Schema> {
  readonly states: S;
  /** The states that must be given. */
  readonly needs?: readonly string[];
  /** The state whose length is the number of items. Without one there is a single item. */
  readonly itemsFrom?: string;
  /** It covers an area, so it starts below the other layers. */
  readonly backdrop?: boolean;
  /** The display's states that it follows. */
  readonly follows?: (values: kinds.Values<S>) => readonly string[];
  figures(values: kinds.Values<S>, host: HostValues): Figure[];
}

export const layerKind = <S extends kinds.Schema>(kind: LayerKind<S>): LayerKind<S> => kind;

/** An item's value of a state that has either one for each item or one in all. */
export function at(state: Coded | string, item: number): string;
export function at(state: Float64Array | number, item: number): number;
export function at(state: Coded | string | Float64Array | number, item: number) {
  return state instanceof Coded ? state.at(item) : typeof state === "object" ? state[item] : state;
}

/** A layer or a group of layers. Its place in the tree is changed through the display's `layers`. */
export class Layer<S extends kinds.Schema = kinds.Schema> extends Stateful {
  readonly schema: S;
  /** @internal */
  parent: Layer | undefined;
  /** @internal The first is on top. */
  readonly children: Layer[] = [];
  /** @internal */
  visible = true;
  #count = 0;
  #made: { from: unknown[]; figures: Figure[] } | undefined;

  constructor(
    readonly id: string,
    readonly type: string,
    public label: string,
    private readonly kind: LayerKind<S>,
    private readonly host: Stateful,
  ) {
    super();
    this.schema = kind.states;
  }

  /** @internal */
  figures(): Figure[] {
    try {
      return this.#figuresFor(this.values);
    } catch (error) {
      // The display's data has changed under a layer that follows it. The rest must still be drawn.
      if (!(error instanceof InputError)) throw error;
      const warning = `The layer "${this.label}" is not drawn: ${error.message}`;
      if (!this.host.warnings.includes(warning)) this.host.warnings.push(warning);
      return [];
    }
  }

  protected override itemCount(): number {
    return this.#count;
  }

  protected override measure(draft: Draft): void {
    const { needs = [], itemsFrom } = this.kind;
    const lacking = needs.find((name) => !(name in draft.given));
    if (draft.creating && lacking) throw new InputError(`A ${this.type} layer needs "${lacking}".`);
    const items = itemsFrom && draft.given[itemsFrom];
    const list = isList(items) ? items : (items as { features?: unknown[] } | undefined)?.features;
    const count = list?.length ?? (draft.creating || items ? 1 : this.#count);
    draft.counts.n = count;
    if (count !== this.#count) draft.resets.add("n");
    draft.effects.push(() => (this.#count = count));
  }

  /** Making the figures is what checks the states against each other. */
  protected override derive(draft: Draft): void {
    this.#figuresFor(this.after(draft));
  }

  #figuresFor(values: object): Figure[] {
    const [own, host] = [values as kinds.Values<S>, this.host.values as Loose];
    // The selection changes in place, so whatever follows it is made afresh each time.
    const followed = (this.kind.follows?.(own) ?? []).map((name) =>
      name === "selected" ? {} : host[name],
    );
    const from = [...Object.values(values), ...followed];
    if (!this.#made?.from.every((input, i) => input === from[i])) {
      const { active } = values as { active?: Uint8Array };
      const figures = this.kind.figures(own, host).filter(({ item }) => active?.[item] !== 0);
      this.#made = { from, figures };
    }
    return this.#made!.figures;
  }
}
