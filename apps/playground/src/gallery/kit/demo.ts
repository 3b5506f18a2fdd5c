import type { ComponentChildren } from "preact";
import type { Theme } from "../../state/theme.js";
import type { Control } from "./controls.js";

export type Values = Record<string, unknown>;

/** A demo that returns what to show. */
export interface Drawn<V = Values> {
  readonly draw: (values: V) => ComponentChildren | Promise<ComponentChildren>;
}

export interface Stage {
  readonly element: HTMLElement;
  readonly theme: Theme;
  /** Keeps something to be done when the page is left. The last to be given goes first. */
  readonly onLeave: (act: () => void) => void;
}

/** A demo that fills an element itself, and returns a function to take each change. */
export interface Mounted<V = Values> {
  readonly mount: (stage: Stage) => ((values: V) => void) | Promise<(values: V) => void>;
}

export type Demo<V = Values> = {
  readonly about: string;
  /** Whose data it shows, and what of that is made up. */
  readonly credit: string;
  readonly controls: { readonly [Name in keyof V]: Control<V[Name]> };
} & (Drawn<V> | Mounted<V>);

/** Gives a demo's values the types of its controls. */
export const demo = <V>(definition: Demo<V>): Demo<V> => definition;
