import { project } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import type { Progress } from "../../engine/protocol.js";
import { isSame } from "./job.js";
import type { Job } from "./job.js";

function inWords({ task, done, total }: Progress): string {
  if (task === "Sweeping") return `${exactNumber(done)} of ${exactNumber(total)} runs`;
  if (task === "Optimising") return `Searching: ${Math.floor(done)} s of at most ${total} s`;
  return `${task}…`;
}

export const Failure = ({ job }: { job: Job<unknown> }) =>
  job.failure.value === null ? null : (
    <p class="refusal" role="alert">
      {job.failure.value}
    </p>
  );

interface Props {
  readonly job: Job<unknown>;
  readonly action: string;
  readonly disabled?: boolean;
  readonly onStart: () => void;
}

/** One button starts and cancels, so that the keyboard's focus stays on it. */
export function Status({ job, action, disabled, onStart }: Props) {
  const progress = job.progress.value;
  const finished = job.finished.value;
  const isStale = finished && !progress && !isSame(finished.project, project.value);
  return (
    <>
      <div class="decide-run">
        <button
          type="button"
          class={progress ? undefined : "primary"}
          disabled={disabled && !progress}
          onClick={progress ? () => job.cancel() : onStart}
        >
          {progress ? "Cancel" : action}
        </button>
        {progress && (
          <label class="quiet">
            {inWords(progress)}
            {progress.total > 0 ? (
              <progress key="known" value={progress.done} max={progress.total} />
            ) : (
              <progress key="unknown" />
            )}
          </label>
        )}
      </div>
      {job.asked?.files === project.value?.files && <Failure job={job} />}
      {isStale && (
        <p class="decide-stale" role="status">
          {finished.project.files === project.value?.files
            ? "The scenario has changed since this result."
            : `This result is of ${finished.project.name} with other data.`}{" "}
          Run it again to bring it up to date.
        </p>
      )}
    </>
  );
}
