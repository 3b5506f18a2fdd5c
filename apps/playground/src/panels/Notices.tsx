import { examples } from "@ism/core";
import { OpenButton } from "../files/OpenButton.js";
import { cancelOpening, dismissNotice, notice, opening, plan } from "../state/project.js";
import type { Notice } from "../state/project.js";

function Wording(shown: Notice) {
  switch (shown.kind) {
    case "needsScenario":
      return (
        <>
          <strong>Now add the scenario file</strong>
          <p>Received {examples(shown.held)}. Drop the YAML or JSON scenario to run.</p>
        </>
      );
    case "needsData":
      return (
        <>
          <strong>{shown.scenario} still needs</strong>
          <ul>
            {shown.needed.map((name) => (
              <li key={name}>{name}</li>
            ))}
          </ul>
          <p class="quiet">Drop them together or one at a time.</p>
        </>
      );
    case "error":
      return (
        <>
          <strong>That could not be run</strong>
          <p class="message">{shown.message}</p>
          <p class="quiet">
            {shown.during === "open"
              ? "Mend the file and drop it again; the others are kept."
              : "Try another value, or reset the parameters."}
            {plan.value && " The last good result is still shown."}
          </p>
        </>
      );
  }
}

function Opening() {
  if (!opening.value) return null;
  const { task, done, total } = opening.value;
  return (
    <div class="card notice opening">
      <span>{task}</span>
      {total > 0 ? <progress aria-label={task} max={total} value={done} /> : <span />}
      {plan.value && (
        <button type="button" onClick={cancelOpening}>
          Cancel
        </button>
      )}
    </div>
  );
}

/** What is under way, what is still needed and what went wrong, over the top of the map. */
export function Notices() {
  const shown = notice.value;
  return (
    <div class="notices" role="status">
      <Opening />
      {shown && (
        <div
          class={`card notice ${shown.kind}`}
          role={shown.kind === "error" ? "alert" : undefined}
        >
          <Wording {...shown} />
          <div class="actions">
            {(shown.kind !== "error" || shown.during === "open") && (
              <OpenButton>Add files</OpenButton>
            )}
            <button type="button" onClick={dismissNotice}>
              Dismiss
            </button>
          </div>
        </div>
      )}
    </div>
  );
}
