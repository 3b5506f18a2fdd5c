import { clamp, InputError } from "@ism/core";
import type { Bitmap } from "@ism/glyphmap";
import { bisectLeft, range, ticks } from "d3-array";
import { contours } from "d3-contour";
import type { GeoJSON, Geometry, Position } from "geojson";
import * as kinds from "../state/kinds.js";
import { extent } from "../state/vectors.js";
import { heatColours } from "../style/colours.js";
import type { XY } from "../view/geometry.js";
import type { Figure } from "./figures.js";
import { layerKind } from "./layer.js";
import { areas, corners, filled, lists, oneItem, stroke, stroked } from "./shapes.js";

const gridStates = {
  z: lists("The values: z[i][j] is at x[i] and y[j]"),
  x: kinds.numberList("Ascending; by default even steps from 0 to 1"),
  y: kinds.numberList("Ascending; by default even steps from 0 to 1"),
};

function gridOf({ x, y, z }: kinds.Values<typeof gridStates>) {
  if (!(z.length > 1 && z[0].length > 1)) throw new InputError('"z" needs at least 2 by 2 values.');
  z.forEach((column, i) => kinds.checkLength(`z[${i}]`, column.length, z[0].length));
  const side = (name: string, given: Float64Array, count: number) => {
    if (given.length === 0) return range(count).map((i) => i / (count - 1));
    kinds.checkLength(name, given.length, count);
    const fall = given.findIndex((value, i) => !(value > (given[i - 1] ?? -Infinity)));
    return fall < 0 ? [...given] : kinds.refuse(name, "ascending", given[fall], fall);
  };
  const values = range(z[0].length).flatMap((j) => z.map((column) => column[j]));
  return { x: side("x", x, z.length), y: side("y", y, z[0].length), values };
}

/** The value at a fractional index, going on in a straight line past the ends. */
function between(values: number[], index: number): number {
  const below = clamp(Math.floor(index), 0, values.length - 2);
  return values[below] + (index - below) * (values[below + 1] - values[below]);
}

function geometriesOf(geo: GeoJSON | null): Geometry[] {
  if (!geo) return [];
  if (geo.type === "FeatureCollection") return geo.features.flatMap(geometriesOf);
  if (geo.type === "Feature") return geometriesOf(geo.geometry);
  if (geo.type === "GeometryCollection") return geo.geometries.flatMap(geometriesOf);
  if (!Array.isArray(geo.coordinates))
    throw new InputError('"geojson" must be GeoJSON. Convert it first.');
  return [geo];
}

const toPath = (line: Position[]) => line.map(([x, y]): XY => [x, y]);

export const fieldLayers = {
  contours: layerKind({
    needs: ["z"],
    backdrop: true,
    states: {
      ...stroke,
      ...gridStates,
      levels: kinds.numberList("By default about 10 round values"),
    },
    figures(v) {
      const { x, y, values } = gridOf(v);
      const levels = v.levels.length > 0 ? [...v.levels] : ticks(...extent(values), 10);
      const trace = contours().size([x.length, y.length]);
      // d3 closes each ring along the grid's border, half a cell outside the values. Those parts go.
      const place = ([i, j]: Position): XY =>
        i > 0 && i < x.length && j > 0 && j < y.length
          ? [between(x, i - 0.5), between(y, j - 0.5)]
          : [NaN, NaN];
      return levels.map((level, item) => {
        const rings = trace.contour(values, level).coordinates.flat();
        return stroked(
          v,
          rings.map((ring) => ring.map(place)),
          item,
        );
      });
    },
  }),
  heat: layerKind({
    needs: ["z"],
    backdrop: true,
    states: {
      ...oneItem,
      ...gridStates,
      colors: kinds.textList(heatColours(12), "From the lowest class to the highest"),
      breaks: kinds.numberList("One more than the colours; by default even steps over z"),
    },
    figures(v) {
      const { x, y, values } = gridOf(v);
      const [[min, max], count] = [extent(values), v.colors.length];
      if (v.breaks.length > 0) kinds.checkLength("breaks", v.breaks.length, count + 1);
      const even = range(count + 1).map((i) =>
        i === count ? max : min + ((max - min) * i) / count,
      );
      const breaks = v.breaks.length > 0 ? v.breaks.toSorted() : even;
      const cells = v.colors.map((): XY[][] => []);
      const ends = (side: number[], i: number) => [between(side, i - 0.5), between(side, i + 0.5)];
      values.forEach((value, cell) => {
        if (!(value >= breaks[0] && value <= breaks[count])) return;
        const box = corners(ends(x, cell % x.length), ends(y, Math.floor(cell / x.length)));
        cells[Math.max(bisectLeft(breaks, value) - 1, 0)]?.push(box);
      });
      return cells.map((boxes, item) => {
        const color = kinds.checkColour("colors", v.colors[item], item);
        return filled({ color, linecolor: color, linewidth: 0.5 }, boxes, item);
      });
    },
  }),
  raster: layerKind({
    needs: ["image", "x", "y"],
    backdrop: true,
    states: {
      ...oneItem,
      image: kinds.kind<Bitmap>("image", "1", null, "The picture", (image, name) =>
        image?.width > 0 && image.height > 0
          ? image
          : kinds.refuse(name, "an image with a size", image),
      ),
      x: kinds.numberList("Its left and right", [0, 1], 2),
      y: kinds.numberList("Its bottom and top", [0, 1], 2),
    },
    figures: ({ image, x, y }) => [
      {
        is: "image",
        item: 0,
        image,
        paths: [
          [
            [x[0], y[1]],
            [x[1], y[0]],
          ],
        ],
      },
    ],
  }),
  map: layerKind({
    needs: ["geojson"],
    itemsFrom: "geojson",
    backdrop: true,
    states: {
      ...areas,
      geojson: kinds.kind<GeoJSON>("GeoJSON", "1", null, "Each feature is an item", (geo, name) =>
        typeof geo?.type === "string" ? geo : kinds.refuse(name, "GeoJSON", geo),
      ),
    },
    figures(v) {
      const features = v.geojson.type === "FeatureCollection" ? v.geojson.features : [v.geojson];
      const line = { color: v.linecolor, linewidth: v.linewidth };
      const figuresOf = (shape: Geometry, item: number): Figure[] => {
        const dot = (at: Position): Figure => ({
          is: "point",
          item,
          paths: [toPath([at])],
          size: 3,
          colour: v.color.at(item),
        });
        if (shape.type === "Polygon") return [filled(v, shape.coordinates.map(toPath), item)];
        if (shape.type === "MultiPolygon")
          return [filled(v, shape.coordinates.flat().map(toPath), item)];
        if (shape.type === "LineString") return [stroked(line, [toPath(shape.coordinates)], item)];
        if (shape.type === "MultiLineString")
          return [stroked(line, shape.coordinates.map(toPath), item)];
        if (shape.type === "Point") return [dot(shape.coordinates)];
        return shape.type === "MultiPoint" ? shape.coordinates.map(dot) : [];
      };
      return features.flatMap((feature, item) =>
        geometriesOf(feature).flatMap((shape) => figuresOf(shape, item)),
      );
    },
  }),
};
