import { signal, useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { decisionViews } from "../map/views/index.js";
import { plan } from "../state/plan.js";
import { Compare, comparedViews } from "./compare/Compare.js";
import { BestPlan, bestPlanViews } from "./optimise/BestPlan.js";
import { sweptViews, Uncertainty } from "./sweep/Uncertainty.js";
import "./decide.css";

const QUESTIONS = [
  { title: "Compare", Question: Compare, views: comparedViews },
  { title: "Uncertainty", Question: Uncertainty, views: sweptViews },
  { title: "Best plan", Question: BestPlan, views: bestPlanViews },
];

const chosen = signal(QUESTIONS[0]);

export function Panel() {
  // While a question is open, its answer has the map.
  useSignalEffect(() => {
    decisionViews.value = chosen.value.views.value;
  });
  useEffect(() => () => void (decisionViews.value = []), []);

  if (!plan.value) return <p class="panel quiet">Once a scenario has run, weigh it up here.</p>;
  const { Question } = chosen.value;
  return (
    <>
      <div class="segments decide-questions" role="group" aria-label="Question">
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
