import * as ism from "../../src/index.js";

/** A run that draws random numbers, measures distances and prices leases, as text. */
export function leasedRoofs() {
  const random = ism.seededRandom(4);
  const rows = Array.from({ length: 3000 }, () => ({
    lat: 50 + 5 * random(),
    lon: -4 * random(),
    estimatedPVCost: 9000 * random(),
    financing: { modelType: "lease", termYears: 1 + 30 * random(), interestRate: random() / 10 },
  }));
  const town = { lat: 52, lon: -1 };
  const { upgrade } = ism.createFinancingModelPlugin();
  const { metrics } = new ism.Intervention("Leases", {
    facet: ism.arrayAdapter(rows),
    steps: [2026, 2027],
    once: true,
    filter: ism.createScenarioPluginPack({ defaultBudgetAllocation: 3e6 }).predicates
      .budgetConstraint,
    prioritise: "random",
    transform: (roof, context) => ({ ...upgrade(roof, context), km: ism.distanceTo(roof, town) }),
  }).simulate();
  return JSON.stringify(metrics);
}
