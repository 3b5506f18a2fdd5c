import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Feature } from "./Feature.js";
import { bringIntoView } from "./layout.js";

interface Props<Tab extends string> {
  readonly kind: "inputs" | "outputs";
  readonly label: string;
  /** Each tab's title. The first shows the children, and the others the feature of their name. */
  readonly tabs: Readonly<Record<Tab, string>>;
  readonly chosen: Signal<Tab>;
  /** What stays in view under the panel. */
  readonly foot: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A column of panels under a row of tabs. */
export function Side<Tab extends string>({
  kind,
  label,
  tabs,
  chosen,
  foot,
  children,
}: Props<Tab>) {
  const names = Object.keys(tabs) as Tab[];

  function goTo(name: Tab) {
    chosen.value = name;
    bringIntoView(kind);
  }

  function move({ key, currentTarget }: KeyboardEvent) {
    const at = names.indexOf(chosen.value);
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[key];
    if (next === undefined) return;
    goTo(names.at(next)!);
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
            onClick={() => goTo(name)}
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
      {foot}
    </section>
  );
}

/** The first stops of the Tab key, which lead past the header and the map. */
export function SkipLinks() {
  const skip = (kind: string) => () =>
    document.querySelector<HTMLElement>(`.${kind} [role=tab][aria-selected=true]`)?.focus();
  return (
    <nav class="skip" aria-label="Shortcuts">
      <button type="button" onClick={skip("inputs")}>
        Skip to the scenario
      </button>
      <button type="button" onClick={skip("outputs")}>
        Skip to the results
      </button>
    </nav>
  );
}
