// What plugins are written with: `@ism/core/plugin-kit`.
export { isWithin } from "./engine/limits.js";
export { defineGate } from "./gates/gate.js";
export type { GateDefinition } from "./gates/gate.js";
export type { LedgerKind } from "./gates/pot.js";
export { limitIn, lookUp, periodOf } from "./gates/tables.js";
export {
  checkOptions,
  definePlugin,
  rankingBy,
  weightedSum,
  withManifest,
} from "./plugins/define.js";
export type {
  Constraint,
  Handlers,
  Plugin,
  PluginFactory,
  PluginNaming,
  Prioritiser,
  Scorer,
  Upgrade,
} from "./plugins/define.js";
export { oncePerStep } from "./plugins/per-step.js";
export { settled } from "./intervention/failure.js";
export { deepCopy, isPlain, mergeInto } from "./values/copy.js";
export { setPlaceholder, stateOrOption } from "./values/placeholders.js";
export {
  clampFraction,
  entry,
  field,
  isBlank,
  isMarked,
  isRecord,
  numberEntry,
  numberField,
  optionalNumber,
  positiveField,
  setEntry,
  shown,
  subTable,
  textField,
  toLimit,
  toNumber,
  toScore,
  toText,
} from "./values/read.js";
