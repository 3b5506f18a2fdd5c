import { scene } from "../state/view.js";
import { MorphControl } from "./cartogram/MorphControl.js";
import { mostFirst } from "./classes.js";
import { LegendGlyph } from "./glyphs/LegendGlyph.js";
import { activeView } from "./views/index.js";

/** The key to the map. It folds away to its title. */
export function Legend() {
  const [shown, view] = [scene.value, activeView.value];
  if (!shown || !view) return null;
  const { title = shown.measure.label, caption, swatch, items, glyph } = view.legend(shown);
  return (
    <section class="card legend" aria-label="Legend">
      <details open>
        <summary>
          <strong>{title}</strong> <span class="quiet">{caption}</span>
        </summary>
        {items && (
          <ul>
            {mostFirst(items).map(({ colour, label }, index) => (
              <li key={index}>
                <span class={`swatch ${swatch}`} style={{ background: colour }} />
                {label}
              </li>
            ))}
          </ul>
        )}
        {glyph && <LegendGlyph glyph={glyph} scene={shown} />}
      </details>
      {view.morphs && <MorphControl />}
    </section>
  );
}
