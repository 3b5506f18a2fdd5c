// A template installs the plugins and sets up their state; names then wire them together.
// The homes are made up.
import {
  arrayAdapter,
  combineConstraints,
  createScenarioTemplate,
  installScenarioModellerPresets,
  Intervention,
} from "@ism/presets";

const homes = [
  ["1", "north", 6000, 0.9, 0.8],
  ["2", "north", 4000, 0.7, 0.9],
  ["3", "south", 5000, 0.2, 0.3],
  ["4", "south", 5000, 0.8, 0.6],
  ["5", "north", 7000, 0.9, 0.5],
].map(([uprn, substationId, estimatedPVCost, fuelPovertyScore, carbonSavingPotential]) => ({
  uprn,
  substationId,
  estimatedPVCost,
  fuelPovertyScore,
  carbonSavingPotential,
  projectedDemandIncreaseKw: 5,
}));

const template = createScenarioTemplate({
  stateDefaults: { substationCapacities: { north: 10, south: 10 } },
});
const { social, grid, optimization, financial } = template.pluginRefs;
const { predicates } = installScenarioModellerPresets();

const { metrics, state } = new Intervention("Warm homes", {
  facet: arrayAdapter(homes),
  startYear: 2026,
  endYear: 2028,
  once: true,
  init: template.withInit((context) => {
    context.state.budgetAllocation = { 2026: 10_000, 2027: 12_000, 2028: 12_000 };
  }),
  filter: combineConstraints(
    social.fuelPovertyPriority.exportRef,
    grid.substationCapacityGate.exportRef,
    predicates.budgetConstraint,
  ),
  prioritise: optimization.costBenefitPrioritiser.exportRef,
  transform: financial.budgetSpendTracker.exportRef,
}).simulate();

for (const [year, events] of Object.entries(metrics)) {
  const chosen = events.map((event) => event.entity).join(", ") || "none";
  console.log(`${year}: homes ${chosen}; £${state.budgetSpent[year] ?? 0} spent`);
}
