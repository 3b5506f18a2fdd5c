import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Plan } from "../../state/plan.js";
import { draft, project, writtenValue } from "../../state/project.js";
import { service } from "../../state/service.js";
import { exactNumber } from "../../words.js";
import { Choice } from "../figures/Choice.js";
import { noRegretViews } from "../map/no-regret.js";
import { viewsOf } from "../map/views.js";
import { Job } from "../work/job.js";
import type { Swept } from "../work/protocol.js";
import { Result, Status } from "../work/Status.js";
import { Bands } from "./Bands.js";
import { defaultRuns, roughly, RUNS, sweepWorkers } from "./pace.js";
import { Range } from "./Range.js";

const worker = service<typeof import("../service.js")>("decide");

const chosenRuns = signal<number | null>(null);
/** How much longer each run makes a sweep, on this computer. */
const secondsEach = signal<number | null>(null);
const sweeping = new Job<Swept>();

export const sweptViews = viewsOf(sweeping.current, {
  preferred: ({ isStacked }) => (isStacked ? "areas" : "places"),
  views: noRegretViews,
});

export function Uncertainty({ study, project: ran }: Plan) {
  const uncertain = Object.keys(draft.value?.uncertain ?? {});
  // Once the plan has caught up with a tick, there is something new to time.
  const timed = ran === project.value ? String(uncertain) : null;
  useEffect(() => {
    if (timed === null) return;
    worker.secondsPerRun().then(
      (seconds) => (secondsEach.value = seconds / sweepWorkers()),
      () => (secondsEach.value = null),
    );
  }, [timed, study]);

  const runs = chosenRuns.value ?? defaultRuns(secondsEach.value ?? 0);
  function start(): void {
    const now = project.value!;
    void sweeping.start(now, (decider, onProgress) => decider.sweep(now, runs, onProgress));
  }

  return (
    <>
      <div class="panel">
        <h2>Does the plan hold if you are wrong?</h2>
        <p class="quiet">
          {study.parameters.length > 0
            ? "Tick what you are unsure of. The plan is run many times, with values from each range."
            : "Add parameters under Rules, and they can be given ranges here."}
        </p>
        {study.parameters.map((parameter) => (
          <Range
            key={parameter.name}
            parameter={{ ...parameter, value: writtenValue(parameter) }}
          />
        ))}
        <Choice
          label="Runs"
          options={RUNS.map((count) => [String(count), exactNumber(count)])}
          value={String(runs)}
          onChange={(count) => (chosenRuns.value = Number(count))}
        />
        <Status
          job={sweeping}
          action="Try the ranges"
          disabled={uncertain.length === 0}
          hint={
            uncertain.length > 0 && secondsEach.value !== null
              ? `Takes ${roughly(runs * secondsEach.value)}`
              : undefined
          }
          onStart={start}
        />
      </div>
      <Result job={sweeping}>{(finished) => <Bands finished={finished} />}</Result>
    </>
  );
}
