import type { Summary } from "@ism/scenario";
import type { Plan } from "../state/plan.js";
import { exactNumber } from "../words.js";
import { Disclosure } from "./Disclosure.js";

/** The whole run's totals, unrounded, as `ism run` gives them. */
export function ExactTotals({ study, result: { summary } }: Plan) {
  const outcomes = study.measures.filter(({ kind }) => kind === "outcome");

  const group = (title: string, { events, totals }: Pick<Summary, "events" | "totals">) => (
    <section key={title} aria-label={`Exact totals: ${title}`}>
      <h3>{title}</h3>
      <dl class="pairs">
        <div>
          <dt>Interventions</dt>
          <dd>{exactNumber(events)}</dd>
        </div>
        {outcomes
          .filter(({ name }) => Object.hasOwn(totals, name))
          .map(({ name, label, unit }) => (
            <div key={name}>
              <dt>{unit ? `${label} (${unit})` : label}</dt>
              <dd>{exactNumber(totals[name])}</dd>
            </div>
          ))}
      </dl>
    </section>
  );

  return (
    <Disclosure title="Exact totals">
      {() => [
        group("Whole plan", summary),
        ...study.interventions.map(({ name, label }) => group(label, summary.interventions[name])),
      ]}
    </Disclosure>
  );
}
