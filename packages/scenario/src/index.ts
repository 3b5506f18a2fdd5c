export { explain } from "./explain/explain.js";
export type {
  Explanation,
  PotState,
  ShownValue,
  Turn,
  UseExplanation,
} from "./explain/explanation.js";
export { valueInYear } from "./expression/parameters.js";
export type { ParameterChanges } from "./expression/parameters.js";
export { MAX_SCENARIO_BYTES, parseScenario } from "./file/scenario-file.js";
export type { ScenarioFile } from "./file/scenario-file.js";
export { scenarioJsonSchema, scenarioSchema } from "./file/schema.js";
export type { Distribution, ParameterValue, ScenarioDefinition } from "./file/schema.js";
export { loadScenario } from "./model/load.js";
export type { LoadOptions } from "./model/load.js";
export type { FileContent } from "./model/loader.js";
export type { Areas, Entities, Model, PotSource, Progress } from "./model/model.js";
export { limitHistory } from "./results/limit-history.js";
export type { LimitHistory } from "./results/limit-history.js";
export type { Reasons } from "./results/reasons.js";
export type { Summary, Tally } from "./results/summary.js";
export {
  areasTable,
  entitiesTable,
  eventsTable,
  resultGeometries,
  resultTables,
  totalsByArea,
} from "./results/tables.js";
export type { AreaTotals, Population } from "./results/tables.js";
export type { LimitSummary, PotSummary } from "./run/account.js";
export type { Events } from "./run/events.js";
export { runScenario } from "./run/run.js";
export type { Run, RunOptions } from "./run/run.js";
export { compareRuns } from "./compare/compare.js";
export type { CompareOptions } from "./compare/compare.js";
export type {
  Change,
  Changes,
  Comparison,
  ComparisonSummary,
  Difference,
  GroupShare,
  TallyDifference,
} from "./compare/comparison.js";
export { comparisonTables } from "./compare/tables.js";
export type { SweepDesign } from "./sweep/design.js";
export { noRegretTable } from "./sweep/results.js";
export type { FailedRun, Spread, Sweep, SweepSummary } from "./sweep/results.js";
export type { Influence } from "./sweep/sensitivity.js";
export { describeShard, mergeShards, sweepShard } from "./sweep/shards.js";
export type { SavedSweep, Shard } from "./sweep/saved.js";
export { sweep } from "./sweep/sweep.js";
export type { SweepOptions, SweepPool } from "./sweep/sweep.js";
