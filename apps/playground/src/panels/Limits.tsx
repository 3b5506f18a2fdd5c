import { useEffect } from "preact/hooks";
import { fillsAt, fullness, howFull, NEARLY_FULL } from "../map/limits/fullness.js";
import type { PlacedLimit } from "../map/limits/place.js";
import { chosenLimit, followPots, pots } from "../map/limits/state.js";
import type { Plan } from "../state/plan.js";
import { chosenView, step } from "../state/view.js";
import { exactNumber, labelFor, quantity } from "../words.js";
import { Bar } from "./Bar.js";
import { Disclosure } from "./Disclosure.js";

const FULLEST_SHOWN = 3;

/** The whole of a limit can have room while some of its pots have none. */
function Pots({ limit, canMap }: { limit: PlacedLimit; canMap: boolean }) {
  const fills = fillsAt(limit, step.value)
    .map((fill, pot) => ({ ...fill, pot, share: fullness(fill) || 0 }))
    .sort((a, b) => b.share - a.share);
  const full = fills.filter(({ share }) => share + 1e-9 >= NEARLY_FULL).length;
  function showOnMap() {
    chosenLimit.value = limit.name;
    chosenView.value = "limits";
  }
  return (
    <>
      <dl class="pairs">
        <div>
          <dt>At least {100 * NEARLY_FULL}% full</dt>
          <dd>
            {exactNumber(full)} of {exactNumber(fills.length)}
          </dd>
        </div>
        {fills.slice(0, FULLEST_SHOWN).map((fill) => (
          <div key={fill.pot}>
            <dt>{limit.potNames[fill.pot]}</dt>
            <dd>{howFull(fill)}</dd>
          </div>
        ))}
      </dl>
      {canMap && limit.places && (
        <button
          type="button"
          class="link"
          aria-label={`Show on the map: ${labelFor(limit.name)}`}
          onClick={showOnMap}
        >
          Show on the map
        </button>
      )}
    </>
  );
}

function Fills({ study, result }: Plan) {
  const limits = Object.entries(result.summary.limits);
  const anySplit = limits.some(([, limit]) => limit.pots[0]?.id !== null);
  useEffect(() => (anySplit ? followPots() : undefined), [anySplit]);
  return (
    <>
      {limits.map(([name, { steps, pots: all }]) => {
        const isSplit = all[0]?.id !== null;
        const lacksAmount = all.every(({ amount }) => amount === null);
        const whole = { ...steps[step.value], ...(lacksAmount && { amount: NaN }) };
        const limit = isSplit && pots.value?.limits.find((each) => each.name === name);
        return (
          <section key={name} class="limit-fill" aria-label={labelFor(name)}>
            <dl class="bars">
              <Bar
                label={labelFor(name)}
                tone="limit"
                value={howFull(whole)}
                share={fullness(whole)}
              />
            </dl>
            <p class="quiet">
              {quantity(whole.used)} used of {quantity(whole.amount)}
              {isSplit && " in all"}
            </p>
            {limit && <Pots limit={limit} canMap={study.bounds !== null} />}
          </section>
        );
      })}
      {pots.value?.failure && <p class="quiet">{pots.value.failure}</p>}
    </>
  );
}

/** How full each limit is at the slider's step. */
export function Limits(plan: Plan) {
  if (Object.keys(plan.result.summary.limits).length === 0) return null;
  const now = <span class="quiet">{plan.study.steps[step.value]}</span>;
  return (
    <Disclosure title="How full the limits are" badge={now}>
      {() => <Fills {...plan} />}
    </Disclosure>
  );
}
