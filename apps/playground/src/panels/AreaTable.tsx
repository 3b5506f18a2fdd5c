import { counted } from "@ism/core";
import type { Plan } from "../state/plan.js";
import { areaValue, scene } from "../state/view.js";
import { quantity } from "../words.js";
import { Disclosure } from "./Disclosure.js";

const MOST_ROWS = 200;

function Ranking({ names }: { names: readonly string[] }) {
  const shown = scene.value!;
  const { label, unit } = shown.measure;
  const ranked = names
    .map((name, area) => ({ name, area, value: areaValue(shown, area) }))
    .sort((a, b) => b.value - a.value);
  return (
    <>
      <p class="quiet">
        {label} by {shown.study.steps[shown.step]}
      </p>
      <dl class="pairs">
        {ranked.slice(0, MOST_ROWS).map(({ name, area, value }) => (
          <div key={area}>
            <dt>{name}</dt>
            <dd>{quantity(value, unit)}</dd>
          </div>
        ))}
      </dl>
      {ranked.length > MOST_ROWS && (
        <p class="quiet">And {counted(ranked.length - MOST_ROWS, "more area")}.</p>
      )}
    </>
  );
}

/** The map's figures for those who cannot hover over it. */
export function AreaTable({ study: { areas } }: Plan) {
  return areas && <Disclosure title="Areas, ranked">{() => <Ranking {...areas} />}</Disclosure>;
}
