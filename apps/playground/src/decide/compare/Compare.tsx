import { useSignalEffect } from "@preact/signals";
import { plan, problem } from "../../state/plan.js";
import type { Plan } from "../../state/plan.js";
import { setProject } from "../../state/project.js";
import { Difference } from "../figures/Difference.js";
import { isSame } from "../work/job.js";
import { Failure } from "../work/Status.js";
import { compare, comparing, pinned, unpin } from "./pinned.js";

export function Compare({ project }: Plan) {
  // One comparison at a time, each of the newest plan, so that a drag builds no queue.
  useSignalEffect(() => {
    if (pinned.value && plan.value && !comparing.progress.value)
      compare(pinned.value, plan.value.project);
  });
  const a = pinned.value;
  const differs = a !== null && !isSame(a, project);
  const finished = differs ? comparing.finished.value : null;
  const isBusy = comparing.progress.value !== null;

  return (
    <>
      <div class="panel">
        <h2>Is a change for the better?</h2>
        <p class="quiet" role="status">
          {!a &&
            "Pin the scenario as it is now, then change anything to see what difference it makes."}
          {a && !differs && "A is pinned. Now move a slider or edit a rule: that becomes B."}
          {differs && "A is the scenario that you pinned. B is the one on the map."}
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
        {a && problem.value && (
          <p class="decide-stale">
            The scenario cannot run as it stands, so B is the last version that could.
          </p>
        )}
        {differs && !finished && isBusy && <p class="quiet">Comparing…</p>}
        <Failure job={comparing} />
      </div>
      {finished && comparing.failure.value === null && (
        <div class="decide-result" aria-busy={isBusy}>
          <Difference finished={finished} a="A" b="B" />
        </div>
      )}
    </>
  );
}
