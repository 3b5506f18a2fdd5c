import { HYDROGEN, prepareModel, runDiffusion } from "@ism/diffusion";
import { INDUSTRY_CREDIT, industryExample } from "@ism/diffusion/example";
import { Columns, demo, Figures, slider } from "../kit/index.js";

// All that no price alters is done once, which leaves a run quick enough for a slider.
const model = prepareModel(industryExample(), { products: [] });

export default demo({
  about: "A worn-out plant is rebuilt with the cheapest process. The Industry page maps them.",
  credit: `${INDUSTRY_CREDIT}. Method: FORECAST-Sites (Fraunhofer ISI).`,
  controls: {
    co2Price2050: slider("CO₂ price in 2050", 200, { max: 500, step: 10, unit: "€" }),
    hydrogen: slider("Hydrogen price", 100, { min: 40, max: 160, step: 5, unit: "%" }),
  },
  draw({ co2Price2050, hydrogen }) {
    const priceFactors = { [HYDROGEN]: hydrogen / 100 };
    const { totals } = runDiffusion(model, { co2Price2050, priceFactors });

    const emissions = model.years
      .map((year, step) => [year, totals.emissionTons[step] / 1e6] as const)
      .filter((_, step) => step % 4 === 0);
    return (
      <>
        <Figures
          of={{
            "Hydrogen used in 2050": [totals.demandTwh.get(HYDROGEN)!.at(-1)!, "TWh"],
            "Production cost in 2050": [totals.productionCostEur.at(-1)!, "€"],
          }}
        />
        <Columns title="Emissions, in Mt of CO₂ a year" of={emissions} />
      </>
    );
  },
});
