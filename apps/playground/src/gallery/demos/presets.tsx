import {
  arrayAdapter,
  installAllPlugins,
  installScenarioModellerPresets,
  Intervention,
} from "@ism/presets";
import { Columns, demo, Figures, slider } from "../kit/index.js";
import { credit, someHomes } from "../kit/london.js";

// Installing registers each rule under a name, so the plan below needs no functions of its own.
const { financial, optimization } = installAllPlugins();
const { predicates } = installScenarioModellerPresets();

// These are the fields that the rules read by default.
const roofs = someHomes
  .filter(({ type }) => type !== "flat")
  .map(({ id, floorArea }) => ({
    id,
    estimatedPVCost: 2500 + 40 * floorArea,
    carbonSavingPotential: floorArea / 150,
  }));

export default demo({
  about: "Fund solar roofs with three ready-made rules: a budget, value for money and a ledger.",
  credit,
  controls: { budget: slider("Yearly budget", 2e6, { max: 4e6, step: 1e5, unit: "£" }) },
  draw({ budget }) {
    const { metrics, state } = new Intervention("Solar roofs", {
      facet: arrayAdapter(roofs),
      startYear: 2026,
      endYear: 2033,
      once: true,
      init: ({ state }) => (state.budgetAllocation = budget),
      filter: predicates.budgetConstraint,
      prioritise: optimization.costBenefitPrioritiser.exportRef,
      transform: financial.budgetSpendTracker.exportRef,
    }).simulate();

    const spent = (state.budgetSpent ?? {}) as Record<string, number>;
    const byYear = Object.keys(metrics).map((year) => [year, spent[year] ?? 0, budget] as const);
    const fitted = Object.values(metrics).flat().length;
    return (
      <>
        <Figures of={{ "Roofs fitted": [fitted], "Still waiting": [roofs.length - fitted] }} />
        <Columns title="Pounds spent each year, within the budget" of={byYear} top={4e6} />
      </>
    );
  },
});
