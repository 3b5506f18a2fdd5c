import { InputError, unknownName } from "@ism/core";

/** Things that options may refer to by name. */
export class Registry<Item> {
  readonly #items: Map<string, Item>;
  readonly #kind: string;
  readonly #methods: readonly string[];

  /** An item must have each of `methods`, or with none, be a function. */
  constructor(
    kind: string,
    builtIn: Readonly<Record<string, Item>>,
    methods: readonly string[] = [],
  ) {
    this.#kind = kind;
    this.#items = new Map(Object.entries(builtIn));
    this.#methods = methods;
  }

  register(name: string, item: Item, { overwrite = false } = {}): void {
    if (typeof name !== "string" || name === "")
      throw new InputError(`Give the ${this.#kind} a name.`);
    const parts = this.#methods.map((method) => (item as Record<string, unknown> | null)?.[method]);
    if ((parts.length > 0 ? parts : [item]).some((part) => typeof part !== "function")) {
      const shape =
        parts.length > 0 ? `have the methods ${this.#methods.join(", ")}` : "be a function";
      throw new InputError(`The ${this.#kind} "${name}" must ${shape}.`);
    }
    if (this.has(name) && !overwrite) {
      throw new InputError(
        `The ${this.#kind} "${name}" exists. Pass { overwrite: true } to replace it.`,
      );
    }
    this.#items.set(name, item);
  }

  get(name: string): Item | undefined {
    return this.#items.get(name);
  }

  /** The item that `option` names. Throws, listing the names, if there is none. */
  need(name: string, option: string): Item {
    const item = this.#items.get(name);
    if (item) return item;
    const names = this.list();
    throw new InputError(
      `${option}: ${unknownName(this.#kind, String(name), names)} Known: ${names.join(", ")}.`,
    );
  }

  has(name: string): boolean {
    return this.#items.has(name);
  }

  list(): string[] {
    return [...this.#items.keys()];
  }

  unregister(name: string): boolean {
    return this.#items.delete(name);
  }

  clear(): void {
    this.#items.clear();
  }
}
