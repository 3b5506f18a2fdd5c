import { signal } from "@preact/signals";
import { plan } from "../state/plan.js";
import { Compare } from "./compare/Compare.js";
import { BestPlan } from "./optimise/BestPlan.js";
import { Uncertainty } from "./sweep/Uncertainty.js";
import "./decide.css";

const QUESTIONS = [
  { title: "Compare", Question: Compare },
  { title: "Uncertainty", Question: Uncertainty },
  { title: "Best plan", Question: BestPlan },
];

const chosen = signal(QUESTIONS[0]);

export function Panel() {
  if (!plan.value) return <p class="panel quiet">Once a scenario has run, weigh it up here.</p>;
  const { Question } = chosen.value;
  return (
    <>
      <div class="decide-questions" role="group" aria-label="Question">
        {QUESTIONS.map((each) => (
          <button
            key={each.title}
            type="button"
            aria-pressed={each === chosen.value}
            onClick={() => (chosen.value = each)}
          >
            {each.title}
          </button>
        ))}
      </div>
      <Question {...plan.value} />
    </>
  );
}
