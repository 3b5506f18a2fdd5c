import { computed, useSignalEffect } from "@preact/signals";
import { plan, problem } from "../../state/plan.js";
import type { Plan } from "../../state/plan.js";
import { runsAlike, setProject } from "../../state/project.js";
import { Difference } from "../figures/Difference.js";
import { twoPlanViews } from "../map/two-plans.js";
import { viewsOf } from "../map/views.js";
import { Failure } from "../work/Status.js";
import { compare, comparing, pinned, unpin } from "./pinned.js";

const LAST_GOOD = "The scenario cannot run as it stands, so B is the last version that could.";

/** The last comparison, while there are two different scenarios for it to be about. */
const shown = computed(() => {
  const [a, b] = [pinned.value, plan.value?.project];
  const differs = a !== null && b !== undefined && !runsAlike(a, b);
  const finished = comparing.finished.value;
  return differs && comparing.failure.value === null && finished?.project.files === b.files
    ? finished
    : null;
});

export const comparedViews = viewsOf(shown, {
  preferred: () => "areas",
  views: (subject) =>
    twoPlanViews(subject, { a: "A", b: "B", titles: ["A: pinned", "B: now"] }, ({ edits }) =>
      edits.map(({ label, change }) => `${label}: ${change}`),
    ),
  warning: () =>
    comparing.progress.value ? "Bringing it up to date…" : problem.value && LAST_GOOD,
});

export function Compare({ project }: Plan) {
  // One comparison at a time, each of the newest plan, so that a drag builds no queue.
  useSignalEffect(() => {
    if (pinned.value && plan.value && !comparing.progress.value)
      compare(pinned.value, plan.value.project);
  });
  const a = pinned.value;
  const differs = a !== null && !runsAlike(a, project);
  const finished = shown.value;
  const isBusy = comparing.progress.value !== null;

  return (
    <>
      <div class="panel">
        <h2>Is a change for the better?</h2>
        <p class="quiet" role="status">
          {!a &&
            "Pin the scenario as it is now, then change anything to see what difference it makes."}
          {a && !differs && "A is pinned. Now move a slider or edit a rule: that becomes B."}
          {differs && "A is the scenario that you pinned. B is the scenario as it is now."}
        </p>
        <div class="decide-actions">
          <button
            type="button"
            class={a ? undefined : "primary"}
            onClick={a ? unpin : () => (pinned.value = project)}
          >
            {a ? "Unpin" : "Pin as A"}
          </button>
          {differs && (
            <>
              <button type="button" onClick={() => (pinned.value = project)}>
                Pin B as A
              </button>
              <button type="button" onClick={() => setProject(a)}>
                Go back to A
              </button>
            </>
          )}
        </div>
        {finished && (
          <dl class="pairs">
            {finished.value.edits.map(({ label, change }, i) => (
              <div key={i}>
                <dt>{label}</dt>
                <dd>{change}</dd>
              </div>
            ))}
          </dl>
        )}
        {a && problem.value && <p class="decide-stale">{LAST_GOOD}</p>}
        {differs && !finished && isBusy && <p class="quiet">Comparing…</p>}
        <Failure job={comparing} />
      </div>
      {finished && (
        <div class="decide-result" aria-busy={isBusy}>
          <Difference compared={finished.value} a="A" b="B" />
        </div>
      )}
    </>
  );
}
