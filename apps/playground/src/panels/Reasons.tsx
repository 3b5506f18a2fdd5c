import type { Intervention } from "../engine/protocol.js";
import type { Plan } from "../state/plan.js";
import { exactNumber, labelFor } from "../words.js";
import { Bar } from "./Bar.js";

const LIMIT = "limit:";

function reasonLabel(reason: string, { requires, excludes }: Intervention): string {
  const either = (names: readonly string[]) => names.map(labelFor).join(" or ").toLowerCase();
  if (reason.startsWith(LIMIT)) return `${labelFor(reason.slice(LIMIT.length))} limit`;
  if (reason === "requires") return `Had no ${either(requires)}`;
  if (reason === "excludes") return `Already had ${either(excludes)}`;
  if (reason === "filter") return "Not eligible";
  return reason === "missing" ? "Missing data" : labelFor(reason);
}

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
      {study.interventions.map((intervention) => {
        const { name, label } = intervention;
        const reasons = Object.entries(result.summary.interventions[name].reasons);
        const refused = reasons.reduce((sum, [, count]) => sum + count, 0);
        return (
          <dl class="bars" key={name}>
            <Bar label={label} tone="served" {...figures(study.entityCount - refused)} />
            {reasons
              .toSorted(([, a], [, b]) => b - a)
              .map(([reason, count]) => (
                <Bar
                  key={reason}
                  label={reasonLabel(reason, intervention)}
                  tone={reason.startsWith(LIMIT) ? "limit" : "plain"}
                  {...figures(count)}
                />
              ))}
          </dl>
        );
      })}
    </div>
  );
}
