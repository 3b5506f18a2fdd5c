import type { Difference as Pair } from "@ism/scenario";
import { Disclosure } from "../../panels/Disclosure.js";
import { quantity, signed } from "../../words.js";
import type { Compared } from "../work/protocol.js";
import { ByStep } from "./ByStep.js";
import { Counts } from "./Counts.js";
import { Figures } from "./Figures.js";
import { measureAmong } from "./measures.js";
import { Warnings } from "./Warnings.js";

const cellsOf = ({ a, b, difference }: Pair) => [quantity(a), quantity(b), signed(difference)];

interface Props {
  readonly compared: Compared;
  /** What to call each side. */
  readonly a: string;
  readonly b: string;
}

/** Two plans in figures: in all, for whom, when and where. */
export function Difference({ compared, a, b }: Props) {
  const { steps, measures, entities, warnings } = compared;
  const { label, byArea } = measureAmong(compared);
  const columns = [a, b, "Change"];
  return (
    <>
      <div class="panel">
        <h3>Totals by {steps.at(-1)}</h3>
        <Figures
          caption="Totals"
          columns={columns}
          rows={measures.map((each) => ({ ...each, cells: cellsOf(each.total) }))}
        />
      </div>
      <div class="panel">
        <h3>Who gains and who loses</h3>
        <Counts
          parts={[
            [`Gain: served only in ${b}`, entities.gains, "served"],
            [`Lose: served only in ${a}`, entities.loses, "limit"],
            [`Served earlier in ${b}`, entities.earlier, "plain"],
            [`Served later in ${b}`, entities.later, "plain"],
            ["Served at the same time", entities.same, "plain"],
            ["Served in neither", entities.neither, "plain"],
          ]}
        />
      </div>
      <ByStep
        result={compared}
        traces={[
          { name: a, look: "before", value: "a" },
          { name: b, look: "line", value: "b" },
        ]}
        {...{ columns, cellsOf }}
      />
      {byArea.length > 0 && (
        <Disclosure title="Areas that change most">
          {() => (
            <Figures
              caption={`${label} by area`}
              columns={columns}
              rows={byArea.map((area) => ({ label: area.name, cells: cellsOf(area) }))}
            />
          )}
        </Disclosure>
      )}
      <Warnings warnings={warnings} />
    </>
  );
}
