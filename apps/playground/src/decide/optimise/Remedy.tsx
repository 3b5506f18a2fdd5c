import type { Study } from "../../engine/protocol.js";
import type { Scope } from "./scope.js";
import { scopeIn } from "./ScopeChoices.js";

/** Whether the optimiser refused for a cause that a smaller question can remove. */
export const needsLess = (failure: string | null): failure is string =>
  /too large to optimise|cannot be optimised/.test(failure ?? "");

interface Props {
  readonly failure: string;
  readonly study: Study;
  readonly onTry: (scope: Scope) => void;
}

/** What to do when the whole plan is beyond the optimiser. */
export function Remedy({ failure, study, onTry }: Props) {
  const { steps, areas, stepName } = study;
  const scope = scopeIn(study);
  const isLarge = failure.includes("too large");
  const canShorten = (scope.steps ?? steps.length) > 1;
  const counts = areas?.entityCounts ?? new Int32Array();
  const canNarrow = isLarge && scope.area === undefined && counts.filter(Boolean).length > 1;
  const ways = [canShorten && `fewer ${stepName.toLowerCase()}s`, canNarrow && "one area"].filter(
    Boolean,
  );
  // The first try should come back quickly: near the limit, the solver takes minutes.
  const area = canNarrow ? counts.indexOf(counts.reduce((a, b) => Math.max(a, b))) : scope.area;
  return (
    <div class="decide-stale decide-remedy" role="alert">
      <p>
        {isLarge
          ? "There are too many choices to search at once."
          : "What one intervention does here depends on what came before it, which the search cannot follow."}{" "}
        {ways.length > 0
          ? `Choose ${ways.join(" or ")} above, and try again.`
          : `Under Rules, ${isLarge ? "make a filter stricter" : "change the rule named below"}.`}
      </p>
      {ways.length > 0 && (
        <button type="button" onClick={() => onTry({ steps: 1, area })}>
          Try {steps[0]} {area === undefined ? "alone" : `in ${areas!.names[area]}`}
        </button>
      )}
      <details open={ways.length === 0}>
        <summary>The cause in full</summary>
        {failure}
      </details>
    </div>
  );
}
