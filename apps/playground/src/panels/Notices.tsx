import { useSignal } from "@preact/signals";
import { Card, UnderWay } from "../controls/Notice.js";
import type { Problem } from "../engine/protocol.js";
import { fileFault } from "../files/open.js";
import { OpenButton } from "../files/OpenButton.js";
import { canCancel, cancel, guessing, plan, problem, progress } from "../state/plan.js";
import { canUndo, draft, project, undo } from "../state/project.js";
import { inputTab } from "../workbench/layout.js";

const addFiles = <OpenButton>Add files</OpenButton>;

function FileNotice() {
  if (fileFault.value === null) return null;
  const onDismiss = () => (fileFault.value = null);
  return (
    <Card title="That could not be opened" isError actions={addFiles} onDismiss={onDismiss}>
      <p class="message">{fileFault.value}</p>
    </Card>
  );
}

function ProblemNotice() {
  const dismissed = useSignal<Problem | null>(null);
  const shown = problem.value;
  if (!shown || shown === dismissed.value) return null;
  const onDismiss = () => (dismissed.value = shown);
  if (shown.status === "waiting") {
    return (
      <Card title={`${project.value?.name} still needs`} actions={addFiles} onDismiss={onDismiss}>
        <ul>
          {shown.needed.map((name) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
        <p class="quiet">Drop them together or one at a time.</p>
      </Card>
    );
  }
  const goBack = canUndo.value && (
    <button type="button" onClick={undo}>
      Undo the change
    </button>
  );
  const tab = inputTab.value;
  // The forms and the editor show the mistake where it is, so it is not said twice.
  if (tab === "rules" || (tab === "source" && shown.line !== undefined)) {
    return (
      plan.value && (
        <div class="card notice behind">
          <span>Showing the last good result</span>
          {goBack}
        </div>
      )
    );
  }
  const actions = (
    <>
      {goBack}
      {shown.line !== undefined && (
        <button type="button" onClick={() => (inputTab.value = draft.value ? "rules" : "source")}>
          Show me where
        </button>
      )}
    </>
  );
  return (
    <Card title="That could not be run" isError actions={actions} onDismiss={onDismiss}>
      <p class="message">{shown.message}</p>
      {plan.value && <p class="quiet">The last good result is still shown.</p>}
    </Card>
  );
}

function Working() {
  const guess = guessing.value;
  const now = guess?.progress ?? progress.value;
  if (!now) return null;
  const onCancel = guess ? () => guess.close() : canCancel.value ? cancel : undefined;
  return <UnderWay {...now} onCancel={onCancel} />;
}

/** What is under way, what is still needed and what went wrong, over the top of the map. */
export function Notices() {
  return (
    <div class="notices" role="status">
      <Working />
      <FileNotice />
      <ProblemNotice />
    </div>
  );
}
