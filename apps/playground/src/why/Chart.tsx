import { counted } from "@ism/core";
import type { Reasons } from "@ism/scenario";
import type { Plan } from "../state/plan.js";
import { focusedRow } from "../state/selection.js";
import { exactNumber } from "../words.js";
import { fateOf, limitOf, limitsNamed } from "./words.js";

/** Moves on to the next entity with this result, so that pressing again shows another. */
function showNext({ names, codes }: Reasons, result: string): void {
  const code = names.indexOf(result);
  const next = codes.indexOf(code, (focusedRow.value ?? -1) + 1);
  focusedRow.value = next >= 0 ? next : codes.indexOf(code);
}

/** For each intervention, what became of everyone, and the limit that refused most. */
export function Chart({ study, result }: Plan) {
  return (
    <div class="panel why-chart">
      <h2>What holds the plan back</h2>
      {study.interventions.map((intervention, index) => {
        const { served, refusals } = fateOf(result, intervention);
        const tightest = refusals.find(({ tone }) => tone === "limit");
        const got = { reason: "served", label: "Got it", count: served, tone: "served" };
        return (
          <section key={intervention.name} aria-label={`Reasons for ${intervention.label}`}>
            <h3>{intervention.label}</h3>
            <p>
              {tightest
                ? `The tightest is ${limitsNamed([limitOf(tightest.reason)])}, which refused ${counted(tightest.count, "place")}.`
                : "No place is left waiting on a limit."}
            </p>
            {[got, ...refusals].map(({ reason, label, count, tone }) => (
              <button
                key={reason}
                type="button"
                class={tone}
                style={{ "--share": `${(100 * count) / study.entityCount}%` }}
                disabled={count === 0}
                onClick={() => showNext(result.reasons[index], reason)}
              >
                <span>{label}</span> <span>{exactNumber(count)}</span>
              </button>
            ))}
          </section>
        );
      })}
      <p class="quiet">
        Each place counts once, under the first thing that stopped it at its last chance. Choose a
        bar to see one of its places.
      </p>
    </div>
  );
}
