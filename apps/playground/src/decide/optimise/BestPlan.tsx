import { signal } from "@preact/signals";
import { NumberControl } from "../../controls/NumberControl.js";
import { rangeFor } from "../../controls/range.js";
import type { Measure } from "../../engine/protocol.js";
import type { Plan } from "../../state/plan.js";
import { project } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import { Choice } from "../figures/Choice.js";
import { Difference } from "../figures/Difference.js";
import { Job } from "../work/job.js";
import type { Optimised } from "../work/protocol.js";
import { Status } from "../work/Status.js";
import { Verdict } from "./Verdict.js";

const AIMS = { maximise: "Most", minimise: "Least" };
const TARGETS = { atLeast: "At least", atMost: "At most" };

const chosenAim = signal("");
const chosenTarget = signal("");
/** Null follows the ranked plan's total. */
const typedTotal = signal<number | null>(null);
const seconds = signal("30");
const optimising = new Job<Optimised & { readonly asked: string }>();

/** Each way of wanting each measure, named by its option to `optimise`. */
const wishes = (ways: Record<string, string>, measures: readonly Measure[]) =>
  Object.entries(ways).flatMap(([option, words]) =>
    measures.map((measure) => ({
      option,
      measure,
      id: `${option} ${measure.id}`,
      text: `${words}: ${measure.label}`,
    })),
  );

export function BestPlan({ study, result }: Plan) {
  const measures = study.measures.filter(({ kind }) => kind !== "reached");
  const [aims, targets] = [wishes(AIMS, measures), wishes(TARGETS, measures)];
  const aim = aims.find(({ id }) => id === chosenAim.value) ?? aims[0];
  const target = targets.find(({ id }) => id === chosenTarget.value);
  const ranked = target ? result.series.get(target.measure.id)!.overall.at(-1)! : 0;
  const total = typedTotal.value ?? ranked;
  const finished = optimising.finished.value;

  function start() {
    const now = project.value!;
    const goal = {
      [aim.option]: aim.measure.name,
      ...(target && { [target.option]: { [target.measure.name]: total } }),
      timeLimitSeconds: Number(seconds.value),
    };
    const asked = aim.text + (target ? `. ${target.text}, ${exactNumber(total)}` : "");
    void optimising.start(now, async (decider, onProgress) => ({
      ...(await decider.optimise(now, goal, onProgress)),
      asked,
    }));
  }

  return (
    <>
      <div class="panel">
        <h2>Could the same limits buy more?</h2>
        <p class="quiet">
          Set the ranking aside, and search for the best plan that the rules and limits allow.
        </p>
        <Choice
          label="Aim"
          options={aims.map(({ id, text }) => [id, text])}
          value={aim.id}
          onChange={(id) => (chosenAim.value = id)}
        />
        <Choice
          label="Target"
          options={[["", "None"], ...targets.map(({ id, text }) => [id, text] as const)]}
          value={target?.id ?? ""}
          onChange={(id) => {
            chosenTarget.value = id;
            typedTotal.value = null;
          }}
        />
        {target && (
          <div class="decide-choice">
            <span>{target.measure.unit ?? "Total"}</span>
            <NumberControl
              key={target.id}
              name={target.text}
              value={total}
              range={rangeFor({}, [ranked])}
              onChange={(value) => (typedTotal.value = value)}
            />
          </div>
        )}
        {aim.option === "minimise" && !target && (
          <p class="quiet">Add a target, or the best plan may be to do nothing.</p>
        )}
        <Choice
          label="Allow"
          options={[
            ["10", "10 seconds"],
            ["30", "30 seconds"],
            ["300", "5 minutes"],
          ]}
          value={seconds.value}
          onChange={(value) => (seconds.value = value)}
        />
        <Status job={optimising} action="Find the best plan" onStart={start} />
      </div>
      {finished && (
        <div class="decide-result">
          <Verdict {...finished.value} />
          <Difference
            finished={finished}
            a="Ranked"
            b="Best"
            first={finished.value.objective.outcome}
          />
        </div>
      )}
    </>
  );
}
