import { arrayAdapter, Intervention } from "@ism/core";
import { createSubstationCapacityGatePlugin } from "@ism/plugins-grid";
import { Columns, demo, Figures, slider } from "../kit/index.js";
import { credit, homes, substations, type Home } from "../kit/london.js";

type Kilowatts = Record<string, number>;
type Network = { substationCapacities: Kilowatts; substationLoads: Record<number, Kilowatts> };

const local = substations.slice(0, 8);
const applicants = homes.filter((home) => local.some(({ name }) => name === home.substation));

const gate = createSubstationCapacityGatePlugin({
  substationIdField: "substation",
  demandIncrementField: "kw",
});

export default demo({
  about: "Connect heat pumps on eight substations. The gate refuses any that would overload one.",
  credit,
  controls: {
    added: slider("Capacity added to each", 400, { max: 800, step: 20, unit: "kW" }),
    kw: slider("A heat pump's demand", 2, { min: 1, max: 6, step: 0.5, unit: "kW" }),
  },
  draw({ added, kw }) {
    const capacity = Object.fromEntries(local.map(({ name, spareKw }) => [name, spareKw + added]));

    const { metrics, state } = new Intervention<Home, Network>("Heat pumps", {
      facet: arrayAdapter(applicants.map((home) => ({ ...home, kw }))),
      steps: [2026],
      init: ({ state }) => (state.substationCapacities = capacity),
      filter: gate.constraint,
      transform: () => ({ kw }),
    }).simulate();

    // The gate keeps its ledger in the state, by year and substation.
    const loads = state.substationLoads[2026];
    const use = local.map(
      ({ name }) => [name.slice(-3), loads[name] ?? 0, capacity[name]] as const,
    );
    const connected = metrics[2026].length;
    return (
      <>
        <Figures of={{ Connected: [connected], Refused: [applicants.length - connected] }} />
        <Columns title="New load on each substation, within its capacity, in kW" of={use} />
      </>
    );
  },
});
