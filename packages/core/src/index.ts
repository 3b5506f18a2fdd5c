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
export { Claims } from "./engine/claims.js";
export { fits, Limit } from "./engine/limits.js";
export type { Ledger, LimitOptions } from "./engine/limits.js";
export { runSteps } from "./engine/loop.js";
export type { Stage, StepOptions } from "./engine/loop.js";
export { rankByScore, rowRange } from "./engine/rank.js";
export { listSteps, MAX_STEPS } from "./engine/steps.js";
export type { Step, StepLabel, TimeSpan } from "./engine/steps.js";
export { annuity } from "./finance.js";
export { exp, log, pow } from "./maths.js";
