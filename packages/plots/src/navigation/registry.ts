import { InputError, unknownName } from "@ism/core";
import type { Stateful } from "../state/stateful.js";

/** The navigators of a graph, or the contexts of a navigator: things with an id and a `label` state. */
export class Registry<T extends Stateful & { readonly id: string }> {
  readonly #members = new Map<string, T>();
  #made = 0;

  constructor(
    private readonly owner: Stateful,
    private readonly noun: "navigator" | "context",
  ) {}

  ids(): string[] {
    return [...this.#members.keys()];
  }

  all(): T[] {
    return [...this.#members.values()];
  }

  get(id: string): T {
    const member = this.#members.get(id);
    if (!member) throw new InputError(unknownName(this.noun, id, this.ids()));
    return member;
  }

  relabel(id: string, label: string): void {
    this.get(id).apply({ label });
  }

  delete(id: string): void {
    this.get(id).destroy();
  }

  protected register<M extends T>(build: (id: string) => M): M {
    const member = build(`${this.noun}${this.#made}`);
    const [{ id }, collection] = [member, `${this.noun}s` as const];
    this.#made++;
    this.#members.set(id, member);
    member.watchers.add((changed) => {
      if (member.destroyed) this.#members.delete(id);
      const action = member.destroyed
        ? "delete"
        : changed.includes("label")
          ? "relabel"
          : undefined;
      if (action) this.owner.report(collection, { action, id });
      else this.owner.touch(collection);
    });
    this.owner.report(collection, { action: "add", id });
    return member;
  }
}
