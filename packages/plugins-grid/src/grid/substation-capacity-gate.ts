import { defineGate, definePlugin, numberField } from "@ism/core/plugin-kit";
import { CAPACITY_OPTIONS, capacityOf } from "./capacity.js";

/** Admits new demand, in kW, while its substation has capacity. Negative demand frees some. */
export const createSubstationCapacityGatePlugin = definePlugin(
  "grid-substation-capacity-gate",
  {
    substationIdField: "substationId",
    demandIncrementField: "projectedDemandIncreaseKw",
    ...CAPACITY_OPTIONS,
    loadStateKey: "substationLoads",
    /** Whether to reject an entity whose substation has no capacity listed. */
    strictMissingCapacity: true,
  },
  (options) => ({
    constraint: defineGate({
      ledger: options.loadStateKey,
      kind: "physical",
      groupField: options.substationIdField,
      source: options.demandIncrementField,
      use: (entity) => numberField(entity, options.demandIncrementField),
      limit: (context, substation) => capacityOf(options, context, substation),
      strict: options.strictMissingCapacity,
    }),
  }),
);
