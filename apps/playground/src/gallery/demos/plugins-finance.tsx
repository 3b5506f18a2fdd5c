import { createFinancingModelPlugin } from "@ism/plugins-finance";
import { Columns, demo, Figures, slider } from "../kit/index.js";

const { upgrade } = createFinancingModelPlugin({ capexField: "cost" });
const roof = { cost: 9000, financing: { expectedAnnualGenerationKwh: 4200 } };

export default demo({
  about: "Pay for one £9,000 solar roof in cash, by lease, or by buying the power that it makes.",
  credit: "The roof, its yield and every rate are made up.",
  controls: {
    termYears: slider("Term", 15, { min: 2, max: 25, unit: "years" }),
    interest: slider("Interest on the lease", 6, { max: 12, step: 0.5, unit: "%" }),
    pence: slider("Price of the power", 17, { max: 30, unit: "p/kWh" }),
  },
  draw({ termYears, interest, pence }) {
    const terms = { termYears, interestRate: interest / 100, ppaRatePerKwh: pence / 100 };

    // An Intervention would call `upgrade` as its transform. It also works on its own.
    const [cash, lease, ppa] = ["cash", "lease", "ppa"].map((modelType) =>
      upgrade(roof, { year: 2026, state: { financing: { ...terms, modelType } } }),
    );

    return (
      <>
        <Figures
          of={{
            "Lease, each year": [Number(lease.annualPayment), "£"],
            "Power purchase, each year": [Number(ppa.annualPayment), "£"],
          }}
        />
        <Columns
          title="Present value of all payments, in pounds, discounted at 3.5%"
          top={15_000}
          of={[
            ["Cash", Number(cash.npvCost)],
            ["Lease", Number(lease.npvCost)],
            ["Power purchase", Number(ppa.npvCost)],
          ]}
        />
      </>
    );
  },
});
