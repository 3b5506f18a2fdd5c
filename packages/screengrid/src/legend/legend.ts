import { InputError, unknownName } from "@ism/core";
import type { GridData } from "../cells/types.js";
import { asResult } from "../grid/aggregator.js";
import type { LayerOptions } from "../layer/config.js";
import type { ScreenGridLayerGL } from "../layer/layer.js";
import { LEGEND_TYPES, legendSections } from "./entries.js";
import type { LegendContent } from "./entries.js";
import type { LegendItem, LegendSection } from "./section.js";

const POSITIONS = ["top-left", "top-right", "bottom-left", "bottom-right"] as const;
export type LegendPosition = (typeof POSITIONS)[number];

export interface LegendOptions<D, V> extends LegendContent<D> {
  /** The legend follows this layer's cells. Without one, call `update`. */
  readonly layer?: ScreenGridLayerGL<D, V>;
  /** Default "bottom-right". */
  readonly position?: LegendPosition;
  /** Default "Legend". */
  readonly title?: string;
  /** Where to put it, in the normal flow. Default: over the layer's map. */
  readonly container?: HTMLElement;
}

function element(
  className: string,
  style: Partial<CSSStyleDeclaration>,
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement("div");
  made.className = className;
  Object.assign(made.style, style);
  made.append(...children);
  return made;
}

function itemElement({ label, color, radius, note }: LegendItem, across: boolean): HTMLElement {
  const row = element("glyph-legend-item", {
    display: "flex",
    flexDirection: across ? "column" : "row",
    alignItems: "center",
    gap: "2px 8px",
  });
  if (color !== undefined || radius !== undefined) {
    const [width, height] =
      radius === undefined
        ? [across ? "44px" : "14px", across ? "10px" : "14px"]
        : [`${2 * radius}px`, `${2 * radius}px`];
    const borderRadius = radius === undefined ? "0" : "50%";
    row.append(
      element("glyph-legend-swatch", {
        width,
        height,
        borderRadius,
        backgroundColor: color ?? "#8a949c",
        flex: "none",
      }),
    );
  }
  row.append(element("glyph-legend-label", { flex: "1" }, String(label)));
  if (note !== undefined) row.append(element("glyph-legend-note", { opacity: "0.7" }, note));
  return row;
}

function sectionElement({ type, items, caption }: LegendSection, horizontal: boolean): HTMLElement {
  const across = horizontal && type === "color-scale";
  // A vertical scale reads from its top.
  const ordered = type === "color-scale" && !across ? items.toReversed() : items;
  const style = {
    display: "flex",
    flexDirection: across ? "row" : "column",
    gap: across ? "0" : "3px",
  };
  const section = element(`glyph-legend-section glyph-legend-${type}`, { marginTop: "6px" });
  section.append(
    element("glyph-legend-items", style, ...ordered.map((item) => itemElement(item, across))),
  );
  if (caption)
    section.append(element("glyph-legend-caption", { marginTop: "3px", opacity: "0.7" }, caption));
  return section;
}

function checkName(option: string, name: string, names: readonly string[]): void {
  if (!names.includes(name))
    throw new InputError(`${option}: ${unknownName(`legend ${option}`, name, names)}`);
}

/** A key to a layer's cells, refreshed whenever they are. All its labels are plain text. */
export class Legend<D = unknown, V = number> {
  readonly element: HTMLElement;
  readonly #title = element("glyph-legend-title", { fontWeight: "600" });
  readonly #body = element("glyph-legend-content", {});
  readonly #options: LegendOptions<D, V>;
  readonly #unsubscribe: (() => void) | undefined;
  #removed = false;

  constructor(options: LegendOptions<D, V> = {}) {
    const {
      layer,
      type = "auto",
      position = "bottom-right",
      title = "Legend",
    } = (this.#options = options);
    checkName("type", type, LEGEND_TYPES);
    const look = {
      padding: "8px 10px",
      borderRadius: "6px",
      font: "12px/1.3 system-ui, sans-serif",
      background: "var(--glyph-legend-background, #fff)",
      color: "var(--glyph-legend-color, #1c2429)",
      boxShadow: "0 1px 4px rgb(0 0 0 / 0.25)",
    };
    this.element = element("glyph-legend", look, this.#title, this.#body);
    this.setTitle(title);
    this.setPosition(position);
    this.#unsubscribe = layer?.subscribe((result) => this.update(result, layer.config));
    this.update(layer?.gridData ?? null, layer?.config);
  }

  update(gridData: GridData<D, V> | null, config: LayerOptions<D, V> = {}): void {
    const { layer, container, renderOptions } = this.#options;
    const parent = container ?? (layer ? layer.map?.getContainer() : document.body);
    if (!this.#removed && !this.element.parentNode) parent?.append(this.element);
    const sections = gridData?.grid
      ? legendSections(asResult(gridData), config, this.#options)
      : [];
    const horizontal = renderOptions?.orientation === "horizontal";
    this.#body.replaceChildren(
      ...(sections.length > 0
        ? sections.map((each) => sectionElement(each, horizontal))
        : ["Nothing in view"]),
    );
  }

  show(): void {
    this.element.style.display = "";
  }

  hide(): void {
    this.element.style.display = "none";
  }

  remove(): void {
    this.#removed = true;
    this.#unsubscribe?.();
    this.element.remove();
  }

  setPosition(position: LegendPosition): void {
    checkName("position", position, POSITIONS);
    if (this.#options.container) return;
    const sides = ["top", "right", "bottom", "left"].map((side) => [
      side,
      position.includes(side) ? "10px" : "",
    ]);
    Object.assign(
      this.element.style,
      { position: "absolute", zIndex: "1" },
      Object.fromEntries(sides),
    );
  }

  setTitle(title: string): void {
    this.#title.textContent = title;
  }
}
