import { defineGate, definePlugin, lookUp, numberField } from "@ism/core/plugin-kit";
import { CAPACITY_OPTIONS, capacityOf } from "../grid/capacity.js";

/** Admits demand with its vehicle charging, in kW, beside the charging that is there already. */
export const createEVLoadInteractionPlugin = definePlugin(
  "transport-ev-load-interaction",
  {
    segmentField: "substationId",
    demandIncrementField: "projectedDemandIncreaseKw",
    evDemandField: "evChargingDemandKw",
    ...CAPACITY_OPTIONS,
    loadStateKey: "substationLoads",
    /** Charging that takes up capacity but is never booked. */
    evBaselineStateKey: "evBaselineLoad",
    /** The share of charging demand that counts. */
    evDemandWeight: 1,
    strictMissingCapacity: true,
  },
  (options) => ({
    constraint: defineGate({
      ledger: options.loadStateKey,
      kind: "physical",
      groupField: options.segmentField,
      source: `${options.demandIncrementField} + ${options.evDemandWeight} ${options.evDemandField}`,
      use: (entity) =>
        numberField(entity, options.demandIncrementField) +
        options.evDemandWeight * numberField(entity, options.evDemandField),
      limit(context, segment) {
        const capacity = capacityOf(options, context, segment);
        if (capacity === undefined) return undefined;
        return capacity - (lookUp(context, options.evBaselineStateKey, segment) ?? 0);
      },
      strict: options.strictMissingCapacity,
    }),
  }),
);
