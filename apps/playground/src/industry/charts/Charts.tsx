import { numberLabel } from "@ism/glyphmap";
import { carrierColour } from "../colours.js";
import { spread } from "../extras.js";
import { step } from "../state.js";
import type { Study } from "../state.js";
import { YearChart } from "./YearChart.js";
import type { Layer } from "./YearChart.js";

const megatonnes = (tons: ArrayLike<number>) => Array.from(tons, (each) => each / 1e6);

export function Emissions({ run, baseline, prices }: Study) {
  const { years } = run.model;
  const [low, high] = [spread.value?.low, spread.value?.high].map(
    (tons) => tons && megatonnes(tons),
  );
  const changed = Object.keys(prices).length > 0;
  const own = megatonnes(run.totals.emissionTons);
  const colour = "var(--accent)";
  const layers: Layer[] = [
    high
      ? { low, high, colour, opacity: 0.25 }
      : { low: years.map(() => 0), high: own, colour, opacity: 0.1 },
    ...(changed
      ? [{ high: megatonnes(baseline.totals.emissionTons), colour: "var(--quiet)", dashed: true }]
      : []),
    { high: own, colour },
  ];
  return (
    <div class="panel">
      <h2>
        Emissions <span class="quiet">Mt CO₂ a year</span>
      </h2>
      <YearChart
        label={`Emissions go from ${numberLabel(own[0])} to ${numberLabel(own.at(-1)!)} Mt`}
        years={years}
        layers={layers}
      />
      {(changed || high) && (
        <div class="quiet">
          {changed && <p class="stroke planned">At the opening prices</p>}
          {low && high && (
            <p class="stroke band">
              90% of {run.settings.draws} draws: {numberLabel(low[step.value])} to{" "}
              {numberLabel(high[step.value])} Mt
            </p>
          )}
        </div>
      )}
    </div>
  );
}

export function Demand({ run: { model, totals } }: Study) {
  let low = model.years.map(() => 0);
  const carriers = model.carriers.map(({ id, name }) => {
    const twh = totals.demandTwh.get(id)!;
    const layer = {
      low,
      high: low.map((base, at) => base + Math.max(twh[at], 0)),
      colour: carrierColour(id),
    };
    low = layer.high;
    return { id, name, twh, layer };
  });
  return (
    <section class="panel" aria-label="Demand">
      <h2>
        Demand by carrier <span class="quiet">TWh a year</span>
      </h2>
      <YearChart
        label="Demand by carrier, stacked"
        years={model.years}
        layers={carriers.map(({ layer }) => layer)}
      />
      <dl class="pairs carriers">
        {carriers.toReversed().map(({ id, name, twh, layer }) => (
          <div key={id}>
            <dt>
              <span class="swatch point" style={{ background: layer.colour }} />
              {name}
            </dt>
            <dd>{numberLabel(twh[step.value])}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
