import {
  checkOptions,
  defineGate,
  entry,
  field,
  isMarked,
  isWithin,
  limitIn,
  numberEntry,
  numberField,
  optionalNumber,
  periodOf,
  rankingBy,
  stateOrOption,
  textField,
  toLimit,
  toText,
  weightedSum,
} from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";
import type { Policy } from "@ism/plugins-planning";

const OBJECTIVES = {
  carbonSavingPotential: 0.4,
  fuelPovertyScore: 0.3,
  gridCapacityEfficiency: 0.2,
  communityImpact: 0.1,
};

/** Each `default…` option applies where the state has no value of its own. */
export interface PresetOptions {
  /** Default `"scenario"`. */
  readonly namespace?: string;
  /** A budget for each year, or one for every year. Default 0. */
  readonly defaultBudgetAllocation?: Readonly<Record<string, number>> | number;
  readonly defaultPolicyTimeline?: Readonly<Record<string, Policy>>;
  /** Default 0. */
  readonly defaultMinScoreThreshold?: number;
  readonly defaultObjectiveWeights?: Readonly<Partial<typeof OBJECTIVES>>;
}

export const budgetRule = ({ defaultBudgetAllocation }: PresetOptions): Constraint =>
  defineGate({
    ledger: "budgetSpent",
    kind: "yearly",
    source: "estimatedPVCost",
    use: (entity) => numberField(entity, "estimatedPVCost"),
    limit(context) {
      const budgets = stateOrOption(context.state, "budgetAllocation", defaultBudgetAllocation);
      const budget = typeof budgets === "object" ? entry(budgets, periodOf(context)) : budgets;
      return toLimit(budget, "budgetAllocation") ?? 0;
    },
    strict: true,
  });

const CONSERVATION_AREAS_OPEN = 2025;
const HIGHEST_GRADES = /^(grade\s*)?(I|II\s*\*)$/i;

export const planningRule: Constraint = (entity, { year }) => {
  if (!isMarked(field(entity, "conservationArea"))) return true;
  return !(
    year < CONSERVATION_AREAS_OPEN || HIGHEST_GRADES.test(textField(entity, "listedStatus") ?? "")
  );
};

export const phaseRule: Constraint = (entity, context) => {
  const { state, year, startYear = year, stepIndex = 0 } = context;
  const zone = optionalNumber(entity, "priorityZone");
  const firstYear = numberEntry(state, "phaseStartYear") ?? startYear;
  // Custom steps without years each open one more zone.
  const elapsed = Number.isNaN(year - firstYear) ? stepIndex : year - firstYear;
  const phase = limitIn(entry(state, "phaseByYear"), periodOf(context), "phaseByYear");
  return zone !== undefined && zone <= (phase ?? Math.max(1, elapsed + 1));
};

export function objectiveRules({
  defaultObjectiveWeights = {},
  defaultMinScoreThreshold = 0,
}: PresetOptions) {
  checkOptions("defaultObjectiveWeights", defaultObjectiveWeights, Object.keys(OBJECTIVES));
  const score = weightedSum(
    "objectiveWeights",
    Object.entries(OBJECTIVES).map(([name, usual]) => ({
      name,
      field: name,
      weight: numberEntry(defaultObjectiveWeights, name) ?? usual,
    })),
  );
  const constraint: Constraint = (entity, context) => {
    const threshold = numberEntry(context.state, "minScoreThreshold") ?? defaultMinScoreThreshold;
    return isWithin(threshold, score(entity, context));
  };
  return { constraint, ...rankingBy(score) };
}

export const policyRule =
  ({ defaultPolicyTimeline }: PresetOptions): Constraint =>
  (entity, context) => {
    const timeline = stateOrOption(context.state, "activePolicies", defaultPolicyTimeline);
    const policy = entry(timeline, periodOf(context));
    const types = entry(policy, "enabledEntityTypes");
    const type = textField(entity, "type");
    if (types != null && ![types].flat().some((each) => toText(each) === type)) return false;
    const standard = numberEntry(policy, "minEfficiencyStandard");
    return (
      standard === undefined ||
      (optionalNumber(entity, "efficiencyRating") ?? -Infinity) >= standard
    );
  };
