import { clamp, finiteNumber, InputError, oneOf } from "@ism/core";
import { boundsOf, longitudeNear, mapPositions, middleLongitude, pointInside } from "@ism/geo";
import type { Bounds } from "@ism/geo";
import type { Feature, FeatureCollection, Polygon, Position } from "geojson";
import type { GridInput } from "./grid-options.js";
import { readCells } from "./grid-records.js";
import { isLikelyWGS84 } from "./projection.js";
import type { AnyCollection } from "./features.js";

/** Corners, anticlockwise, in cell widths and row pitches from the centre. */
const OUTLINES = {
  rect: { x: [-0.5, 0.5, 0.5, -0.5], y: [-0.5, -0.5, 0.5, 0.5] },
  hex: { x: [0, 0.5, 0.5, 0, -0.5, -0.5], y: [-2, -1, 1, 2, 1, -1].map((third) => third / 3) },
};

/** The bounding box, taken across the date line where that is the short way round. */
function boxAround(regular: AnyCollection): Bounds | null {
  const geometries = regular.features.flatMap(({ geometry }) => geometry ?? []);
  const plain = boundsOf(geometries);
  if (!plain || plain[2] - plain[0] <= 180 || isLikelyWGS84(regular) !== "WGS84") return plain;
  const middle = middleLongitude(
    geometries.flatMap((geometry) => pointInside(geometry)?.[0] ?? []),
  );
  const turn = ([x, y]: Position) => [longitudeNear(x, middle), y];
  const turned = boundsOf(geometries.map((geometry) => mapPositions(geometry, turn)))!;
  return turned[2] - turned[0] < plain[2] - plain[0] ? turned : plain;
}

function extentFor({ regularGeoJSON, gridOptions }: GridInput): readonly number[] {
  const extent = gridOptions?.extent ?? (regularGeoJSON && boxAround(regularGeoJSON)) ?? [];
  const [west, south, east, north] = extent;
  if (Number.isFinite(west + south + east + north) && east > west && north > south) return extent;
  throw new InputError(
    `The grid's extent [${extent.join(", ")}] has no area. Give regularGeoJSON, or set extent to [minX, minY, maxX, maxY].`,
  );
}

/** A cell for each record, spread over an extent. Rows and columns may start anywhere. */
export function createGridCartogramFeatureCollection(input: GridInput): FeatureCollection<Polygon> {
  const { joinProperty = "code", gridOptions: options = {} } = input;
  const { cells, southFirst } = readCells(input);
  const [west, south, east, north] = extentFor(input);
  const {
    rowOrientation = southFirst ? "bottom" : "top",
    colOrientation = "left",
    gridType = "rect",
    cellPadding = 0.08,
    includeSourceProperties = true,
  } = options;
  const up = oneOf("rowOrientation", rowOrientation, ["top", "bottom"]) === "top" ? -1 : 1;
  const right = oneOf("colOrientation", colOrientation, ["left", "right"]) === "left" ? 1 : -1;
  const outline = OUTLINES[oneOf("gridType", gridType, ["rect", "hex"])];
  if (Number.isNaN(finiteNumber(cellPadding))) {
    throw new InputError(`cellPadding is ${cellPadding}. Give a number from 0 to 0.49.`);
  }
  const fill = 1 - clamp(cellPadding, 0, 0.49);

  /** From a centre and an offset in cells to map units, so that the cells just fill `from` to `to`. */
  function axis(centres: number[], offsets: number[], from: number, to: number) {
    const reach = Math.max(...offsets);
    const least = centres.reduce((a, b) => Math.min(a, b)) - reach;
    const most = centres.reduce((a, b) => Math.max(a, b)) + reach;
    return (cell: number, corner: number) =>
      from + ((centres[cell] + offsets[corner] * fill - least) * (to - from)) / (most - least);
  }
  const shift = (row: number) => (gridType === "hex" ? Math.abs(row % 2) / 2 : 0);
  const across = cells.map(({ row, col }) => right * (col + shift(row)));
  const upwards = cells.map(({ row }) => up * row);
  const [x, y] = [axis(across, outline.x, west, east), axis(upwards, outline.y, south, north)];

  const features = cells.map((cell, index): Feature<Polygon> => {
    const ring = [...outline.x.keys(), 0].map((corner) => [x(index, corner), y(index, corner)]);
    const properties = {
      ...(includeSourceProperties ? cell.source : undefined),
      ...options.propertyMapper?.(cell),
      [joinProperty]: cell.joinValue,
      grid_row: cell.row,
      grid_col: cell.col,
    };
    const geometry: Polygon = { type: "Polygon", coordinates: [ring] };
    return { type: "Feature", id: cell.joinValue, properties, geometry };
  });
  return { type: "FeatureCollection", features };
}
