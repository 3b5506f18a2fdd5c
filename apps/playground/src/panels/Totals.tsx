import type { Plan } from "../state/plan.js";
import { step } from "../state/view.js";
import { quantity, signed } from "../words.js";

/** Units that are written against the number; others go beside it in smaller type. */
const isSymbol = (unit = "") => !quantity(1, unit).includes(" ");

function changeFrom(before: number, now: number, unit?: string): string | null {
  const difference = now - before;
  if (Math.abs(difference) <= 1e-9 * Math.abs(before)) return null;
  return signed(difference, unit === "%" ? "points" : unit);
}

export function Totals({ study, result, baseline }: Plan) {
  const at = step.value;
  const totals = study.measures.map(({ id, label, unit }) => {
    const [before, now] = [baseline, result].map(({ series }) => series.get(id)!.overall[at]);
    const symbol = isSymbol(unit) ? unit : undefined;
    return { id, label, unit, now: quantity(now, symbol), change: changeFrom(before, now, symbol) };
  });
  return (
    <div class="panel">
      <h2>Totals by {study.steps[at]}</h2>
      <dl class="totals">
        {totals.map(({ id, label, unit, now, change }) => (
          <div key={id}>
            <dt class="quiet">{label}</dt>
            <dd>
              <strong>{now}</strong> {!isSymbol(unit) && <span class="quiet">{unit}</span>}
            </dd>
            {change && <dd class="change">{change}</dd>}
          </div>
        ))}
      </dl>
      {totals.some(({ change }) => change) && (
        <p class="quiet">+ and − show what your edits changed.</p>
      )}
    </div>
  );
}
