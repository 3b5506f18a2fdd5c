import { clamp, finiteNumber, InputError, oneOf } from "@ism/core";
import { boundsOf, longitudeNear, mapPositions, middleLongitude, pointInside } from "@ism/geo";
import type { Bounds } from "@ism/geo";
import type { Feature, FeatureCollection, Polygon, Position } from "geojson";
import { isLikelyWGS84 } from "./projection.js";
import type { AnyCollection } from "./features.js";
import { fieldOf, isBlank, keyOf } from "./values.js";
import type { Row } from "./values.js";

export interface GridOptions {
  /** Default: the join property. */
  readonly idField?: string;
  /** Default "row", or "gridY" for gridmapper's assignments. */
  readonly rowField?: string;
  /** Default "col", or "gridX" for gridmapper's assignments. */
  readonly colField?: string;
  /** The share of a cell's width that is left as a gutter, 0 to 0.49. Default 0.08. */
  readonly cellPadding?: number;
  /** Where the first row is. Default "top", or "bottom" when rows are gridmapper's "gridY". */
  readonly rowOrientation?: "top" | "bottom";
  /** Where the first column is. Default "left". */
  readonly colOrientation?: "left" | "right";
  /** Default "rect". Hexagons point up, and odd rows are shifted half a cell on. */
  readonly gridType?: "rect" | "hex";
  /** `[minX, minY, maxX, maxY]` in the geography's units. Default: its bounding box. */
  readonly extent?: readonly number[];
  /** Whether cells keep their record's fields. Default true. */
  readonly includeSourceProperties?: boolean;
  /** Further properties for a cell. */
  readonly propertyMapper?: (cell: {
    source: Row;
    joinValue: string;
    row: number;
    col: number;
  }) => Row | null | undefined;
}

export interface GridInput {
  readonly records: readonly object[];
  /** Gives the extent, unless the options do. */
  readonly regularGeoJSON?: AnyCollection;
  /** Default "code". */
  readonly joinProperty?: string;
  readonly gridOptions?: GridOptions;
}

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

function readCells({ records, joinProperty = "code", gridOptions = {} }: GridInput) {
  if (!Array.isArray(records) || records.length === 0) {
    throw new InputError("The grid has no records. Give one for each area, with a row and a col.");
  }
  const names = Object.keys(records[0] ?? {});
  const spelt = (name: string) =>
    names.includes(name) ? name : names.find((own) => own.toLowerCase() === name.toLowerCase());
  const column = (wanted: string, otherwise = wanted) =>
    spelt(wanted) ?? spelt(otherwise) ?? wanted;
  const idField = column(gridOptions.idField ?? joinProperty);
  const rowField = gridOptions.rowField ? column(gridOptions.rowField) : column("row", "gridY");
  const colField = gridOptions.colField ? column(gridOptions.colField) : column("col", "gridX");

  const [ids, places] = [new Map<string, number>(), new Map<string, string>()];
  const cells = (records as Row[]).map((source, index) => {
    const fault = (problem: string) => new InputError(`Record ${index} of the grid ${problem}`);
    const lacking = (field: string, option: string) =>
      fault(`has no "${field}". Give it one, or set ${option} to one of: ${names.join(", ")}.`);
    const position = (field: string, option: string) => {
      const value = fieldOf(source, field);
      if (isBlank(value)) throw lacking(field, option);
      if (!Number.isNaN(finiteNumber(value))) return finiteNumber(value);
      throw fault(`has "${keyOf(value)}" for "${field}". Give a number.`);
    };
    const id = keyOf(fieldOf(source, idField) ?? fieldOf(fieldOf(source, "properties"), idField));
    if (id === undefined) throw lacking(idField, "idField");
    const [row, col] = [position(rowField, "rowField"), position(colField, "colField")];
    if (ids.has(id)) throw fault(`repeats the id "${id}" of record ${ids.get(id)}. Remove one.`);
    const place = `row ${row}, column ${col}`;
    if (places.has(place)) {
      throw fault(`puts "${id}" at ${place}, where "${places.get(place)}" is. Move one.`);
    }
    ids.set(id, index);
    places.set(place, id);
    return { source, joinValue: id, row, col };
  });
  return { cells, southFirst: rowField === "gridY" };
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
