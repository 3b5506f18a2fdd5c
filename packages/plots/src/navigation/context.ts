import { InputError } from "@ism/core";
import { SEPARATOR } from "../graph/networks.js";
import { announce } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import { anyOf, Stateful, type Draft } from "../state/stateful.js";
import type { Navigator } from "./navigators.js";

type Axes = readonly [x: string, y: string];

/** The variables on each axis at both ends of the navigator's edge. At a node, the two ends are the same. */
export interface Transition {
  readonly xvars: readonly [from: string, to: string];
  readonly yvars: readonly [from: string, to: string];
  readonly proportion: number;
}

export const contextStates = {
  label: kinds.text("", "Its name in the inspector"),
  separator: kinds.text(SEPARATOR, "What stands between the two variables in a node's name"),
  interchange4d: kinds.flag(false, "Whether A:B to C:D pairs A with D, rather than with C"),
  command: kinds.callback<(transition: Transition) => void>("Called whenever the navigator moves"),
};

/** Turns a navigator's place on a graph of pairs of variables into a pair of axes. */
export class Context extends Stateful {
  readonly schema = contextStates;
  declare readonly values: kinds.Values<typeof contextStates>;
  readonly type: string = "context2d";
  /** The axes at the ends of the last edge, which a node keeps when the navigator comes to it. */
  #ends: readonly Axes[] = [];
  #transition: Transition | undefined;

  constructor(
    readonly id: string,
    protected readonly navigator: Navigator,
  ) {
    super();
  }

  /** `undefined` while the navigator is at no node that names two variables. */
  get transition(): Transition | undefined {
    return this.#transition;
  }

  /** Whether the context can show a variable. */
  protected knows(_variable: string): boolean {
    return true;
  }

  protected follow(_transition: Transition): void {}

  protected override derive(draft: Draft): void {
    const { separator } = this.after(draft);
    if (!draft.creating && !("separator" in draft.given)) return;
    const odd = this.navigator.graph.values.nodes.find(
      (node) => !separator || node.split(separator).length !== 2,
    );
    if (odd !== undefined) {
      throw new InputError(
        `The node "${odd}" must name two variables, with "${separator}" between them.`,
      );
    }
  }

  protected override changed(changed: readonly string[]): void {
    super.changed(changed);
    this.navigator.watchers.add(this.#watch);
    this.#update();
  }

  protected override release(): void {
    this.navigator.watchers.delete(this.#watch);
  }

  readonly #watch = (changed: readonly string[]) =>
    anyOf(changed, ["from", "to", "proportion"]) && this.#update();

  #update(): void {
    const { from, to, proportion } = this.navigator.values;
    const { separator, interchange4d, command } = this.values;
    const [here, there] = [from.at(-1), to[0] ?? from.at(-1)].map(
      (node) => node?.split(separator) ?? [],
    );
    this.#transition = undefined;
    if (
      ![here, there].every((names) => names.length === 2 && names.every((name) => this.knows(name)))
    )
      return;
    const carry = (axes: Axes, own: string[], other: string[]) => {
      const partner = (name: string) =>
        other.includes(name)
          ? name
          : own.some((shared) => other.includes(shared))
            ? other.find((candidate) => !own.includes(candidate))!
            : other[own.indexOf(name) ^ +interchange4d];
      return [partner(axes[0]), partner(axes[1])] as const;
    };
    const known = (names: string[]) =>
      this.#ends.find((axes) => axes.every((name) => names.includes(name)));
    const arrival = known(there);
    const start =
      known(here) ?? (arrival ? carry(arrival, there, here) : ([here[0], here[1]] as const));
    const end = carry(start, here, there);
    this.#ends = [start, end];
    const transition: Transition = {
      xvars: [start[0], end[0]],
      yvars: [start[1], end[1]],
      proportion,
    };
    this.follow((this.#transition = transition));
    if (command) announce(() => command(transition));
  }
}
