import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { plan } from "../../state/plan.js";
import { project } from "../../state/project.js";
import { exactNumber } from "../../words.js";
import type { Eligibility } from "../service.js";
import { worker } from "../vocabulary.js";

/** How many pass an intervention's filter. It fades while it is behind the file. */
export function Eligible({ name }: { name: string }) {
  const shown = plan.value;
  const count = useSignal<{ of: typeof shown; found: Eligibility | null } | null>(null);
  useEffect(() => {
    let isWanted = true;
    const take = (found: Eligibility | null) => isWanted && (count.value = { of: shown, found });
    if (shown) worker.eligibility(name).then(take, () => take(null));
    return () => void (isWanted = false);
  }, [shown, name, count]);

  if (!count.value?.found) return <>They are counted once the rules have run.</>;
  const { passed, missing, total, step } = count.value.found;
  return (
    <span class="eligible" aria-busy={count.value.of?.project !== project.value}>
      <strong>
        {exactNumber(passed)} of {exactNumber(total)}
      </strong>{" "}
      eligible in {step}, before anything is done
      {missing > 0 && `; ${exactNumber(missing)} left out for a missing value`}
    </span>
  );
}
