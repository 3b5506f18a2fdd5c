import { cellAt, cellText } from "@ism/core";
import type { Table } from "@ism/core";
import type { Geometry } from "geojson";
import { inChunks } from "../chunks.js";

function* featureLines(table: Table, geometries: readonly (Geometry | null)[]): Iterable<string> {
  const columns = Array.from(table.columns, ([name, column]) => ({
    key: JSON.stringify(name),
    column,
  }));
  yield '{"type":"FeatureCollection","features":[';
  for (let row = 0; row < table.rowCount; row++) {
    const properties = columns.map(({ key, column }) => {
      const cell = cellAt(column, row);
      return `${key}:${JSON.stringify(cell instanceof Date ? cellText(cell) : cell)}`;
    });
    const geometry = JSON.stringify(geometries[row]);
    yield `${row > 0 ? "," : ""}\n{"type":"Feature","properties":{${properties.join(",")}},"geometry":${geometry}}`;
  }
  yield "\n]}\n";
}

/** A FeatureCollection with one feature to a row and a line, in chunks to write one after another. */
export function writeGeoJson(
  table: Table,
  geometries: readonly (Geometry | null)[],
): Iterable<string> {
  if (geometries.length !== table.rowCount) {
    throw new RangeError(`There are ${geometries.length} geometries for ${table.rowCount} rows.`);
  }
  return inChunks(featureLines(table, geometries));
}
