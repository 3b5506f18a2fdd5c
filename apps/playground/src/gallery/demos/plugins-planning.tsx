import { createMultiCriteriaPrioritiserPlugin, pairwiseWeights } from "@ism/plugins-planning";
import { demo, Figures, Sketch, slider } from "../kit/index.js";
import { boroughs, credit, someHomes } from "../kit/london.js";

const mostCarbon = Math.max(...someHomes.map(({ carbon }) => carbon));

export default demo({
  about: "Weigh carbon saved against low income, and map the 300 homes that would come first.",
  credit,
  controls: {
    ratio: slider("Carbon matters more by", 5, { min: 1, max: 9, step: 0.5, unit: "times" }),
  },
  draw({ ratio }) {
    const { weights } = pairwiseWeights([["carbon", "need", ratio]]);

    // Values are not rescaled, so both criteria are given from 0 to 1.
    const { prioritise } = createMultiCriteriaPrioritiserPlugin({
      criteria: [
        { name: "carbon", weight: weights.carbon, getValue: (h) => Number(h.carbon) / mostCarbon },
        { name: "need", weight: weights.need, getValue: (h) => Number(h.income === "low") },
      ],
    });
    const context = { year: 2026, state: {} };
    const first = someHomes.toSorted((a, b) => prioritise(a, b, context)).slice(0, 300);

    const lowIncome = first.filter(({ income }) => income === "low");
    return (
      <>
        <Figures
          of={{
            "Weight on need": [100 * weights.need, "%"],
            "On a low income": [(100 * lowIncome.length) / first.length, "%"],
            "Carbon saved": [first.reduce((sum, { carbon }) => sum + carbon, 0), "t/year"],
          }}
        />
        <Sketch title="The homes that come first" areas={boroughs.features} dots={first} />
      </>
    );
  },
});
