import { shapeNames } from "@ism/glyphmap";
import { Cartesian } from "../display/cartesian.js";
import type { Display } from "../display/display.js";
import { make } from "../dom/elements.js";
import { download } from "../drawing/export.js";
import { linkingGroups, UNLINKED } from "../linking/groups.js";
import { Scatter3D } from "../scatter/scatter-3d.js";
import { Scatter } from "../scatter/scatter.js";
import { categoryColours, nearestColourName } from "../style/colours.js";
import { defaults } from "../style/defaults.js";
import type { Form } from "./form.js";

const SWITCHES = [
  "swapAxes",
  "showLabels",
  "showScales",
  "showGuides",
  "showItemLabels",
  "showStackedColors",
  "showOutlines",
  "showBinHandle",
  "showAxes",
  "showAxesLabels",
  "showArea",
  "andrews",
  "showOrbit",
  "rotating",
];
const SETTINGS = ["yshows", "origin", "binwidth", "axesLayout", "scaling", "axisScaleFactor"];
const MOVES = {
  halign: "In a row",
  valign: "In a column",
  hdist: "Spread across",
  vdist: "Spread up",
  grid: "Grid",
  jitter: "Jitter",
  reset: "Reset",
} as const;
const MOST_SWATCHES = 60;

function swatch(form: Form, colour: string, verb: string, action: (event: MouseEvent) => void) {
  const button = form.button("", action, `${verb} ${nearestColourName(colour)} (${colour})`);
  button.className = "swatch";
  button.style.background = colour;
  return button;
}

export function plotPart(form: Form, display: Display): Node[] {
  let sync = "pull";
  const join = (linkingGroup: string) =>
    display.apply({ linkingGroup: linkingGroup || UNLINKED, sync });
  const groups = () =>
    [...linkingGroups()].map(([name, count]) => [name, `${name} (${count} linked)`] as const);
  const newGroup = form.field("New linking group", "text", () => "", join);
  newGroup.placeholder = "New group";
  const rows = [
    form.row("Show", ...form.states(display, SWITCHES), ...form.states(display, SETTINGS)),
    form.row(
      "Link",
      form.menu(
        "Linking group",
        () => [[UNLINKED, UNLINKED], ...groups()],
        () => display.values.linkingGroup,
        join,
      ),
      form.menu(
        "On joining",
        () => [
          ["pull", "pull"],
          ["push", "push"],
        ],
        () => sync,
        (value) => (sync = value),
      ),
      newGroup,
    ),
    form.row(
      "Save",
      ...(["svg", "png"] as const).map((format) =>
        form.button(format.toUpperCase(), () => void download(display.owner ?? display, format)),
      ),
    ),
  ];
  if (!(display instanceof Cartesian)) return rows;
  const targets = ["Selected", "Active", "Plot", "World"].map((name) =>
    form.button(name, () => display.scaleTo(name.toLowerCase())),
  );
  const unturn =
    display instanceof Scatter3D && form.button("Reset rotation", () => display.resetRotation());
  return rows.toSpliced(1, 0, form.row("Scale to", ...targets, unturn));
}

export function selectPart(form: Form, display: Display): Node[] {
  const colours = () => display.values.color.levels.filter(Boolean).slice(0, MOST_SWATCHES);
  const count = make("output");
  form.keep(() => {
    const selected = display.values.selected.reduce((sum, on) => sum + on, 0);
    count.value = `${selected.toLocaleString("en")} of ${display.n.toLocaleString("en")}`;
  });
  const swatches = form.varying(colours, (inner) =>
    colours().map((colour) =>
      swatch(inner, colour, "Select", ({ shiftKey }) =>
        display.selectByColor(colour, { add: shiftKey }),
      ),
    ),
  );
  return [
    form.row(
      "Select",
      form.button("All", () => display.selectAll()),
      form.button("None", () => display.selectNone()),
      form.button("Invert", () => display.invertSelection()),
      count,
      ...form.states(display, ["selectBy", "selectionLogic"]),
    ),
    form.row("By colour", swatches),
  ];
}

export function modifyPart(form: Form, display: Display): Node[] {
  const setSelected = (states: object) => display.apply({ ...states, which: "selected" });
  const listed = new Set(
    [21, 12, 9, 8]
      .flatMap((count) => categoryColours(count, defaults.colorList).slice(0, count))
      .slice(0, 21),
  );
  let [more, picked] = [0, "#ff0000"];
  const palette = () => [...new Set([...listed, ...categoryColours(more, "hcl")])];
  const rows = [
    form.row(
      "Colour",
      form.varying(palette, (inner) =>
        palette().map((color) => swatch(inner, color, "Paint", () => setSelected({ color }))),
      ),
      form.field(
        "Pick a colour",
        "color",
        () => picked,
        (color) => (listed.add((picked = color)), setSelected({ color })),
      ),
      form.button("+5", () => (more += 5), "Five more colours"),
    ),
    form.row(
      "Points",
      form.button("Deactivate", () => display.deactivateSelected()),
      form.button("Reactivate all", () => display.reactivate()),
    ),
  ];
  if (display instanceof Scatter) {
    const moves = Object.entries(MOVES).map(([move, text]) =>
      form.button(text, () => display.move(move as "grid")),
    );
    const glyphs = (): [string, string][] => [
      ["", "Choose…"],
      ...shapeNames.map((name): [string, string] => [name, name]),
      ...display.glyphs.ids().map((id): [string, string] => [id, display.glyphs.get(id).label]),
    ];
    rows.push(
      form.row("Move", ...moves),
      form.row(
        "Glyph",
        form.menu(
          "Glyph",
          glyphs,
          () => "",
          (glyph) => glyph && setSelected({ glyph }),
        ),
      ),
    );
  }
  const name =
    "size" in display.schema ? "Size" : "linewidth" in display.schema ? "Width" : undefined;
  const grow = (how: "relative" | "absolute", text: string) =>
    [-1, 1].map((step) =>
      form.button(`${text} ${step > 0 ? "+" : "−"}`, () => display.growSelected(step, how)),
    );
  return name
    ? [...rows, form.row(name, ...grow("relative", "Each"), ...grow("absolute", "All"))]
    : rows;
}
