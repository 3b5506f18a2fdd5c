// An intervention's figures from the last run, which are those under Results and Why.
import { counted } from "@ism/core";
import { plan } from "../../state/plan.js";
import { project } from "../../state/project.js";
import { fateOf, limitOf, limitsNamed } from "../../why/words.js";
import { exactNumber } from "../../words.js";

function fateNamed(name: string) {
  const shown = plan.value;
  const index = shown?.study.interventions.findIndex((each) => each.name === name) ?? -1;
  if (!shown || index < 0) return null;
  const fate = fateOf(shown.result, shown.study.interventions[index]);
  return {
    ...fate,
    index,
    total: shown.study.entityCount,
    isStale: shown.project !== project.value,
  };
}

/** How many places are eligible, and what besides the conditions rules out others. */
export function Eligible({ name }: { name: string }) {
  const fate = fateNamed(name);
  if (!fate) return <>They are counted once the rules have run.</>;
  const others = fate.refusals.filter(
    ({ reason, tone }) => tone !== "limit" && reason !== "filter",
  );
  return (
    <span class="eligible" aria-busy={fate.isStale}>
      <strong>
        {exactNumber(fate.eligible)} of {exactNumber(fate.total)}
      </strong>{" "}
      are eligible.
      {others.map(({ label, count }) => ` ${label}: ${exactNumber(count)}.`)}
    </span>
  );
}

/** What comes of it, and the remedy if that is nothing. */
export function Delivery({ name }: { name: string }) {
  const fate = fateNamed(name);
  if (!fate) return null;
  const { served, eligible, refusals, index } = fate;
  const tightest = refusals.find(({ tone }) => tone === "limit");
  const remedy =
    index > 0 ? "Raise it, or drag this bar higher under Time." : "Raise it, or use less.";
  return (
    <p class="callout" aria-busy={fate.isStale}>
      <strong>
        {served === 0 ? "No place gets it." : `It reaches ${counted(served, "place")}.`}
      </strong>{" "}
      {tightest &&
        `Waiting on ${limitsNamed([limitOf(tightest.reason)])}: ${exactNumber(tightest.count)}. `}
      {served === 0 && (eligible === 0 ? "None is eligible: loosen a condition." : remedy)}
    </p>
  );
}
