import { InputError } from "@ism/core";
import { definePlugin, entry, isRecord, oncePerStep } from "@ism/core/plugin-kit";
import type { Constraint } from "@ism/core/plugin-kit";

/** What one year's policy allows. It may have other keys. */
export interface Policy {
  readonly enabledEntityTypes?: readonly string[];
  readonly minEfficiencyStandard?: number;
  readonly [key: string]: unknown;
}

function policyProblems(year: string, policy: unknown): string[] {
  const problems = /^\d+$/.test(year) ? [] : [`the key "${year}" is not a year`];
  if (!isRecord(policy)) return [...problems, `the policy for ${year} must be an object`];
  const { enabledEntityTypes: types = [], minEfficiencyStandard: standard = 0 } = policy;
  if (!(Array.isArray(types) && types.every((type) => typeof type === "string"))) {
    problems.push(`enabledEntityTypes for ${year} must be a list of strings`);
  }
  if (!Number.isFinite(standard))
    problems.push(`minEfficiencyStandard for ${year} must be a number`);
  return problems;
}

/** Admits every entity if the timeline of policies is sound. If not, throws with every problem. */
export const createPolicyTimelineValidatorPlugin = definePlugin(
  "policy-timeline-validator",
  {
    /** Holds a {@link Policy} for each year. */
    policyStateKey: "activePolicies",
    requiredYearsStateKey: "requiredPolicyYears",
    /** Whether each of the required years must have a policy. */
    strictCoverage: false,
    /** Whether each step's year must have a policy. */
    requireCurrentYearPolicy: false,
  },
  (options): { constraint: Constraint } => {
    const problemsOf = oncePerStep((state: object, { year }) => {
      const timeline = entry(state, options.policyStateKey);
      if (!isRecord(timeline)) return ["it must be an object with a policy for each year"];
      const problems = Object.entries(timeline).flatMap(([key, policy]) =>
        policyProblems(key, policy),
      );
      const needed = new Set<unknown>(options.requireCurrentYearPolicy ? [year] : []);
      if (options.strictCoverage) {
        const required = entry(state, options.requiredYearsStateKey);
        if (Array.isArray(required) && required.every(Number.isFinite)) {
          for (const each of required) needed.add(each);
        } else problems.push(`${options.requiredYearsStateKey} must be a list of years`);
      }
      const missing = [...needed].map(String).filter((each) => entry(timeline, each) == null);
      return [...problems, ...missing.map((each) => `the policy for ${each} is missing`)];
    });
    return {
      constraint(_, context) {
        const problems = problemsOf(context.state, context);
        if (problems.length === 0) return true;
        throw new InputError(
          `Invalid policy timeline in "${options.policyStateKey}": ${problems.join("; ")}.`,
        );
      },
    };
  },
);
