import { Cartesian } from "../display/cartesian.js";
import type { Display } from "../display/display.js";
import { make } from "../dom/elements.js";
import { Graph } from "../graph/graph.js";
import { Scatter } from "../scatter/scatter.js";
import type { Stateful } from "../state/stateful.js";
import type { Form } from "./form.js";

/** The states that one control can set. */
const simple = ({ schema }: Stateful) =>
  Object.keys(schema).filter((name) =>
    /^(boolean|colour|number)$| \| (?!.*function)/.test(schema[name].type),
  );

export function layersPart(form: Form, display: Display): Node[] {
  if (!(display instanceof Cartesian)) return [];
  const { layers } = display;
  let picked = "model";
  const current = () => (layers.ids().includes(picked) ? picked : "model");
  const depth = (id: string): number => (id === "root" ? -1 : 1 + depth(layers.parent(id)!));
  const listed = () =>
    layers
      .ids()
      .slice(1)
      .map((id) => ({ id, label: layers.get(id).label, depth: depth(id) }));
  const tree = form.varying(listed, (inner) =>
    listed().map(({ id, label, depth }) => {
      const tick = inner.tick(
        "",
        () => layers.isVisible(id),
        (on) => layers[on ? "show" : "hide"](id),
      );
      const [box, name] = [tick.querySelector("input")!, inner.button(label, () => (picked = id))];
      box.ariaLabel = `Show ${label}`;
      inner.keep(() => {
        name.ariaPressed = String(current() === id);
        box.indeterminate =
          layers.get(id).type === "group" && layers.groupVisibility(id) === "part";
      });
      const line = make(
        "div",
        { className: "layer" },
        tick,
        name,
        make("small", {}, layers.get(id).type),
      );
      line.style.paddingLeft = `${14 * depth}px`;
      return line;
    }),
  );
  const operations = ["raise", "lower", "promote", "demote", "delete", "expunge"] as const;
  const texts = ["Raise", "Lower", "Out of group", "Into group", "Delete", "Delete with contents"];
  return [
    tree,
    form.row(
      "",
      ...operations.map((operation, i) =>
        form.button(texts[i], () => layers[operation](current())),
      ),
      form.button("New group", () => (picked = layers.add("group").id)),
      form.button("Scale to layer", () => display.scaleTo(current())),
    ),
    form.row(
      "Label",
      form.field(
        "Layer label",
        "text",
        () => layers.get(current()).label,
        (label) => layers.relabel(current(), label),
      ),
    ),
  ];
}

export function glyphsPart(form: Form, display: Display): Node[] {
  if (!(display instanceof Scatter)) return [];
  const { glyphs } = display;
  const sets = () => glyphs.ids().map((id) => glyphs.get(id));
  const list = form.varying(
    () => sets().map(({ id, label }) => [id, label]),
    (inner) => [
      sets().length === 0 && "There are no glyph sets.",
      ...sets().map((set) =>
        inner.row(
          set.label,
          ...inner.states(set, simple(set)),
          inner.button("Use for all", () => display.apply({ glyph: set.id })),
          inner.button("Delete", () => glyphs.delete(set.id)),
        ),
      ),
    ],
  );
  return [list];
}

export function navigatorsPart(form: Form, display: Display): Node[] {
  if (!(display instanceof Graph)) return [];
  const { navigators } = display;
  const list = form.varying(
    () => navigators.all().map(({ id, contexts }) => [id, contexts.ids()]),
    (inner) =>
      navigators.all().flatMap((navigator) => {
        const path = make("output");
        inner.keep(
          () =>
            (path.value = `${navigator.values.from.join(" → ")} ● ${navigator.values.to.join(" → ")}`),
        );
        const steer = (on: boolean) => display.apply({ activeNavigator: on ? navigator.id : "" });
        return [
          inner.row(
            navigator.id,
            inner.tick("Active", () => display.values.activeNavigator === navigator.id, steer),
            ...inner.states(navigator, ["color", "label", "proportion"]),
            inner.button("Walk back", () => void navigator.walkBackward()),
            inner.button("Walk on", () => void navigator.walkForward()),
            inner.button("Stop", () => navigator.stop()),
            inner.button("Clear path", () =>
              navigator.apply({ from: navigator.values.from.slice(-1) }),
            ),
            inner.button("Delete", () => navigator.destroy()),
          ),
          inner.row("Path", path),
          ...navigator.contexts
            .all()
            .map((context) =>
              inner.row(context.values.label, ...inner.states(context, simple(context))),
            ),
        ];
      }),
  );
  return [
    list,
    form.row(
      "",
      form.button("New navigator", () => navigators.add()),
    ),
  ];
}
