import { defineGate, definePlugin, lookUp, optionalNumber } from "@ism/core/plugin-kit";

/** Admits charge points until their corridor has as many as it needs. */
export const createTransportCorridorConstraintPlugin = definePlugin(
  "transport-corridor-constraint",
  {
    corridorField: "transportCorridorId",
    /** An entity without it gives one. */
    deliveredUnitsField: "chargingPointsProvided",
    requirementsStateKey: "corridorChargingRequirements",
    deliveredStateKey: "corridorChargingDelivered",
    /** The most that may be built, as a multiple of the need. */
    maxOverbuildFactor: 1,
    strictMissingRequirement: false,
  },
  (options) => ({
    constraint: defineGate({
      ledger: options.deliveredStateKey,
      kind: "physical",
      groupField: options.corridorField,
      source: options.deliveredUnitsField,
      use: (entity) => Math.max(0, optionalNumber(entity, options.deliveredUnitsField) ?? 1),
      limit(context, corridor) {
        const required = lookUp(context, options.requirementsStateKey, corridor);
        if (required === undefined) return undefined;
        const factor = options.maxOverbuildFactor;
        return required > 0 && factor > 0 ? required * factor : 0;
      },
      strict: options.strictMissingRequirement,
    }),
  }),
);
