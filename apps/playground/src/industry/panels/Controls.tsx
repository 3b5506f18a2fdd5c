import { HYDROGEN } from "@ism/diffusion";
import { useSignal } from "@preact/signals";
import { NumberControl } from "../../controls/NumberControl.js";
import { asked, changeSettings, setPrices, showsSpread } from "../state.js";
import type { Study } from "../state.js";

const CO2_RANGE = { min: 0, max: 500, step: 5 };
const HYDROGEN_RANGE = { min: 20, max: 200, step: 1 };

export function Prices({ baseline, run }: Study) {
  const { prices } = asked.value;
  const settings = { ...baseline.settings, ...prices };
  // In the controls' keys, so that a reset also clears what was half typed.
  const resets = useSignal(0);
  const { priceFactors } = settings;
  function reset() {
    resets.value++;
    setPrices({});
  }
  return (
    <div class="panel" key={resets.value}>
      <div class="heading">
        <h2>Prices</h2>
        {Object.keys(prices).length > 0 && (
          <button type="button" class="link" onClick={reset}>
            Reset
          </button>
        )}
      </div>
      <fieldset class="parameter">
        <legend>
          CO₂ price <span class="quiet">€ per tonne</span>
        </legend>
        {([2022, 2050] as const).map((year) => (
          <div class="year-row" key={year}>
            <span class="quiet">{year}</span>
            <NumberControl
              name={`CO₂ price in ${year}`}
              value={settings[`co2Price${year}`]}
              range={CO2_RANGE}
              onChange={(value) => setPrices({ ...prices, [`co2Price${year}`]: value })}
            />
          </div>
        ))}
        {run.settings.co2Price !== undefined && (
          <p class="quiet">The path in your settings holds until you move these.</p>
        )}
      </fieldset>
      <fieldset class="parameter">
        <legend>
          Hydrogen price <span class="quiet">% of the scenario's</span>
        </legend>
        <NumberControl
          name="Hydrogen price"
          value={100 * (priceFactors[HYDROGEN] ?? 1)}
          range={HYDROGEN_RANGE}
          onChange={(percent) =>
            setPrices({ ...prices, priceFactors: { ...priceFactors, [HYDROGEN]: percent / 100 } })
          }
        />
      </fieldset>
    </div>
  );
}

interface SwitchProps {
  readonly label: string;
  readonly on: boolean;
  readonly disabled?: boolean;
  readonly onChange: (on: boolean) => void;
}

const Switch = ({ label, on, disabled, onChange }: SwitchProps) => (
  <label class="switch">
    <input
      type="checkbox"
      checked={on}
      disabled={disabled}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
    {label}
  </label>
);

export function Assumptions({ source, products, run }: Study) {
  const settings = { ...run.settings, ...asked.value.changes };
  const { scenarios } = source;
  const one = products.length > 1 && settings.products.length === 1;
  return (
    <div class="panel assumptions">
      <h2>Assumptions</h2>
      <div class="choices">
        <select
          aria-label="Products"
          value={one ? settings.products[0] : ""}
          onChange={({ currentTarget: { value } }) =>
            changeSettings({ products: value ? [Number(value)] : (source.settings.products ?? []) })
          }
        >
          <option value="">{products.length > 1 ? "All products" : products[0].name}</option>
          {products.length > 1 &&
            products.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
        </select>
        {scenarios.length > 1 && (
          <select
            aria-label="Price scenario"
            value={settings.scenario}
            onChange={({ currentTarget }) =>
              changeSettings({ scenario: Number(currentTarget.value) })
            }
          >
            {scenarios.map((id) => (
              <option key={id} value={id}>
                Scenario {id}
              </option>
            ))}
          </select>
        )}
      </div>
      <Switch
        label="Hydrogen needs a pipeline"
        on={settings.pipelines}
        disabled={!source.hasPipelines}
        onChange={(pipelines) => changeSettings({ pipelines })}
      />
      <Switch
        label="Uncertain lifetimes and prices"
        on={showsSpread.value}
        onChange={(on) => (showsSpread.value = on)}
      />
      <Switch
        label="Keep FORECAST-Sites' quirks"
        on={settings.reference}
        onChange={(reference) => changeSettings({ reference })}
      />
      {settings.reference && <p class="quiet">Results now match that model's, faults included.</p>}
    </div>
  );
}
