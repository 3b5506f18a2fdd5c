import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Progress } from "../../engine/protocol.js";
import { project, runsAlike } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import type { Finished, Job } from "./job.js";

function inWords({ task, done, total }: Progress): string {
  if (task === "Sweeping") return `${exactNumber(done)} of ${exactNumber(total)} runs`;
  if (task === "Optimising") return `Searching for up to ${total} s`;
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
  /** Beside the button, until it is pressed. */
  readonly hint?: string;
  /** Shown in place of the failure, if the job has failed. */
  readonly remedy?: ComponentChildren;
  readonly onStart: () => void;
}

/** One button starts and cancels, so that the keyboard's focus stays on it. */
export function Status({ job, action, disabled, hint, remedy, onStart }: Props) {
  const progress = job.progress.value;
  const hasFailed = job.failure.value !== null && job.asked?.files === project.value?.files;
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
        {!progress && hint && <span class="quiet">{hint}</span>}
        {progress && (
          <label class="quiet">
            {inWords(progress)}
            {progress.total > 0 && progress.done > 0 ? (
              <progress key="known" value={progress.done} max={progress.total} />
            ) : (
              <progress key="unknown" />
            )}
          </label>
        )}
      </div>
      {hasFailed && (remedy ?? <Failure job={job} />)}
    </>
  );
}

interface ResultProps<Value> {
  readonly job: Job<Value>;
  readonly children: (finished: Finished<Value>) => ComponentChildren;
}

/** A job's result under its form, marked if it is out of date. */
export function Result<Value>({ job, children }: ResultProps<Value>) {
  const finished = job.current.value;
  const box = useRef<HTMLDivElement>(null);
  const seen = useRef(finished);
  // The form fills the panel, so a new answer would arrive out of sight.
  useEffect(() => {
    const side = box.current?.closest(".side");
    const button = side?.querySelector(".decide-run");
    if (side && button && finished !== seen.current)
      side.scrollBy(0, button.getBoundingClientRect().top - side.getBoundingClientRect().top - 12);
    seen.current = finished;
  }, [finished]);
  if (!finished) return null;
  return (
    <div class="decide-result" ref={box} aria-busy={job.progress.value !== null}>
      {!job.progress.value && !runsAlike(finished.project, project.value) && (
        <p class="decide-stale" role="status">
          The scenario has changed since this result. Run it again to bring it up to date.
        </p>
      )}
      {children(finished)}
    </div>
  );
}
