import { exactNumber, labelFor, quantity } from "../../words.js";
import type { Optimised } from "../work/protocol.js";

const POTS_SHOWN = 3;
const WIDE_GAP = 0.05;

interface Props extends Optimised {
  /** The aim and target in words, as the form may since have changed. */
  readonly asked: string;
}

/** How the best plan compares with the ranking and with the bound, and what more would buy. */
export function Verdict({ objective, bound, gap, shadowPrices, measures, asked }: Props) {
  const { label, unit, total } = measures.find(({ name }) => name === objective.outcome)!;
  const amount = (value: number) => quantity(value, unit);
  const isMost = objective.direction === "maximise";
  const { difference } = total;
  const limits = [...new Set(shadowPrices.map(({ limit }) => limit))];
  const percent = exactNumber(Number((100 * gap).toPrecision(2)));

  return (
    <>
      <div class="panel">
        <p class="quiet">{asked}</p>
        <h3>
          {label}:{" "}
          {difference === 0
            ? "the same as the ranking gives"
            : `${amount(Math.abs(difference))} ${difference > 0 ? "more" : "less"} than the ranking gives`}
        </h3>
        <p>
          {gap < 1e-9
            ? "This plan is proved to be the best."
            : `This plan is proved to be within ${percent}% of the best.`}{" "}
          None can give {isMost ? "more" : "less"} than {amount(bound)}.
        </p>
        {gap > WIDE_GAP && (
          <p class="decide-stale">
            The search stopped early, so a much better plan may exist. Allow more time, or try a
            smaller part.
          </p>
        )}
      </div>
      <div class="panel">
        <h3>Which limit to raise first</h3>
        <p class="quiet">
          {limits.length === 0
            ? "No limit was found that would buy more if it alone were raised."
            : "What one more unit in every step would buy. Each limit has its own unit, so weigh these against what a unit costs."}
        </p>
        {limits.map((limit) => (
          <dl key={limit} class="pairs">
            {shadowPrices
              .filter((price) => price.limit === limit)
              .slice(0, POTS_SHOWN)
              .map(({ pot, gain }) => (
                <div key={pot}>
                  <dt>{pot === null ? labelFor(limit) : `${labelFor(limit)}: ${pot}`}</dt>
                  <dd>{(isMost ? "+" : "−") + amount(gain)}</dd>
                </div>
              ))}
          </dl>
        ))}
      </div>
    </>
  );
}
