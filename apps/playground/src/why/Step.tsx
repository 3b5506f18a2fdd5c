import type { ShownValue, Turn, UseExplanation } from "@ism/scenario";
import { Bar } from "../panels/Bar.js";
import { study } from "../state/plan.js";
import { exactNumber, labelFor } from "../words.js";
import { room, shown, shownAmount, toneOf, verdict } from "./words.js";
import type { Spell } from "./words.js";

function Values({ title, values = {} }: { title: string; values?: Record<string, ShownValue> }) {
  const { parameters, measures } = study.value!;
  const known = [...parameters, ...measures.filter(({ kind }) => kind === "outcome")];
  if (Object.keys(values).length === 0) return null;
  return (
    <div>
      <h4>{title}</h4>
      <dl class="pairs">
        {Object.entries(values).map(([name, value]) => (
          <div key={name}>
            <dt>{known.find((each) => each.name === name)?.label ?? labelFor(name)}</dt>
            <dd>{shown(value)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** Its pot and each one above that, as full as they were when its turn came. */
function Pots({ limit, use, pots }: UseExplanation) {
  return pots.map(({ id, amount, used, fits }) => (
    <div key={id} class="why-pot">
      <dl>
        <Bar
          label={id === null ? labelFor(limit) : `${labelFor(limit)}: ${id}`}
          value={fits ? "Fits" : "No room"}
          tone={fits ? "plain" : "limit"}
          share={amount !== null && amount > 0 ? used / amount : 1}
        />
      </dl>
      <p class="quiet">
        Needed {shownAmount(use)}; {room({ id, amount, used, fits })}.
      </p>
    </div>
  ));
}

/** The numbers behind one verdict. */
export function Working({ turn }: { turn: Turn }) {
  const { rank, eligible, served, priority } = turn;
  return (
    <div class="why-working">
      {rank !== null && (
        <p>
          Ranked <strong>{exactNumber(rank)}</strong> of {exactNumber(eligible)}
          {priority !== null && `, with a priority of ${shown(priority)}`}. In {turn.step},{" "}
          {served === 0 ? "none" : exactNumber(served)} got it.
        </p>
      )}
      {turn.uses.map((use) => (
        <Pots key={use.limit} {...use} />
      ))}
      <Values title="What it brought" values={turn.outcomes} />
      <Values title="What it changed" values={turn.set} />
      <Values title="What the rule read" values={turn.values} />
    </div>
  );
}

export function Step({ steps, turn }: Spell) {
  return (
    <details class={`why-step ${toneOf(turn.result)}`}>
      <summary>
        <strong>{steps}</strong> {verdict(turn)}
        {turn.rank !== null && <span class="quiet"> rank&nbsp;{exactNumber(turn.rank)}</span>}
      </summary>
      <Working turn={turn} />
    </details>
  );
}
