import type { Run } from "@ism/diffusion";
import { numberLabel } from "@ism/glyphmap";
import { step } from "../state.js";
import type { Study } from "../state.js";

function hydrogenPercent({ totals }: Run, at: number): number {
  let [hydrogen, all] = [0, 0];
  for (const [{ usesHydrogen }, { productionTons }] of totals.byProcess) {
    all += productionTons[at];
    if (usesHydrogen) hydrogen += productionTons[at];
  }
  return (100 * hydrogen) / all;
}

const FIGURES: readonly [label: string, unit: string, of: (run: Run, at: number) => number][] = [
  ["Emissions", "Mt", ({ totals }, at) => totals.emissionTons[at] / 1e6],
  ["Made with hydrogen", "%", hydrogenPercent],
  ["Production cost", "€", ({ totals }, at) => totals.productionCostEur[at]],
  [
    "Invested so far",
    "€",
    ({ totals }, at) => totals.investmentEur.slice(0, at + 1).reduce((a, b) => a + b),
  ],
];

export function Totals({ run, baseline }: Study) {
  return (
    <div class="panel">
      <h2>In {run.model.years[step.value]}</h2>
      <dl class="totals">
        {FIGURES.map(([label, unit, of]) => {
          const now = of(run, step.value);
          const change = now - of(baseline, step.value);
          return (
            <div key={label}>
              <dt class="quiet">{label}</dt>
              <dd>
                <strong>{numberLabel(now, { unit })}</strong>
              </dd>
              {Math.abs(change) > 1e-9 * Math.abs(now) && (
                <dd class="change" title="Against the prices it opened with">
                  {change > 0 && "+"}
                  {numberLabel(change, { unit: unit === "%" ? "points" : unit })}
                </dd>
              )}
            </div>
          );
        })}
      </dl>
    </div>
  );
}
