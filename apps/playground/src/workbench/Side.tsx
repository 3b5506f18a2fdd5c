import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Feature } from "./Feature.js";

interface Props<Tab extends string> {
  readonly kind: "inputs" | "outputs";
  readonly label: string;
  /** Each tab's title. The first shows the children, and the others the feature of their name. */
  readonly tabs: Readonly<Record<Tab, string>>;
  readonly chosen: Signal<Tab>;
  readonly children: ComponentChildren;
}

/** A column of panels under a row of tabs. */
export function Side<Tab extends string>({ kind, label, tabs, chosen, children }: Props<Tab>) {
  const names = Object.keys(tabs) as Tab[];

  function move({ key, currentTarget }: KeyboardEvent) {
    const at = names.indexOf(chosen.value);
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[key];
    if (next === undefined) return;
    chosen.value = names.at(next)!;
    (currentTarget as HTMLElement).querySelector<HTMLElement>(`#tab-${chosen.value}`)?.focus();
  }

  return (
    <section class={`column ${kind}`} aria-label={label} data-tab={chosen.value}>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={move}>
        {names.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            type="button"
            role="tab"
            aria-selected={name === chosen.value}
            aria-controls={`${kind}-panel`}
            tabIndex={name === chosen.value ? 0 : -1}
            onClick={() => (chosen.value = name)}
          >
            {tabs[name]}
          </button>
        ))}
      </div>
      <div
        key={chosen.value}
        id={`${kind}-panel`}
        class="side"
        role="tabpanel"
        aria-labelledby={`tab-${chosen.value}`}
        tabIndex={0}
      >
        {chosen.value === names[0] ? children : <Feature name={chosen.value} />}
      </div>
    </section>
  );
}
