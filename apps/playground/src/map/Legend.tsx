import { chosenMeasure, chosenView, scene } from "../state/view.js";
import { MorphControl } from "./cartogram/MorphControl.js";
import { LegendGlyph } from "./glyphs/LegendGlyph.js";
import { viewStatus } from "./status.js";
import { activeView, suitableViews } from "./views/index.js";

/** The key to the map, under the controls that choose what it shows. */
export function Legend() {
  const [shown, view] = [scene.value, activeView.value];
  if (!shown || !view) return null;
  const { caption, swatch, items, glyph } = view.legend(shown);
  const status = viewStatus.value;
  return (
    <section class="card legend" aria-label="Legend">
      {suitableViews.value.length > 1 && (
        <div class="segments" role="group" aria-label="Map view">
          {suitableViews.value.map(({ id, label }) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === view.id}
              onClick={() => (chosenView.value = id)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      <select
        hidden={view.ignoresMeasure}
        aria-label="What the map shows"
        value={shown.measure.id}
        onChange={({ currentTarget }) => (chosenMeasure.value = currentTarget.value)}
      >
        {shown.study.measures.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
      <p class="quiet">{caption}</p>
      {items && (
        <ul>
          {[...items.slice(1).toReversed(), items[0]].map(({ colour, label }, index) => (
            <li key={index}>
              <span class={`swatch ${swatch}`} style={{ background: colour }} />
              {label}
            </li>
          ))}
        </ul>
      )}
      {glyph && <LegendGlyph glyph={glyph} scene={shown} />}
      {status && (
        <p class="quiet" role={status.failed ? "alert" : "status"}>
          {status.text}
        </p>
      )}
      {view.morphs && <MorphControl />}
    </section>
  );
}
