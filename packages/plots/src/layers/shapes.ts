import * as kinds from "../state/kinds.js";
import { isList, type Coded } from "../state/vectors.js";
import type { XY } from "../view/geometry.js";
import { ANCHORS, zip, type Figure } from "./figures.js";
import { at, layerKind } from "./layer.js";

export const oneItem = {
  tag: kinds.text("", "A name by which `onItem` can pick the layer out"),
  itemLabel: kinds.text("", "The tooltip"),
  showItemLabels: kinds.flag(false, "Whether tooltips are shown"),
};

const manyItems = {
  ...oneItem,
  tag: kinds.texts("", "A name by which `onItem` can pick the item out"),
  itemLabel: kinds.texts("", "Each item's tooltip"),
  active: kinds.flags(true, "Whether an item is shown"),
};

const dash = kinds.numberList("Pixels of line and gap by turns; empty for a solid line");
const path = (about: string) => kinds.numberList(`${about}; a missing value breaks the line`);
const pair = kinds.numberList("The two ends", [0, 1], 2);

export const lists = (about: string) =>
  kinds.kind<ArrayLike<kinds.Numbers>, Float64Array[]>(
    "lists of numbers",
    "any",
    [],
    about,
    (value, name) =>
      isList(value)
        ? Array.from(value, (list, i) => kinds.toNumbers(list, `${name}[${i}]`))
        : kinds.refuse(name, "a list of lists", value),
    (held) => held.map((list) => list.slice()),
  );

const area = {
  ...oneItem,
  color: kinds.colour("#cccccc", 'The fill; "" for none'),
  linecolor: kinds.colour("#000000", 'The outline; "" for none'),
  linewidth: kinds.number(1, "Pixels", "size"),
};

export const areas = {
  ...manyItems,
  color: kinds.colours("#cccccc", 'The fills; "" for none'),
  linecolor: kinds.colours("#000000", 'The outlines; "" for none'),
  linewidth: kinds.numbers(1, "Pixels", "size"),
};

export const stroke = {
  ...oneItem,
  color: kinds.colour("#000000", "Of the line"),
  linewidth: area.linewidth,
  dash,
};

const lettering = {
  anchor: kinds.choice(ANCHORS, "The part of the text that is put at x and y"),
  justify: kinds.choice(["center", "left", "right"], "How the lines of one text are aligned"),
};

interface Look {
  readonly color: Coded | string;
  readonly linewidth: Float64Array | number;
}

export const filled = (
  look: Look & { linecolor: Coded | string },
  paths: XY[][],
  item = 0,
): Figure => ({
  is: "path",
  item,
  paths,
  closed: true,
  paint: {
    fill: at(look.color, item),
    stroke: at(look.linecolor, item),
    lineWidth: at(look.linewidth, item),
  },
});

export const stroked = (look: Look & { dash?: Float64Array }, paths: XY[][], item = 0): Figure => ({
  is: "path",
  item,
  paths,
  closed: false,
  paint: {
    stroke: at(look.color, item),
    lineWidth: at(look.linewidth, item),
    dash: look.dash?.length ? [...look.dash] : undefined,
  },
});

function joined(x: Float64Array, y: Float64Array, name = "y"): XY[] {
  kinds.checkLength(name, y.length, x.length);
  return zip(x, y);
}

export function corners(x: ArrayLike<number>, y: ArrayLike<number>): XY[] {
  kinds.checkLength("x", x.length, 2);
  kinds.checkLength("y", y.length, 2);
  return zip([x[0], x[1], x[1], x[0]], [y[0], y[0], y[1], y[1]]);
}

function eachPair(
  x: Float64Array[],
  y: Float64Array[],
  figure: (item: number) => Figure,
): Figure[] {
  kinds.checkLength("y", y.length, x.length);
  return x.map((_, item) => figure(item));
}

const needs = ["x", "y"];
const many = { needs, itemsFrom: "x" };
const places = { x: kinds.numberList("Each item's x"), y: kinds.numberList("Each item's y") };
const paths = { x: lists("Each item's x values"), y: lists("Each item's y values") };
const marks = {
  ...manyItems,
  ...places,
  color: kinds.colours("#999999", "Each item's colour"),
  size: kinds.numbers(6, "Each item's size", "size"),
};

export const shapeLayers = {
  polygon: layerKind({
    needs,
    states: { ...area, x: path("The corners' x"), y: path("The corners' y") },
    figures: (v) => [filled(v, [joined(v.x, v.y)])],
  }),
  polygons: layerKind({
    ...many,
    states: { ...areas, ...paths },
    figures: (v) => eachPair(v.x, v.y, (i) => filled(v, [joined(v.x[i], v.y[i], `y[${i}]`)], i)),
  }),
  rectangle: layerKind({
    needs,
    states: { ...area, x: pair, y: pair },
    figures: (v) => [filled(v, [corners(v.x, v.y)])],
  }),
  rectangles: layerKind({
    ...many,
    states: { ...areas, ...paths },
    figures: (v) => eachPair(v.x, v.y, (i) => filled(v, [corners(v.x[i], v.y[i])], i)),
  }),
  oval: layerKind({
    needs,
    states: { ...area, x: pair, y: pair },
    figures(v) {
      const turns = Array.from({ length: 120 }, (_, i) => (i * Math.PI) / 60);
      const round = ([a, b]: Float64Array, wave: (turn: number) => number) =>
        turns.map((turn) => (a + b + (b - a) * wave(turn)) / 2);
      return [filled(v, [zip(round(v.x, Math.cos), round(v.y, Math.sin))])];
    },
  }),
  line: layerKind({
    needs,
    states: { ...stroke, x: path("The x values"), y: path("The y values") },
    figures: (v) => [stroked(v, [joined(v.x, v.y)])],
  }),
  lines: layerKind({
    ...many,
    states: { ...manyItems, ...paths, color: areas.linecolor, linewidth: areas.linewidth, dash },
    figures: (v) => eachPair(v.x, v.y, (i) => stroked(v, [joined(v.x[i], v.y[i], `y[${i}]`)], i)),
  }),
  points: layerKind({
    ...many,
    states: marks,
    figures: (v) =>
      joined(v.x, v.y).map((place, item) => ({
        is: "point",
        item,
        paths: [[place]],
        size: v.size[item],
        colour: v.color.at(item),
      })),
  }),
  text: layerKind({
    needs: [...needs, "text"],
    states: {
      ...oneItem,
      ...lettering,
      x: kinds.number(0, "Its x"),
      y: kinds.number(0, "Its y"),
      text: kinds.text("", "What it says"),
      color: kinds.colour("#999999", "Its colour"),
      size: kinds.number(6, "It is 2 + 1.5 × size pixels high", "size"),
      angle: kinds.number(0, "Degrees anticlockwise"),
    },
    figures: (v) => [{ ...v, is: "text", item: 0, paths: [[[v.x, v.y]]], colour: v.color }],
  }),
  texts: layerKind({
    ...many,
    needs: [...needs, "text"],
    states: {
      ...marks,
      ...lettering,
      text: kinds.texts("", "What each says"),
      angle: kinds.numbers(0, "Degrees anticlockwise"),
    },
    figures: (v) =>
      joined(v.x, v.y).map((place, item) => ({
        is: "text",
        item,
        paths: [[place]],
        text: v.text.at(item),
        size: v.size[item],
        colour: v.color.at(item),
        angle: v.angle[item],
        anchor: v.anchor,
        justify: v.justify,
      })),
  }),
};
