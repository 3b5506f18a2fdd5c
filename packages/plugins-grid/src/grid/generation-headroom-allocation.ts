import { defineGate, definePlugin, lookUp, positiveField } from "@ism/core/plugin-kit";

/** Admits generation, in kW, while its substation has export headroom. */
export const createGenerationHeadroomAllocationPlugin = definePlugin(
  "grid-generation-headroom-allocation",
  {
    substationIdField: "substationId",
    generationExportField: "generationExportKw",
    headroomStateKey: "substationGenerationHeadroom",
    allocatedStateKey: "substationGenerationAllocated",
    /** Whether to reject an entity whose substation has no headroom listed. */
    strictMissingHeadroom: true,
  },
  (options) => ({
    constraint: defineGate({
      ledger: options.allocatedStateKey,
      kind: "physical",
      groupField: options.substationIdField,
      source: options.generationExportField,
      use: (entity) => positiveField(entity, options.generationExportField),
      limit: (context, substation) => lookUp(context, options.headroomStateKey, substation),
      strict: options.strictMissingHeadroom,
    }),
  }),
);
