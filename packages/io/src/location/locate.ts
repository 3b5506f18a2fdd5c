import { counted, InputError, unknownName } from "@ism/core";
import { containingAreas, pointInside } from "@ism/geo";
import type { Bounds, Points } from "@ism/geo";
import type { Geometry } from "geojson";
import { parseNumber } from "../cells/numbers.js";
import type { Dataset } from "../dataset.js";
import { Reading } from "../reading.js";
import { coordinateColumns } from "./columns.js";
import { assumedSystem, inBritishGrid, inDegrees, namedSystem } from "./systems.js";

export interface LocateOptions {
  /** The column of longitudes or eastings. Give both `x` and `y`, or neither. */
  x?: string;
  /** The column of latitudes or northings. */
  y?: string;
  /** Their coordinate system. Default: degrees, or British National Grid if they fit only that. */
  crs?: string;
}

/** A copy of a column as numbers. It may be text, for padded eastings or one mistyped cell. */
function coordinates({ table }: Dataset, name: string, reading: Reading): Float64Array {
  const column = table.columns.get(name);
  if (!column) throw reading.error(unknownName("column", name, table.colNames));
  if (column.type === "number") return column.values.slice();
  if (column.type === "text") {
    const values = column.dictionary.map((text) => {
      const number = parseNumber(text);
      return number && (Number.isNaN(number["."]) ? number[","] : number["."]);
    });
    if (values.some((value) => value !== undefined)) {
      return Float64Array.from(column.codes, (code) => values[code] ?? NaN);
    }
  }
  throw reading.error(`Column "${name}" holds no numbers, so it cannot give coordinates.`);
}

/** The bounds of most rows, so that a few mistyped ones do not decide the coordinate system. */
function usualBounds(xs: Float64Array, ys: Float64Array): Bounds | null {
  const [x, y] = [xs, ys].map((values) => values.filter((value) => !Number.isNaN(value)).sort());
  const trim = Math.floor(x.length / 10);
  return x.length > 0 ? [x[trim], y[trim], x.at(-1 - trim)!, y.at(-1 - trim)!] : null;
}

function fromColumns(
  dataset: Dataset,
  x: string,
  y: string,
  crs: string | undefined,
  reading: Reading,
): Points {
  const lon = coordinates(dataset, x, reading);
  const lat = coordinates(dataset, y, reading);
  const lost = { blank: [] as number[], zero: [] as number[], range: [] as number[] };
  const drop = (row: number, why: number[]) => {
    why.push(row);
    lon[row] = lat[row] = NaN;
  };
  let degrees = true;
  for (let row = 0; row < lon.length; row++) {
    if (Number.isNaN(lon[row] + lat[row])) drop(row, lost.blank);
    else degrees &&= Math.abs(lon[row]) <= 180 && Math.abs(lat[row]) <= 90;
  }
  const bounds = degrees ? null : usualBounds(lon, lat);
  const subject = `The values of "${x}" and "${y}"`;
  let system = crs === undefined ? undefined : namedSystem(crs, reading);
  if (bounds && !inDegrees(bounds)) {
    if (system?.isGeographic && inBritishGrid(bounds)) {
      throw reading.error(`${subject} are not degrees, as ${system.name} needs. Correct "crs".`);
    }
    if (!system || system.isGeographic) system = assumedSystem(bounds, subject, reading);
  } else if (system && !system.isGeographic && lost.blank.length < lon.length) {
    throw reading.error(
      `${subject} look like degrees, not ${system.name}. Correct "crs", or "x" and "y".`,
    );
  }
  const assumedGrid = crs === undefined && system !== undefined;
  for (let row = 0; row < lon.length; row++) {
    if (Number.isNaN(lon[row])) continue;
    if (lon[row] === 0 && lat[row] === 0) {
      // It is what failed geocoding leaves. A grid's origin is no likelier a place than the sea.
      if (system && !system.isGeographic) drop(row, lost.zero);
      else lost.zero.push(row);
      continue;
    }
    const offGrid = assumedGrid && !inBritishGrid([lon[row], lat[row], lon[row], lat[row]]);
    if (system && !system.isWgs84) [lon[row], lat[row]] = system.toWgs84(lon[row], lat[row]);
    if (offGrid || !(Math.abs(lon[row]) <= 180 && Math.abs(lat[row]) <= 90)) drop(row, lost.range);
  }
  const note = (rows: number[], text: string) =>
    rows.length > 0 &&
    reading.note(`Found ${counted(rows.length, "row")} ${text}.`, dataset.lines?.[rows[0]]);
  note(lost.blank, `without a number in "${x}" or "${y}", and so without a location`);
  note(lost.range, `with "${x}" or "${y}" out of range, and so without a location`);
  note(lost.zero, "at (0, 0), which often stands for an unknown location");
  return { lon, lat };
}

function fromGeometries(geometries: readonly (Geometry | null)[]): Points {
  const lon = new Float64Array(geometries.length);
  const lat = new Float64Array(geometries.length);
  geometries.forEach(
    (geometry, row) => ([lon[row], lat[row]] = pointInside(geometry) ?? [NaN, NaN]),
  );
  return { lon, lat };
}

/**
 * A point in WGS84 for each row: from the named columns, else from inside the geometries, else from
 * columns found by their names and range. `points` is `null` if there are none of these.
 * `columns` are those that the points came from, if any.
 */
export function locate(
  dataset: Dataset,
  { x, y, crs }: LocateOptions = {},
): { points: Points | null; columns?: [x: string, y: string]; notes: string[] } {
  const { name, geometries, table } = dataset;
  const outer = new Reading({ name });
  if (x !== undefined && y !== undefined) {
    return { points: fromColumns(dataset, x, y, crs, outer), columns: [x, y], notes: outer.notes };
  }
  if ((x ?? y) !== undefined) throw outer.error('Give both "x" and "y", or neither.');
  if (geometries?.some(Boolean)) return { points: fromGeometries(geometries), notes: [] };

  let refusal: InputError | undefined;
  for (const pair of coordinateColumns(table)) {
    const reading = new Reading({ name });
    reading.note(`Took locations from the columns "${pair.x}" and "${pair.y}".`);
    try {
      const points = fromColumns(dataset, pair.x, pair.y, crs, reading);
      if (points.lon.some((lon) => !Number.isNaN(lon))) {
        return { points, columns: [pair.x, pair.y], notes: reading.notes };
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const numeric = table.column(pair.x).type === "number";
      if ((pair.sure && numeric) || crs !== undefined) refusal ??= error;
      else outer.note(`Took no locations. ${error.problem}`);
    }
  }
  if (refusal) throw refusal;
  return { points: null, notes: outer.notes };
}

/**
 * A warning if most points miss the areas and more would hit with longitude and latitude swapped.
 * `found` is what `containingAreas` gave, to save working it out again. Nothing is ever swapped.
 */
export function swappedAxesWarning(
  points: Points,
  areas: readonly (Geometry | null)[],
  found: Int32Array = containingAreas(points, areas),
): string | undefined {
  const hits = (rows: Int32Array) => rows.reduce((sum, area) => sum + Number(area >= 0), 0);
  const located = points.lon.reduce((sum, lon) => sum + Number(!Number.isNaN(lon)), 0);
  const inside = hits(found);
  if (2 * inside >= located) return undefined;
  const swapped = hits(containingAreas({ lon: points.lat, lat: points.lon }, areas));
  if (swapped <= 2 * inside) return undefined;
  const share = (count: number) =>
    `${count.toLocaleString("en")} of ${located.toLocaleString("en")}`;
  return `Longitude and latitude seem to be swapped: ${share(inside)} inside the areas, ${share(swapped)} if swapped. Name the columns with "x" (longitude) and "y" (latitude).`;
}
