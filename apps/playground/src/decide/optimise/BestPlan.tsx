import { computed, effect, signal } from "@preact/signals";
import { NumberControl } from "../../controls/NumberControl.js";
import { rangeFor } from "../../controls/range.js";
import type { Measure } from "../../engine/protocol.js";
import type { Plan } from "../../state/plan.js";
import { project } from "../../state/project.js";
import { chosenMeasure } from "../../state/view.js";
import { exactNumber } from "../../words.js";
import { Choice } from "../figures/Choice.js";
import { Difference } from "../figures/Difference.js";
import { twoPlanViews } from "../map/two-plans.js";
import { viewsOf } from "../map/views.js";
import { Job } from "../work/job.js";
import type { Optimised } from "../work/protocol.js";
import { Result, Status } from "../work/Status.js";
import { needsLess, Remedy } from "./Remedy.js";
import type { Scope } from "./scope.js";
import { chooseScope, ScopeChoices, scopeIn } from "./ScopeChoices.js";
import { Verdict } from "./Verdict.js";

const AIMS = { maximise: "Most", minimise: "Least" };
const TARGETS = { atLeast: "At least", atMost: "At most" };

const chosenAim = signal("");
const chosenTarget = signal("");
/** Null follows the ranked plan's total. */
const typedTotal = signal<number | null>(null);
const seconds = signal("30");
const optimising = new Job<Optimised & { readonly asked: string }>();

/** The solver cannot look at the clock while it prepares a large problem, so the page does. */
const isOverdue = signal(false);
const GRACE_SECONDS = 10;
const allowed = computed(() => {
  const progress = optimising.progress.value;
  return progress?.task === "Optimising" ? progress.total : null;
});
effect(() => {
  isOverdue.value = false;
  if (allowed.value === null) return undefined;
  const timer = setTimeout(() => (isOverdue.value = true), 1000 * (allowed.value + GRACE_SECONDS));
  return () => clearTimeout(timer);
});

const NAMES = { a: "Ranked", b: "Best", titles: ["Ranked plan", "Best plan"] } as const;

export const bestPlanViews = viewsOf(optimising.current, {
  preferred: ({ isStacked }) => (isStacked ? "areas" : "places"),
  views: (subject) => twoPlanViews(subject, NAMES, ({ asked }) => [asked]).toReversed(),
});

/** The ranked plan's total within the scope. For one area it is only a guide: shared limits loosen. */
function rankedTotal({ study, result }: Plan, measure: Measure): number {
  const { area, steps = study.steps.length } = scopeIn(study);
  const { overall, byArea } = result.series.get(measure.id)!;
  return area === undefined ? overall[steps - 1] : byArea[area * study.steps.length + steps - 1];
}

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

export function BestPlan(plan: Plan) {
  const { study } = plan;
  const measures = study.measures.filter(({ kind }) => kind !== "reached");
  const [aims, targets] = [wishes(AIMS, measures), wishes(TARGETS, measures)];
  const aim = aims.find(({ id }) => id === chosenAim.value) ?? aims[0];
  const target = targets.find(({ id }) => id === chosenTarget.value);
  const ranked = target ? rankedTotal(plan, target.measure) : 0;
  const total = typedTotal.value ?? ranked;
  const failure = optimising.failure.value;

  function start() {
    const now = project.value!;
    const goal = {
      [aim.option]: aim.measure.name,
      ...(target && { [target.option]: { [target.measure.name]: total } }),
      timeLimitSeconds: Number(seconds.value),
    };
    const scope = scopeIn(study);
    const asked = [
      aim.text,
      target && `${target.text}, ${exactNumber(total)}`,
      scope.steps !== undefined && `Up to ${study.steps[scope.steps - 1]}`,
      scope.area !== undefined && `In ${study.areas!.names[scope.area]} alone`,
    ];
    void optimising.start(now, async (decider, onProgress) => {
      const best = await decider.optimise(now, goal, scope, onProgress);
      chosenMeasure.value = aim.measure.id;
      return { ...best, asked: asked.filter(Boolean).join(" · ") };
    });
  }

  function tryWithin(scope: Scope) {
    chooseScope(study, scope);
    start();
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
        <ScopeChoices study={study} />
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
        <Status
          job={optimising}
          action="Find the best plan"
          remedy={needsLess(failure) ? <Remedy {...{ failure, study }} onTry={tryWithin} /> : null}
          onStart={start}
        />
        {isOverdue.value && (
          <p class="decide-stale" role="status">
            This is large, and is running past its time. Wait, or cancel and try a smaller part.
          </p>
        )}
      </div>
      <Result job={optimising}>
        {({ value }) => (
          <>
            <Verdict {...value} />
            <Difference compared={value} a={NAMES.a} b={NAMES.b} />
          </>
        )}
      </Result>
    </>
  );
}
