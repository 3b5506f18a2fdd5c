import { InputError, unknownName } from "@ism/core";
import type { Graph } from "../graph/graph.js";
import * as kinds from "../state/kinds.js";
import { anyOf, Stateful, type Draft } from "../state/stateful.js";
import { Contexts } from "./contexts.js";
import { Registry } from "./registry.js";

export const navigatorStates = {
  from: kinds.textList(
    [],
    "The path walked, ending at the node last passed; at first, the first active node",
  ),
  to: kinds.textList([], "The path ahead"),
  proportion: kinds.number(0, "How far it is from the end of `from` to the start of `to`", "share"),
  color: kinds.colour("#fdfd96", "Of the navigator and its path"),
  label: kinds.text("", "Written on it"),
  tag: kinds.text("", "A name by which the graph's `onItem` can pick it out"),
  animationPause: kinds.number(5, "Milliseconds between the steps of a walk", "size"),
  animationProportionIncrement: kinds.number(
    0.008,
    "The share of an edge in each step of a walk",
    "positive",
  ),
  scrollProportionIncrement: kinds.number(
    0.02,
    "The share of an edge in each notch of the wheel",
    "positive",
  ),
};

/** A marker that travels along the edges of a graph. */
export class Navigator extends Stateful {
  readonly schema = navigatorStates;
  declare readonly values: kinds.Values<typeof navigatorStates>;
  readonly contexts: Contexts = new Contexts(this);
  #stop: (() => void) | undefined;

  constructor(
    readonly id: string,
    /** @internal */
    readonly graph: Graph,
  ) {
    super();
  }

  /** Moves along the path by a share of an edge, backwards if it is negative, stopping at a node. */
  step(share: number): void {
    const { from, to, proportion } = this.values;
    const next = proportion + kinds.checkNumber("share", share);
    if (share > 0 && to.length > 0) {
      this.apply(
        next < 1 - 1e-9
          ? { proportion: next }
          : { from: [...from, to[0]], to: to.slice(1), proportion: 0 },
      );
    } else if (share < 0 && proportion > 0) this.apply({ proportion: next > 1e-9 ? next : 0 });
    else if (share < 0 && from.length > 1) {
      this.apply({
        from: from.slice(0, -1),
        to: [from.at(-1), ...to],
        proportion: Math.max(1 + share, 0),
      });
    }
  }

  /** Walks to a node ahead, by default the last. Resolves to whether it got there without being stopped. */
  walkForward(node?: string): Promise<boolean> {
    const { from, to } = this.values;
    const goal =
      from.length +
      (node === undefined ? to.length : this.#indexIn(to, to.indexOf(node), node) + 1);
    return this.#walk(1, () => this.values.from.length >= goal || this.values.to.length === 0);
  }

  /** Walks back to a node, by default the first. */
  walkBackward(node?: string): Promise<boolean> {
    const { from } = this.values;
    const goal = node === undefined ? 1 : this.#indexIn(from, from.lastIndexOf(node), node) + 1;
    return this.#walk(-1, () => this.values.from.length <= goal && this.values.proportion === 0);
  }

  /** Jumps to the start of a path and walks to its end. */
  walkPath(path: readonly string[]): Promise<boolean> {
    this.apply({ from: path.slice(0, 1), to: path.slice(1), proportion: 0 });
    return this.#walk(1, () => this.values.to.length === 0);
  }

  stop(): void {
    this.#stop?.();
  }

  /** @internal Starts afresh if the graph has changed under its path. */
  mend(): void {
    const { from, to } = this.values;
    if (from.length > 0 && !this.#fault([...from, ...to])) return;
    this.stop();
    this.apply({ from: [], to: [] });
  }

  protected override derive(draft: Draft): void {
    const { given, next } = draft;
    if ("from" in given && !("to" in given)) next.to = [];
    const { nodes, active } = this.graph.values;
    if (this.after(draft).from.length === 0)
      next.from = nodes.filter((_, row) => active[row]).slice(0, 1);
    const { from, to } = this.after(draft);
    if (to.length === 0 || ("from" in given && !("proportion" in given))) next.proportion = 0;
    const fault = ("from" in given || "to" in given) && this.#fault([...from, ...to]);
    if (fault) throw new InputError(fault);
  }

  protected override release(): void {
    this.stop();
    for (const context of this.contexts.all()) context.destroy();
    const { graph, id } = this;
    if (!graph.destroyed && graph.values.activeNavigator === id)
      graph.apply({ activeNavigator: "" });
  }

  #fault(path: readonly string[]): string | undefined {
    const { graph } = this;
    for (const [i, node] of path.entries()) {
      const row = graph.rowOf(node);
      if (row === undefined) return unknownName("node", node, graph.values.nodes);
      if (!graph.values.active[row])
        return `The node "${node}" is not active, so no path can pass through it.`;
      if (i > 0 && !graph.neighbours(path[i - 1]).includes(node)) {
        return `No shown edge leads from "${path[i - 1]}" to "${node}". A path must follow the edges.`;
      }
    }
    return undefined;
  }

  #indexIn(path: readonly string[], index: number, node: string): number {
    if (index < 0) throw new InputError(unknownName("node on that part of the path", node, path));
    return index;
  }

  #walk(direction: number, arrived: () => boolean): Promise<boolean> {
    this.stop();
    return new Promise((resolve, reject) => {
      const tick = () => {
        if (arrived()) return resolve(true);
        timer = setTimeout(tick, this.values.animationPause);
        try {
          this.step(direction * this.values.animationProportionIncrement);
        } catch (error) {
          clearTimeout(timer);
          reject(error as Error);
        }
      };
      let timer = setTimeout(tick);
      this.#stop = () => (clearTimeout(timer), resolve(false));
    });
  }
}

export class Navigators extends Registry<Navigator> {
  constructor(private readonly graph: Graph) {
    super(graph, "navigator");
    graph.watchers.add((changed) => {
      if (!anyOf(changed, ["nodes", "from", "to", "isDirected", "active", "activeEdge"])) return;
      for (const navigator of this.all()) navigator.mend();
    });
  }

  add(states: kinds.Inputs<typeof navigatorStates> = {}): Navigator {
    return this.register((id) => new Navigator(id, this.graph).create(states));
  }
}
