export {
  InputError,
  nearestName,
  oneOf,
  unknownName,
  unknownOptions,
  withPlace,
} from "./errors.js";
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
export { counted, examples, labelFor } from "./wording.js";
export { Claims } from "./engine/claims.js";
export { fits, Limit } from "./engine/limits.js";
export type { Ledger, LimitOptions } from "./engine/limits.js";
export { runSteps } from "./engine/loop.js";
export type { Stage, StepOptions } from "./engine/loop.js";
export { rankByScore, rowRange } from "./engine/rank.js";
export { listSteps, MAX_STEPS } from "./engine/steps.js";
export type { Step, StepLabel, TimeSpan } from "./engine/steps.js";
export { annuity, leasePayment, netPresentValue, ppaPayment } from "./finance.js";
export { exp, log, pow } from "./maths.js";
export { clamp, finiteNumber } from "./numbers.js";
export { arrayAdapter } from "./facets/facet.js";
export type { EntityId, Facet, FacetLike } from "./facets/facet.js";
export { toGeoJSON } from "./facets/geojson.js";
export type { FeatureCollection } from "./facets/geojson.js";
export { buildSimulatedDataFacet } from "./facets/simulated.js";
export type { OutputBuilder, SimulatedFacet, SimulatedFacetOptions } from "./facets/simulated.js";
export { SimulationError } from "./intervention/failure.js";
export type { Phase } from "./intervention/failure.js";
export { Intervention } from "./intervention/intervention.js";
export type { Resources, SharedResources } from "./intervention/resources.js";
export { SimulationRunner } from "./intervention/runner.js";
export type { RunnerOptions } from "./intervention/runner.js";
export type {
  Comparator,
  CustomStep,
  Filter,
  InterventionOptions,
  InterventionSettings,
  Logger,
  Metrics,
  PluginContext,
  PropertySpec,
  Score,
  SimulationContext,
  SimulationEvent,
  SimulationResult,
  StepHook,
  Transform,
} from "./intervention/types.js";
export { combineConstraints } from "./plugins/combine.js";
export { validateManifest, validatePluginRegistration } from "./plugins/manifest.js";
export type {
  PluginKind,
  PluginManifest,
  PluginRegistration,
  Validation,
} from "./plugins/manifest.js";
export {
  getPlugin,
  getPredicate,
  listPlugins,
  listPredicates,
  registerPlugin,
  registerPredicate,
} from "./plugins/registry.js";
export type { NamedFunction } from "./plugins/registry.js";
export { runMonteCarloAnalysis } from "./risk/monte-carlo.js";
export type { MonteCarloResult } from "./risk/monte-carlo.js";
export { runSensitivityAnalysis } from "./risk/sensitivity.js";
export type {
  SensitivityParameter,
  SensitivityRun,
  SensitivitySummary,
} from "./risk/sensitivity.js";
export type { TrialOptions } from "./risk/trial.js";
export type { LatLon } from "./spatial/distance.js";
export { distanceTo, registerSpatialPredicates, within } from "./spatial/predicates.js";
export type { Circle } from "./spatial/predicates.js";
export type { Fields } from "./values/read.js";
