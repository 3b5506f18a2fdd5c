import { examples } from "@ism/core";
import type { Turn } from "@ism/scenario";
import { useAnswer } from "../data/use-answer.js";
import { Disclosure } from "../panels/Disclosure.js";
import { filterInWords } from "../rules/pickers/subjects.js";
import { entityName, plan } from "../state/plan.js";
import { focusedRow } from "../state/selection.js";
import { service } from "../state/service.js";
import { labelFor } from "../words.js";
import type * as Why from "./service.js";
import { Step, Working } from "./Step.js";
import { spellsOf, toneOf, verdict } from "./words.js";

/** It leads with the step that settled the matter: the first that served it, or else the last. */
function Outcome({
  name,
  filter,
  turns,
}: {
  name: string;
  filter: string;
  turns: readonly Turn[];
}) {
  const served = turns.filter(({ result }) => result === "served");
  const decisive = served.at(0) ?? turns.at(-1);
  const when = examples(served.map(({ step }) => String(step))).replaceAll('"', "");
  return (
    <section class="why-outcome" aria-label={labelFor(name)}>
      <h3>{labelFor(name)}</h3>
      {decisive ? (
        <>
          <p class={`why-verdict ${toneOf(decisive.result)}`}>
            {served.length > 0 ? `Got it in ${when}` : verdict(decisive)}
          </p>
          {decisive.result === "filter" && (
            <p>It does not meet the rule: {filterInWords(filter) ?? <code>{filter}</code>}</p>
          )}
          <Working turn={decisive} />
          <Disclosure title="Step by step">
            {() => spellsOf(turns).map((spell) => <Step key={spell.steps} {...spell} />)}
          </Disclosure>
        </>
      ) : (
        <p class="why-verdict plain">Not on offer at any time in this plan</p>
      )}
    </section>
  );
}

/** What one entity got and when, or what refused it. */
export function Story({ row }: { row: number }) {
  const { value, error, isStale } = useAnswer(
    () => Promise.all([entityName(row), service<typeof Why>("why").explainRow(row)]),
    [row, plan.value],
  );
  if (!value) {
    return (
      <p class="panel quiet" role="status">
        {error ? `This place could not be explained. ${error} Choose it again.` : "Working it out…"}
      </p>
    );
  }
  const [name, { area, filters, turns }] = value;
  const where = area && (/^\d+$/.test(area) ? `area\u00a0${area}` : !name.includes(area) && area);
  return (
    <div class="panel why-story" aria-busy={isStale}>
      <div class="heading">
        <h2 aria-live="polite">
          {name} {where && <span class="quiet">{where}</span>}
        </h2>
        <button type="button" class="link" onClick={() => (focusedRow.value = null)}>
          Close
        </button>
      </div>
      {Array.from(filters, ([each, filter]) => (
        <Outcome
          key={each}
          name={each}
          filter={filter}
          turns={turns.filter((t) => t.intervention === each)}
        />
      ))}
    </div>
  );
}
