import { counted } from "@ism/core";
import type { Reasons } from "@ism/scenario";
import type { Plan } from "../state/plan.js";
import { focusedRow } from "../state/selection.js";
import { exactNumber, labelFor } from "../words.js";
import { limitOf, limitsNamed, toneOf } from "./words.js";

const LABELS: Record<string, string> = {
  served: "Got it",
  requires: "Needed something else first",
  excludes: "Ruled out by what they had",
  filter: "Not eligible",
  missing: "Missing data",
};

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
      {study.interventions.map(({ name, label }, index) => {
        const reasons = Object.entries(result.summary.interventions[name].reasons).toSorted(
          ([, a], [, b]) => b - a,
        );
        const served = reasons.reduce((rest, [, count]) => rest - count, study.entityCount);
        const binding = reasons.find(([reason]) => toneOf(reason) === "limit");
        return (
          <section key={name} aria-label={`Reasons for ${label}`}>
            <h3>{label}</h3>
            <p>
              {binding
                ? `What binds is ${limitsNamed([limitOf(binding[0])])}, which refused ${counted(binding[1], "place")}.`
                : "No limit binds at the end."}
            </p>
            {[["served", served] as const, ...reasons].map(([reason, count]) => (
              <button
                key={reason}
                type="button"
                class={toneOf(reason)}
                style={{ "--share": `${(100 * count) / study.entityCount}%` }}
                disabled={count === 0}
                onClick={() => showNext(result.reasons[index], reason)}
              >
                <span>{LABELS[reason] ?? `${labelFor(limitOf(reason))} limit`}</span>{" "}
                <span>{exactNumber(count)}</span>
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
