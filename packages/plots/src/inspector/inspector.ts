import { Cartesian } from "../display/cartesian.js";
import type { Display } from "../display/display.js";
import { focusedDisplay, focusWatchers } from "../display/focus.js";
import { make } from "../dom/elements.js";
import { checkElement, mountScene } from "../dom/mount.js";
import { checkChoice, checkOptions } from "../state/kinds.js";
import { modifyPart, plotPart, selectPart } from "./analysis.js";
import { glyphsPart, layersPart, navigatorsPart } from "./collections.js";
import { Form } from "./form.js";
import { WorldView } from "./world-view.js";

const PARTS = {
  plot: ["Plot", plotPart],
  select: ["Select", selectPart],
  modify: ["Modify the selection", modifyPart],
  layers: ["Layers", layersPart],
  glyphs: ["Glyphs", glyphsPart],
  navigators: ["Navigators", navigatorsPart],
} as const;

export type InspectorPart = "worldView" | keyof typeof PARTS;

export interface InspectorOptions {
  /** The one display to show. Default: whichever was used last. */
  readonly display?: Display;
  /** Default: all that apply to the display. */
  readonly parts?: readonly InspectorPart[];
}

export interface Inspector {
  /** The display that it shows now. */
  readonly display: Display | undefined;
  destroy(): void;
}

const STYLE = `
.panel { box-sizing: border-box; padding: 8px; height: 100%; overflow: auto; --line: color-mix(in srgb, currentColor 25%, transparent) }
h2 { font-size: 1.1em; margin: 0 0 6px; overflow-wrap: anywhere }
summary { font-weight: bold; padding: 6px 0; cursor: pointer; border-top: 1px solid var(--line) }
.world { height: 150px; margin-bottom: 8px }
.row { display: flex; gap: 6px; margin-bottom: 6px; width: 100% }
.row > b { flex: 0 0 62px; font-weight: normal; opacity: .75; padding-top: 3px; overflow-wrap: anywhere }
.row > div, .list { display: flex; flex-wrap: wrap; gap: 3px 4px; align-items: center; min-width: 0 }
.layer { display: flex; gap: 6px; align-items: center; width: 100%; margin-bottom: 3px }
label { display: inline-flex; align-items: center; gap: 3px; margin-right: 4px }
button, select, input { font: inherit; color: inherit; background: var(--ground); border: 1px solid var(--line); border-radius: 4px; max-width: 100% }
button, select, input:not([type=checkbox], [type=color]) { padding: 2px 6px }
input { margin: 0; width: 6em } input[type=checkbox] { width: auto } input[type=color] { width: 28px; height: 22px; padding: 0 }
button { cursor: pointer } button:hover, [aria-pressed=true] { border-color: currentColor }
[aria-pressed=true] { font-weight: bold }
.swatch { width: 18px; height: 18px; padding: 0 }
[role=alert] { position: sticky; bottom: 0; margin: 0; background: var(--ground); font-weight: bold }
[role=alert]:not(:empty) { padding: 6px; border: 1px solid #d62728 }`;

/** Puts a panel of controls in an element. It follows the display that was used last. */
export function inspector(element: HTMLElement, options: InspectorOptions = {}): Inspector {
  checkElement(element);
  checkOptions(options, ["display", "parts"]);
  const all = ["worldView", ...Object.keys(PARTS)] as InspectorPart[];
  const parts = (options.parts ?? all).map((part) => checkChoice("part", part, all));
  const host = element.appendChild(make("div"));
  host.style.height = "100%";
  // A constructed sheet in a shadow root neither leaks into the page nor breaks a strict content policy.
  const [root, sheet] = [host.attachShadow({ mode: "open" }), new CSSStyleSheet()];
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  const closed = new Set<InspectorPart>(parts.length > 1 ? ["glyphs"] : []);
  let display: Display | undefined;
  let stops: (() => void)[] = [];

  const show = (next: Display | undefined) => {
    for (const stop of stops) stop();
    stops = [];
    const shown = (display = next?.destroyed ? undefined : next);
    const panel = make("section", { className: "panel", ariaLabel: "Inspector" });
    root.replaceChildren(panel);
    if (!shown) return panel.append("Click a plot to inspect it.");
    const form = new Form();
    const heading = panel.appendChild(make("h2", { hidden: parts.length === 1 }));
    form.keep(() => {
      const { background, foreground, theme } = shown.values;
      heading.textContent = shown.summary();
      Object.assign(panel.style, {
        background,
        color: foreground,
        font: `${theme.fontSize}px ${theme.font}`,
      });
      panel.style.setProperty("--ground", background);
    });
    for (const part of parts) {
      if (part === "worldView") {
        const holder =
          shown instanceof Cartesian && panel.appendChild(make("div", { className: "world" }));
        if (holder) stops.push(mountScene(new WorldView(shown as Cartesian), holder, {}));
        continue;
      }
      const [name, build] = PARTS[part];
      const controls = build(form, shown);
      const section = make(
        "details",
        { open: !closed.has(part) },
        make("summary", {}, name),
        ...controls,
      );
      section.ontoggle = () => closed[section.open ? "delete" : "add"](part);
      if (controls.length > 0) panel.append(section);
    }
    panel.append(form.message);
    let pending = 0;
    const refresh = () => ((pending = 0), form.refresh());
    const watch = () =>
      shown.destroyed ? show(undefined) : void (pending ||= requestAnimationFrame(refresh));
    // Other displays may have joined or left a group since this one last changed.
    panel.onpointerenter = watch;
    shown.watchers.add(watch);
    stops.push(() => (shown.watchers.delete(watch), cancelAnimationFrame(pending)));
  };
  const follow = () => show(options.display ?? focusedDisplay<Display>());
  if (!options.display) focusWatchers.add(follow);
  follow();
  return {
    get display() {
      return display;
    },
    destroy() {
      focusWatchers.delete(follow);
      show(undefined);
      host.remove();
    },
  };
}
