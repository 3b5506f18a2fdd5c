import {
  defineGate,
  definePlugin,
  entry,
  limitIn,
  periodOf,
  positiveField,
  textField,
  toText,
} from "@ism/core/plugin-kit";

/** Admits new demand, in kW, while its segment of the network has capacity in that season. */
export const createSeasonalDemandGatePlugin = definePlugin(
  "timeseries-seasonal-demand-gate",
  {
    /** Read if the state has no season for this step or year. Failing both, it is `"all"`. */
    seasonField: "season",
    seasonStateKey: "seasonByYear",
    segmentField: "substationId",
    demandIncrementField: "projectedDemandIncreaseKw",
    /** By year, season and segment; by season and segment; or by segment. */
    capacityStateKey: "seasonalDemandCapacity",
    loadStateKey: "seasonalDemandLoad",
    strictMissingCapacity: true,
  },
  (options) => ({
    constraint: defineGate({
      ledger: options.loadStateKey,
      kind: "physical",
      groupField: options.segmentField,
      season(entity, { state, step, year }) {
        const seasons = entry(state, options.seasonStateKey);
        const season = toText(entry(seasons, step ?? year)) ?? toText(entry(seasons, year));
        return season ?? textField(entity, options.seasonField) ?? "all";
      },
      source: options.demandIncrementField,
      use: (entity) => positiveField(entity, options.demandIncrementField),
      limit(context, segment, season) {
        const key = options.capacityStateKey;
        const table = entry(context.state, key);
        return (
          limitIn(entry(entry(table, periodOf(context)), season), segment, key) ??
          limitIn(entry(table, season), segment, key) ??
          limitIn(table, segment, key)
        );
      },
      strict: options.strictMissingCapacity,
    }),
  }),
);
