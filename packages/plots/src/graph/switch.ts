import { InputError, unknownName } from "@ism/core";
import type { Control } from "../compound/layout.js";
import { fillMenu, make, toolbar } from "../dom/elements.js";
import { checkElement } from "../dom/mount.js";
import * as kinds from "../state/kinds.js";
import { Stateful, type Draft } from "../state/stateful.js";
import type { Graph } from "./graph.js";
import { checkNetwork, type Network } from "./networks.js";

const states = { current: kinds.text("", 'The id of the network that the graph shows, or ""') };

interface Entry {
  readonly id: string;
  label: string;
  network: Network;
}

/** An ordered list of labelled networks, one of which a graph shows. */
export class GraphSwitch extends Stateful implements Control {
  readonly schema = states;
  declare readonly values: kinds.Values<typeof states>;
  #entries: Entry[] = [];
  #made = 0;
  readonly #menus = new Set<() => void>();

  constructor(private readonly graph: Graph) {
    super();
    graph.watchers.add(() => graph.destroyed && this.destroy());
  }

  /** Returns its id. It goes last unless an index is given. */
  add(
    network: Network,
    { label, index = Infinity }: { label?: string; index?: number } = {},
  ): string {
    checkNetwork(network);
    const id = `graph${this.#made++}`;
    this.#entries.splice(index, 0, {
      id,
      label: kinds.checkText("label", label ?? id),
      network: structuredClone(network),
    });
    this.report("graphs", { action: "add", id });
    return id;
  }

  ids(): string[] {
    return this.#entries.map(({ id }) => id);
  }

  network(id: string): Network {
    return structuredClone(this.#find(id).network);
  }

  label(id: string): string {
    return this.#find(id).label;
  }

  /** Gives an entry another network, which is shown at once if the entry is the current one. */
  replace(id: string, network: Network): void {
    checkNetwork(network);
    this.#find(id).network = structuredClone(network);
    if (id === this.values.current) this.#show();
  }

  relabel(id: string, label: string): void {
    this.#find(id).label = kinds.checkText("label", label);
    this.report("graphs", { action: "relabel", id });
  }

  move(id: string, index: number): void {
    this.#entries.splice(
      index,
      0,
      ...this.#entries.splice(this.#entries.indexOf(this.#find(id)), 1),
    );
    this.report("graphs", { action: "move", id });
  }

  /** Puts these first, in this order. */
  reorder(ids: readonly string[]): void {
    ids.map((id) => this.#find(id)).forEach(({ id }, index) => this.move(id, index));
  }

  delete(id: string): void {
    this.#entries.splice(this.#entries.indexOf(this.#find(id)), 1);
    if (id === this.values.current) this.apply({ current: "" });
    this.report("graphs", { action: "delete", id });
  }

  /** Puts a menu of the networks in an element. Returns what removes it. */
  mount(element: HTMLElement): () => void {
    checkElement(element);
    const menu = make("select", { onchange: () => this.apply({ current: menu.value }) });
    const refresh = () =>
      fillMenu(
        menu,
        this.#entries.map(({ id, label }) => [id, label]),
        this.values.current,
      );
    const remove = toolbar(element, this, refresh, make("label", {}, "Graph ", menu));
    this.#menus.add(remove);
    return remove;
  }

  /** @internal */
  caption(): string {
    return this.values.current && this.label(this.values.current);
  }

  protected override derive(draft: Draft): void {
    const { current } = this.after(draft);
    if (!current) return;
    this.#find(current);
    draft.effects.push(() => this.#show());
  }

  protected override release(): void {
    for (const remove of this.#menus) remove();
  }

  #show(): void {
    const { nodes, from, to, isDirected = false } = this.#find(this.values.current).network;
    this.graph.apply({ nodes, from, to, isDirected });
  }

  #find(id: string): Entry {
    const entry = this.#entries.find((other) => other.id === id);
    if (!entry) throw new InputError(unknownName("graph", id, this.ids()));
    return entry;
  }
}

/** @example const menu = graphSwitch(plot); menu.set({ current: menu.add(network, { label: "All" }) }); */
export const graphSwitch = (graph: Graph): GraphSwitch => new GraphSwitch(graph).create({});
