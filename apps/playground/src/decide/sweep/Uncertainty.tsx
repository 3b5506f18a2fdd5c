import { signal } from "@preact/signals";
import type { Plan } from "../../state/plan.js";
import { draft, project } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import { Choice } from "../figures/Choice.js";
import { Job } from "../work/job.js";
import type { Swept } from "../work/protocol.js";
import { Status } from "../work/Status.js";
import { Bands } from "./Bands.js";
import { Range } from "./Range.js";

const RUNS = [50, 200, 1000, 10_000, 100_000];

const runs = signal(200);
const sweeping = new Job<Swept>();

function start(): void {
  const now = project.value!;
  void sweeping.start(now, (decider, onProgress) => decider.sweep(now, runs.value, onProgress));
}

export function Uncertainty({ study }: Plan) {
  const finished = sweeping.finished.value;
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
          <Range key={parameter.name} parameter={parameter} />
        ))}
        <Choice
          label="Runs"
          options={RUNS.map((count) => [String(count), exactNumber(count)])}
          value={String(runs.value)}
          onChange={(count) => (runs.value = Number(count))}
        />
        <Status
          job={sweeping}
          action="Try the ranges"
          disabled={Object.keys(draft.value?.uncertain ?? {}).length === 0}
          onStart={start}
        />
      </div>
      {finished && <Bands finished={finished} />}
    </>
  );
}
