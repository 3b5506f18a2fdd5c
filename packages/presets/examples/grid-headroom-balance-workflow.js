// Share out export headroom, largest site first, and report what is left. The sites are made up.
import { arrayAdapter, Intervention } from "@ism/presets";
import {
  createGenerationHeadroomAllocationPlugin,
  createGridEnergyBalanceReportingPlugin,
} from "@ism/presets/plugins/grid";

const sites = [
  ["depot", "east", 300, 40],
  ["farm", "east", 800, 0],
  ["school", "east", 150, 60],
  ["quarry", "west", 900, 0],
  ["mill", "west", 400, 100],
].map(([id, substationId, generationExportKw, projectedDemandIncreaseKw]) => ({
  id,
  substationId,
  generationExportKw,
  projectedDemandIncreaseKw,
}));

const { metrics, state } = new Intervention("Solar sites", {
  facet: arrayAdapter(sites),
  startYear: 2026,
  endYear: 2027,
  once: true,
  init(context) {
    // The western substation is reinforced in 2027.
    context.state.substationGenerationHeadroom = { east: 1000, west: 500, 2027: { west: 1400 } };
    context.state.substationCapacities = { east: 200, west: 200 };
  },
  filter: createGenerationHeadroomAllocationPlugin().constraint,
  score: (site) => site.generationExportKw,
  transform: createGridEnergyBalanceReportingPlugin().upgrade,
}).simulate();

for (const [year, { bySubstation }] of Object.entries(state.gridEnergyBalance)) {
  console.log(`${year}: ${metrics[year].map((event) => event.entity).join(", ")}`);
  for (const [name, left] of Object.entries(bySubstation)) {
    console.log(
      `  ${name}: ${left.remainingExportHeadroomKw} kW of export and ${left.remainingDemandHeadroomKw} kW of demand left`,
    );
  }
}
