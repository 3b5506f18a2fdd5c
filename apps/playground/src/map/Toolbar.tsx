import { scene } from "../state/view.js";
import { StreetsControl } from "./streets/StreetsControl.js";
import { activeView, chooseView, suitableViews } from "./views/index.js";
import { measureChoice } from "./views/view.js";

/** The controls that choose what the map shows. */
export function Toolbar() {
  const [shown, view] = [scene.value, activeView.value];
  if (!shown || !view) return <div class="map-tools" />;
  const choices = view.choices?.(shown) ?? [measureChoice(shown.study.measures, shown.measure)];
  return (
    <div class="map-tools">
      <div class="segments" role="group" aria-label="Map view">
        {suitableViews.value.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === view.id}
            onClick={() => chooseView(id)}
          >
            {label}
          </button>
        ))}
      </div>
      <div class="map-choices">
        {choices.map(({ label, options, value, onChange }) => (
          <select
            key={label}
            aria-label={label}
            value={value}
            onChange={({ currentTarget }) => onChange(currentTarget.value)}
          >
            {options.map(([each, text]) => (
              <option key={each} value={each}>
                {text}
              </option>
            ))}
          </select>
        ))}
        <StreetsControl />
      </div>
    </div>
  );
}
