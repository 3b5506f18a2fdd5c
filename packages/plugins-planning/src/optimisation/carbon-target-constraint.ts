import { combineConstraints } from "@ism/core";
import type { PluginContext } from "@ism/core";
import {
  defineGate,
  definePlugin,
  entry,
  limitIn,
  periodOf,
  positiveField,
  toLimit,
} from "@ism/core/plugin-kit";
import type { Constraint, LedgerKind } from "@ism/core/plugin-kit";

/** Admits entities until a carbon target is reached. The one that crosses it is admitted. */
export const createCarbonTargetConstraintPlugin = definePlugin(
  "optimization-carbon-target-constraint",
  {
    /** A target for each year. Zero or less is no target. */
    annualTargetKey: "carbonTargetByYear",
    /** One target for the whole run. */
    cumulativeTargetKey: "carbonTargetCumulative",
    annualActualKey: "currentCarbonReducedByYear",
    cumulativeActualKey: "currentCarbonReducedCumulative",
    projectedReductionField: "carbonReductionPotential",
    allowWhenMissingTarget: true,
  },
  (options): { constraint: Constraint } => {
    const { annualTargetKey, cumulativeTargetKey, projectedReductionField: source } = options;
    const annual = (context: PluginContext) =>
      limitIn(entry(context.state, annualTargetKey), periodOf(context), annualTargetKey) ?? 0;
    const cumulative = ({ state }: PluginContext) =>
      toLimit(entry(state, cumulativeTargetKey), cumulativeTargetKey) ?? 0;
    // With no target the gate still books, so that one which starts later counts what came before.
    const gate = (ledger: string, kind: LedgerKind, target: typeof annual) =>
      defineGate({
        ledger,
        kind,
        source,
        use: (entity) => positiveField(entity, source),
        limit: (context) => (target(context) > 0 ? target(context) : Infinity),
        strict: false,
        isTarget: true,
      });
    return {
      constraint: combineConstraints<object, PluginContext>(
        (_, context) =>
          options.allowWhenMissingTarget || annual(context) > 0 || cumulative(context) > 0,
        gate(options.annualActualKey, "yearly", annual),
        gate(options.cumulativeActualKey, "running", cumulative),
      ),
    };
  },
);
