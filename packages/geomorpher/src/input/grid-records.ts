import { finiteNumber, InputError } from "@ism/core";
import type { GridInput } from "./grid-options.js";
import { fieldOf, isBlank, keyOf } from "./values.js";
import type { Row } from "./values.js";

const TOTAL = /^\s*(?:grand |sub-? ?)?totals?:?\s*$/i;

const excerptOf = (record: Row | null) =>
  Object.values(record ?? {})
    .map(keyOf)
    .filter(Boolean)
    .join(", ")
    .slice(0, 60);

/** Each record's id, row and column. No two may share an id or a place. */
export function readCells({
  records,
  regularGeoJSON,
  joinProperty = "code",
  gridOptions = {},
}: GridInput) {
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

  const isArea = (id: string) =>
    regularGeoJSON?.features.some(
      (area) => (fieldOf(area.properties, joinProperty) ?? area.id) === id,
    );
  const [ids, places] = [new Map<string, number>(), new Map<string, string>()];
  const cells = (records as Row[]).map((source, index) => {
    const id = keyOf(fieldOf(source, idField) ?? fieldOf(fieldOf(source, "properties"), idField));
    const fault = (problem: string) => new InputError(`Record ${index} of the grid ${problem}`);
    const lacking = (field: string, option: string) =>
      fault(
        names.includes(field)
          ? `has no "${field}", in "${excerptOf(source)}". Give it one, or remove it if it is no area.`
          : `has no "${field}". Give it one, or set ${option} to one of: ${names.join(", ")}.`,
      );
    const position = (field: string, option: string) => {
      const value = fieldOf(source, field);
      if (isBlank(value)) throw lacking(field, option);
      if (!Number.isNaN(finiteNumber(value))) return finiteNumber(value);
      throw fault(`has "${keyOf(value)}" for "${field}". Give a number.`);
    };
    if (id === undefined) throw lacking(idField, "idField");
    // Its row and column are sums, which would squeeze every true cell into a corner.
    if (TOTAL.test(id) && !isArea(id)) throw fault(`is a total ("${id}"), not an area. Remove it.`);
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
