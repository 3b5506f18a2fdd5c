// What to do next, from an empty page to the report.
import { useSignal } from "@preact/signals";
import { saveReport } from "../keep/downloads.js";
import { showError } from "../keep/notice.js";
import { hasPlaceholder } from "../rules/edits/placeholder.js";
import { plan, problem } from "../state/plan.js";
import type { Plan } from "../state/plan.js";
import { draft, project } from "../state/project.js";
import { bringIntoView, inputTab, outputTab } from "./layout.js";

function toRules(): void {
  inputTab.value = "rules";
  document.getElementById("tab-rules")?.focus();
  bringIntoView("inputs");
}

export function NoPlan() {
  const title = problem.value
    ? "There is no plan yet"
    : `Opening ${project.value && !project.value.example ? "your plan" : "an example"}…`;
  return (
    <div class="panel">
      <h2>{title}</h2>
      <p>
        {problem.value
          ? "Follow the note over the map, or look under Data to see how your files were read."
          : "To make a plan of your own, drop a spreadsheet of places anywhere on this page, with boundaries if you have them."}
      </p>
    </div>
  );
}

export const NoResults = () => (
  <p class="panel quiet">Once a plan has run, this shows who gets what, and why not the others.</p>
);

/** Made-up totals must not pass for findings. */
export function PlaceholderNote() {
  if (!hasPlaceholder(draft.value)) return null;
  return (
    <p class="callout">
      These results come from a made-up rule.{" "}
      <button type="button" class="link" onClick={toRules}>
        Put in your own rules
      </button>
    </p>
  );
}

/** Under the scenario's panels. */
export function NextStep() {
  const tab = inputTab.value;
  if (!plan.value || !project.value) return null;
  if (project.value.example !== undefined) {
    const invitation = "This is an example. Drop your own spreadsheet anywhere to start a plan.";
    return tab === "plan" ? <p class="foot quiet">{invitation}</p> : null;
  }
  if (tab !== "data" && !(tab === "plan" && hasPlaceholder(draft.value))) return null;
  return (
    <div class="foot">
      <button type="button" class="primary" onClick={toRules}>
        Next: say what could be done
      </button>
    </div>
  );
}

/** Under the results. */
export function LastStep() {
  const made = useSignal<{ of: Plan; isDone: boolean } | null>(null);
  const shown = plan.value;
  if (!shown || outputTab.value === "decide") return null;
  const isDone = made.value?.of === shown ? made.value.isDone : undefined;

  async function save(of: Plan) {
    if (isDone === false) return;
    made.value = { of, isDone: false };
    try {
      await saveReport();
      made.value = { of, isDone: true };
    } catch (error) {
      made.value = null;
      showError("The report could not be made", error);
    }
  }

  const offer = problem.value ? "Last good result" : "To send or print";
  return (
    <div class="foot">
      <button type="button" onClick={() => void save(shown)}>
        Save the report
      </button>
      <span class="quiet" aria-live="polite">
        {isDone === undefined ? offer : isDone ? "In your downloads" : "Making it…"}
      </span>
    </div>
  );
}
