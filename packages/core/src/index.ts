export { InputError, nearestName, unknownName, withPlace } from "./errors.js";
export type { Place } from "./errors.js";
export { randomAt, randomKey, seededRandom } from "./random.js";
export {
  cellAt,
  cellText,
  columnFrom,
  columnLength,
  countMissing,
  Dictionary,
  numberColumn,
  takeColumn,
  textColumn,
} from "./table/column.js";
export type {
  BooleanColumn,
  Cell,
  Column,
  ColumnType,
  DateColumn,
  NumberColumn,
  TextColumn,
} from "./table/column.js";
export { freeName, Table } from "./table/table.js";
export { counted, examples } from "./wording.js";
