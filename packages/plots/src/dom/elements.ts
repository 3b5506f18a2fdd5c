import type { Stateful } from "../state/stateful.js";

export type Child = Node | string | false | undefined;

/** An element with properties and children. Text is always added as text. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Replaces a menu's options, unless they are these already, and shows a value. */
export function fillMenu(
  menu: HTMLSelectElement,
  options: readonly (readonly [value: string, label: string])[],
  value: string,
) {
  const signature = JSON.stringify(options);
  if (menu.dataset.options !== signature)
    menu.replaceChildren(...options.map(([id, text]) => new Option(text, id)));
  menu.dataset.options = signature;
  menu.value = value;
}

/** A row of controls in an element, kept up to date with some object. Returns what removes it. */
export function toolbar(
  element: HTMLElement,
  source: Stateful,
  refresh: () => void,
  ...children: Child[]
) {
  const bar = make("div", {}, ...children);
  bar.style.cssText =
    "display:flex;gap:6px;align-items:center;height:100%;padding:0 8px;white-space:nowrap";
  for (const menu of bar.querySelectorAll("select")) {
    menu.style.cssText =
      "font:inherit;color:inherit;background:var(--strip,Canvas);border:0;border-radius:4px;padding:3px";
  }
  element.append(bar);
  source.watchers.add(refresh);
  refresh();
  return () => {
    source.watchers.delete(refresh);
    bar.remove();
  };
}
