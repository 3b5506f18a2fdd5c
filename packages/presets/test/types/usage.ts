// Compiled and never run: it shows that entity and state types flow through the API.
import * as ism from "@ism/presets";

interface Home {
  id: string;
  cost: number;
}
interface Books {
  spent: number;
}

const homes: Home[] = [{ id: "a", cost: 1 }];
const facet = ism.arrayAdapter(homes);
const gate = ism.createSubstationCapacityGatePlugin({ strictMissingCapacity: false }).constraint;
const { weights } = ism.pairwiseWeights([["cost", "carbon", 2]]);
const template = ism.createScenarioTemplate({
  pluginOptions: { social: { fuelPovertyPriority: { threshold: 1 } } },
});

const inferred = new ism.Intervention("Inferred", {
  facet,
  init: template.withInit((context) => void (context.state.begun = context.year)),
  filter: ism.combineConstraints<Home>(gate, "by name", (home) => home.cost < 9),
  prioritise: ism.createMultiCriteriaPrioritiserPlugin<Home>({
    criteria: [{ name: "cost", weight: weights.cost, getValue: (home) => home.cost }],
  }).prioritise,
  transform(home, { resources }) {
    if (resources.consume("budget", home.cost)) return { cost: home.cost };
    return undefined;
  },
});
export const cost: number = new ism.SimulationRunner([inferred]).run()[0].result.entities[0].cost;

const declared = new ism.Intervention<Home, Books>("Declared", {
  facet,
  init: template.init,
  filter: ism.combineConstraints(gate, (home, { state }) => home.cost > state.spent),
  upgrade: ism.createFinancingModelPlugin().upgrade,
  // @ts-expect-error: a home has no such field
  score: (home) => home.price,
});
export const spent: number = ism.runSensitivityAnalysis({
  parameters: [],
  createIntervention: () => declared,
  summarise: ({ state }) => state.spent,
})[0].summary;

export const reshaped = new ism.Intervention("Reshaped", {
  facet,
  setupEntity: (row) => ({ ...row, done: false }),
  filter: (home) => !home.done,
});
export const fromTable = new ism.Intervention("Table", {
  facet: ism.Table.fromRows(homes),
  filter: (row) => row.cost,
});
ism.registerPlugin(ism.createHeatNetworkEconomicsPlugin());
ism.registerPredicate("cheap", (home: Home) => home.cost < 9);

// @ts-expect-error: a comparator returns a number
inferred.prioritise = (a, b) => a.cost > b.cost;

export const annotated = ism.combineConstraints((home: Home) => home.cost < 9, gate);
declared.filter = annotated;
