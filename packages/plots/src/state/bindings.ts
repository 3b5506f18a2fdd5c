import { InputError, unknownName } from "@ism/core";
import { announce } from "./dispatch.js";

/** Call it to stop listening. */
export type Binding = (() => void) & { readonly id: string };

interface Entry {
  readonly id: string;
  readonly events: readonly string[];
  readonly listener: (event: never) => void;
}

/** The listeners of one object, in the order in which they are called. */
export class Bindings {
  #entries: Entry[] = [];
  #made = 0;

  list(): { id: string; events: readonly string[] }[] {
    return this.#entries.map(({ id, events }) => ({ id, events }));
  }

  remove(id: string): void {
    const entry = this.#find(id);
    this.#entries = this.#entries.filter((other) => other !== entry);
  }

  /** Puts these first, in this order. */
  reorder(ids: readonly string[]): void {
    this.#entries = [...new Set([...ids.map((id) => this.#find(id)), ...this.#entries])];
  }

  /** @internal */
  add(events: readonly string[], listener: (event: never) => void): Binding {
    if (typeof listener !== "function") throw new InputError("A listener must be a function.");
    const entry = { id: `binding${this.#made++}`, events, listener };
    this.#entries = [...this.#entries, entry];
    const stop = () => {
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
    return Object.assign(stop, { id: entry.id });
  }

  /** @internal Calls, once each, the listeners to any of these events. */
  emit(events: readonly string[], event: object): void {
    for (const entry of this.#entries) {
      if (!entry.events.some((name) => events.includes(name))) continue;
      announce(() => this.#entries.includes(entry) && entry.listener(event as never));
    }
  }

  /** @internal */
  clear(): void {
    announce(() => (this.#entries = []));
  }

  #find(id: string): Entry {
    const entry = this.#entries.find((other) => other.id === id);
    if (entry) return entry;
    const ids = this.#entries.map((other) => other.id);
    throw new InputError(unknownName("binding", id, ids));
  }
}
