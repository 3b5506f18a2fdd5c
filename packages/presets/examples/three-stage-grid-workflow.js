// Generation, then heat pumps, then vehicle chargers, year by year on one network. The heat pumps
// and the chargers compete for the same capacity. The sites are made up.
import {
  arrayAdapter,
  combineConstraints,
  installAllPlugins,
  Intervention,
  SimulationRunner,
} from "@ism/presets";

const sites = [
  ["hall", 30, 20],
  ["clinic", 25, 15],
  ["library", 20, 15],
].map(([id, generationExportKw, heatPumpKw]) => ({
  id,
  substationId: "town",
  generationExportKw,
  heatPumpKw,
  evChargingDemandKw: 7,
  completedInterventions: [],
}));

const { grid, transport } = installAllPlugins({
  grid: {
    substationCapacityGate: { demandIncrementField: "heatPumpKw" },
    sequentialEnablement: { defaultRequiredIntervention: "solar" },
  },
});

const stage = (name, filter, init) =>
  new Intervention(name, {
    facet: arrayAdapter(sites),
    startYear: 2026,
    endYear: 2027,
    once: true,
    init,
    filter,
    transform(site) {
      site.completedInterventions.push(name);
      return { installed: true };
    },
  });

// Interleaved stages have one state, so one of them can describe the network for all.
function describeNetwork({ state }) {
  state.substationGenerationHeadroom = { town: 50, 2027: { town: 80 } };
  state.substationCapacities = { town: 50, 2027: { town: 70 } };
  state.evBaselineLoad = { town: 5 };
}

const results = new SimulationRunner([
  stage("solar", grid.generationHeadroomAllocation.exportRef, describeNetwork),
  stage(
    "heat pump",
    combineConstraints(grid.sequentialEnablement.exportRef, grid.substationCapacityGate.exportRef),
  ),
  stage("charger", transport.evLoadInteraction.exportRef),
]).run({ mode: "interleaved" });

for (const year of [2026, 2027]) {
  for (const { name, result } of results) {
    console.log(`${year} ${name}: ${result.metrics[year].map((event) => event.entity).join(", ")}`);
  }
  console.log(`${year} load: ${results[0].result.state.substationLoads[year].town} kW`);
}
