import type { Plan } from "../state/plan.js";
import { exactNumber, labelFor } from "../words.js";
import { Bar } from "./Bar.js";
import { Disclosure } from "./Disclosure.js";

// Whole projects seldom fill a pot to the brim.
const NEARLY_FULL = 0.9;

export function Limits({ result }: Plan) {
  const limits = Object.entries(result.summary.limits);
  if (limits.length === 0) return null;
  return (
    <Disclosure title="How full the limits got">
      {() => (
        <dl class="bars">
          {limits.map(([name, { pots }]) => {
            const full = pots.filter(({ fullness }) => (fullness ?? 0) >= NEARLY_FULL).length;
            const single = pots.length === 1;
            const share = single ? (pots[0].fullness ?? 0) : full / pots.length;
            const value = single
              ? `${Math.floor(100 * share)}% at its peak`
              : `${exactNumber(full)} of ${exactNumber(pots.length)} reached ${100 * NEARLY_FULL}%`;
            return <Bar key={name} label={labelFor(name)} tone="limit" {...{ value, share }} />;
          })}
        </dl>
      )}
    </Disclosure>
  );
}
