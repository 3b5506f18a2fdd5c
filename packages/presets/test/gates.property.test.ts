import fc from "fast-check";
import { expect, test } from "vitest";
import * as ism from "../src/index.js";

const YEARS = [2026, 2027, 2028];
const GROUPS = ["A", "B"];

/** Each gate beside a plain statement of its rule: the pot, the use, and the limit. */
const GATES = [
  {
    gate: ism.createSubstationCapacityGatePlugin().constraint,
    pot: (e) => `load ${e.substationId}`,
    use: (e) => e.projectedDemandIncreaseKw,
    limit: (s, e, y) => s.substationCapacities[y][e.substationId],
  },
  {
    gate: ism.createEVLoadInteractionPlugin().constraint,
    pot: (e) => `load ${e.substationId}`,
    use: (e) => e.projectedDemandIncreaseKw + e.evChargingDemandKw,
    limit: (s, e, y) =>
      s.substationCapacities[y][e.substationId] - s.evBaselineLoad[e.substationId],
  },
  {
    gate: ism.createGenerationHeadroomAllocationPlugin().constraint,
    pot: (e) => `export ${e.substationId}`,
    use: (e) => e.generationExportKw,
    limit: (s, e) => s.substationGenerationHeadroom[e.substationId],
  },
  {
    gate: ism.createSeasonalDemandGatePlugin().constraint,
    pot: (e) => `${e.season} ${e.substationId}`,
    use: (e) => e.projectedDemandIncreaseKw,
    limit: (s, e) => s.seasonalDemandCapacity[e.substationId],
  },
  {
    gate: ism.createTransportCorridorConstraintPlugin().constraint,
    pot: (e) => `points ${e.transportCorridorId}`,
    use: (e) => e.chargingPointsProvided,
    limit: (s, e) => s.corridorChargingRequirements[e.transportCorridorId],
  },
  {
    gate: ism.createRegionBudgetSplitPlugin().constraint,
    pot: (e, y) => `region ${y} ${e.regionCode}`,
    use: (e) => e.estimatedPVCost,
    limit: (s, e) => s.regionBudgetAllocation[e.regionCode],
  },
  {
    gate: ism.createScenarioPluginPack().predicates.budgetConstraint,
    pot: (_, y) => `budget ${y}`,
    use: (e) => e.estimatedPVCost,
    limit: (s, _, y) => s.budgetAllocation[y],
  },
  {
    gate: ism.createCarbonTargetConstraintPlugin().constraint,
    pot: () => "carbon",
    use: (e) => e.carbonReductionPotential,
    limit: (s) => s.carbonTargetCumulative,
    isTarget: true,
  },
];

const keyed = (keys, value) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, value])), { noNullPrototype: true });
const [group, use, amount] = [
  fc.constantFrom(...GROUPS),
  fc.nat(9),
  fc.integer({ min: 5, max: 60 }),
];
const byGroup = keyed(GROUPS, amount);
const entities = fc.array(
  fc.record({
    substationId: group,
    regionCode: group,
    transportCorridorId: group,
    season: fc.constantFrom("winter", "summer"),
    projectedDemandIncreaseKw: use,
    evChargingDemandKw: use,
    generationExportKw: use,
    chargingPointsProvided: use,
    estimatedPVCost: use,
    carbonReductionPotential: use,
    rank: use,
  }),
  { minLength: 5, maxLength: 25 },
);
const limits = fc.record({
  substationCapacities: keyed(YEARS, byGroup),
  evBaselineLoad: keyed(GROUPS, fc.nat(4)),
  substationGenerationHeadroom: byGroup,
  seasonalDemandCapacity: byGroup,
  corridorChargingRequirements: byGroup,
  regionBudgetAllocation: byGroup,
  budgetAllocation: keyed(YEARS, amount),
  carbonTargetCumulative: amount,
});
const stages = fc.array(
  fc.record({
    rules: fc.shuffledSubarray(GATES, { minLength: 1 }),
    once: fc.boolean(),
    vetoed: use,
    declined: use,
  }),
  { minLength: 1, maxLength: 3 },
);

/** Serves each entity that keeps every sum within its limit, and no other. */
function plainEvents(rows, state, plans) {
  const used = {};
  const events = [];
  const queue = rows.map((row, id) => ({ ...row, id })).sort((a, b) => b.rank - a.rank);
  for (const year of YEARS) {
    plans.forEach(({ rules, once, vetoed, declined }, stage) => {
      for (const e of queue) {
        if (e.rank === vetoed || e.rank === declined) continue;
        if (once && events.some(([, s, id]) => s === stage && id === e.id)) continue;
        const after = { ...used };
        for (const rule of rules)
          after[rule.pot(e, year)] = (after[rule.pot(e, year)] ?? 0) + rule.use(e);
        const holds = ({ pot, limit, isTarget }) =>
          isTarget
            ? (used[pot(e, year)] ?? 0) < limit(state, e, year)
            : after[pot(e, year)] <= limit(state, e, year);
        if (!rules.every(holds)) continue;
        Object.assign(used, after);
        events.push([year, stage, e.id]);
      }
    });
  }
  return events;
}

test("no combination of gates exceeds a limit, or refuses an entity that fits", () => {
  let total = 0;
  const tracker = ism.createBudgetSpendTrackerPlugin().upgrade;
  const property = fc.property(entities, limits, stages, (rows, state, plans) => {
    const events = [];
    const interventions = plans.map(
      ({ rules, once, vetoed, declined }, stage) =>
        new ism.Intervention(`Stage ${stage}`, {
          facet: ism.arrayAdapter(rows.map((row, id) => ({ ...row, id }))),
          steps: YEARS,
          once,
          init: (context) => void Object.assign(context.state, structuredClone(state)),
          filter: (e, context) => rules.every(({ gate }) => gate(e, context)) && e.rank !== vetoed,
          score: (e) => e.rank,
          transform(e, context) {
            if (e.rank === declined) return null;
            events.push([context.year, stage, e.id]);
            return rules.includes(GATES[6]) ? tracker(e, context) : { done: true };
          },
        }),
    );
    new ism.SimulationRunner(interventions).run({ mode: "interleaved" });
    expect(events).toEqual(plainEvents(rows, state, plans));
    total += events.length;
  });
  fc.assert(property, { seed: 2026, numRuns: 300 });
  expect(total).toBeGreaterThan(1000);
});
