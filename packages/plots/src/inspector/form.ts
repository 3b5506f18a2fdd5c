import { InputError, labelFor } from "@ism/core";
import { fillMenu, make, type Child } from "../dom/elements.js";
import type { Stateful } from "../state/stateful.js";

/** "showStackedColors" as "Stacked colors". */
const wordsFor = (state: string) => labelFor(state.replace(/^show(?=[A-Z])/, ""));

/** Makes controls that keep themselves up to date, and shows what they were refused. */
export class Form {
  readonly message = make("p", { role: "alert" });
  readonly #updates: (() => void)[] = [];

  constructor(private readonly parent?: Form) {}

  refresh(): void {
    for (const update of this.#updates) update();
  }

  keep(update: () => void): void {
    this.#updates.push(update);
    update();
  }

  attempt(action: () => void): void {
    if (this.parent) return this.parent.attempt(action);
    this.message.textContent = "";
    try {
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.message.textContent = error.message;
    }
    this.refresh();
  }

  row(name: string, ...children: Child[]): HTMLElement {
    const row = make(
      "div",
      { className: "row", role: "group", ariaLabel: name || null },
      name && make("b", {}, name),
    );
    row.append(make("div", {}, ...children));
    return row;
  }

  button(
    text: string,
    action: (event: MouseEvent) => void,
    ariaLabel: string | null = null,
  ): HTMLButtonElement {
    const onclick = (event: MouseEvent) => this.attempt(() => action(event));
    return make("button", { type: "button", ariaLabel, title: ariaLabel ?? "", onclick }, text);
  }

  tick(text: string, read: () => boolean, write: (on: boolean) => void): HTMLElement {
    const box = make("input", {
      type: "checkbox",
      onchange: () => this.attempt(() => write(box.checked)),
    });
    this.keep(() => (box.checked = read()));
    return make("label", {}, box, text);
  }

  menu(
    name: string,
    options: () => (readonly [string, string])[],
    read: () => string,
    write: (value: string) => void,
  ) {
    const menu = make("select", {
      ariaLabel: name,
      onchange: () => this.attempt(() => write(menu.value)),
    });
    this.keep(() => fillMenu(menu, options(), read()));
    return menu;
  }

  field(
    name: string,
    type: string,
    read: () => string,
    write: (value: string) => void,
  ): HTMLInputElement {
    const input = make("input", {
      type,
      step: "any",
      ariaLabel: name,
      onchange: () => this.attempt(() => write(input.value)),
    });
    let shown: string | undefined;
    // What is being typed is left alone, unless the value itself has changed.
    this.keep(
      () => (read() !== shown || !input.matches(":focus")) && (input.value = shown = read()),
    );
    return input;
  }

  /** Controls for those of some states that an object has, each to suit its type. */
  states(target: Stateful, names: readonly string[]): HTMLElement[] {
    return names
      .filter((name) => target.schema[name]?.dimension === "1")
      .map((name) => {
        const [{ type }, words] = [target.schema[name], wordsFor(name)];
        const [read, write] = [
          () => String(target.read(name)),
          (value: unknown) => target.apply({ [name]: value }),
        ];
        if (type === "boolean") return this.tick(words, () => read() === "true", write);
        const control = type.includes(" | ")
          ? this.menu(words, () => type.split(" | ").map((value) => [value, value]), read, write)
          : type === "number"
            ? this.field(
                words,
                type,
                () => String(+Number(read()).toPrecision(6)),
                (value) => write(value ? +value : NaN),
              )
            : this.field(
                words,
                type === "colour" ? "color" : "text",
                () => (type === "colour" ? read().slice(0, 7) || "#000000" : read()),
                write,
              );
        return make("label", {}, words, control);
      });
  }

  /** A part that is built again whenever its signature changes. */
  varying(signature: () => unknown, build: (form: Form) => Child[]): HTMLElement {
    const holder = make("div", { className: "list" });
    let [built, inner]: [string?, Form?] = [];
    this.keep(() => {
      const now = JSON.stringify(signature());
      if (now === built) return inner!.refresh();
      const focused = [...holder.querySelectorAll("button,input")].findIndex((control) =>
        control.matches(":focus"),
      );
      [built, inner] = [now, new Form(this)];
      holder.replaceChildren(
        ...build(inner).filter((child) => child !== false && child !== undefined),
      );
      holder.querySelectorAll<HTMLElement>("button,input")[focused]?.focus();
    });
    return holder;
  }
}
