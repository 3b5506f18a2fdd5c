import type { Plan } from "../state/plan.js";
import { fateOf } from "../why/words.js";
import { exactNumber } from "../words.js";
import { Bar } from "./Bar.js";

/** For each intervention, how many had it by the end, and what stopped the rest. */
export function Reasons({ study, result }: Plan) {
  const figures = (count: number) => ({
    value: exactNumber(count),
    share: count / study.entityCount,
  });
  return (
    <div class="panel">
      <h2>
        Who got what, and why not <span class="quiet">{study.steps.at(-1)}</span>
      </h2>
      {study.interventions.length === 0 && (
        <p class="quiet">Nothing is done yet. Add an intervention under Rules.</p>
      )}
      {study.interventions.map((intervention) => {
        const { served, refusals } = fateOf(result, intervention);
        return (
          <dl class="bars reasons" key={intervention.name}>
            <Bar label={intervention.label} tone="served" {...figures(served)} />
            {refusals.map(({ reason, label, tone, count }) => (
              <Bar key={reason} {...{ label, tone }} {...figures(count)} />
            ))}
          </dl>
        );
      })}
    </div>
  );
}
