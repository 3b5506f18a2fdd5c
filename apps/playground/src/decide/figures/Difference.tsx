import type { Difference as Pair } from "@ism/scenario";
import { useSignal } from "@preact/signals";
import { Bar } from "../../panels/Bar.js";
import { Disclosure } from "../../panels/Disclosure.js";
import { exactNumber, quantity } from "../../words.js";
import type { Finished } from "../work/job.js";
import type { Compared } from "../work/protocol.js";
import { Choice } from "./Choice.js";
import { Figures } from "./Figures.js";
import { MapFigure } from "./MapFigure.js";
import { StepChart } from "./StepChart.js";
import { Warnings } from "./Warnings.js";

const signed = (value: number) =>
  value === 0 ? "same" : (value > 0 ? "+" : "−") + quantity(Math.abs(value));

const cellsOf = ({ a, b, difference }: Pair) => [quantity(a), quantity(b), signed(difference)];

interface Props {
  readonly finished: Finished<Compared>;
  /** What to call each side. */
  readonly a: string;
  readonly b: string;
  /** The name of the measure to show first. */
  readonly first?: string;
}

/** Two plans side by side: in all, for whom, when and where. */
export function Difference({ finished, a, b, first }: Props) {
  const { steps, measures, entities, warnings } = finished.value;
  const chosen = useSignal<string | null>(null);
  const measure =
    measures.find(({ id }) => id === chosen.value) ??
    measures.find(({ name }) => name === first) ??
    measures[0];
  const { label, unit, byStep, byArea } = measure;
  const columns = [a, b, "Change"];
  const changes = [
    [`Gain: served only in ${b}`, entities.gains, "served"],
    [`Lose: served only in ${a}`, entities.loses, "limit"],
    [`Served earlier in ${b}`, entities.earlier, "plain"],
    [`Served later in ${b}`, entities.later, "plain"],
    ["Served at the same time", entities.same, "plain"],
    ["Served in neither", entities.neither, "plain"],
  ] as const;
  const count = changes.reduce((sum, change) => sum + change[1], 0);

  return (
    <>
      <div class="panel">
        <h3>Totals</h3>
        <Figures
          caption="Totals"
          columns={columns}
          rows={measures.map((each) => ({ ...each, cells: cellsOf(each.total) }))}
        />
      </div>
      <div class="panel">
        <h3>Who gains and who loses</h3>
        <dl class="bars">
          {changes.map(([name, size, tone]) => (
            <Bar
              key={name}
              label={name}
              value={exactNumber(size)}
              share={size / count}
              tone={tone}
            />
          ))}
        </dl>
      </div>
      <div class="panel">
        <h3>When and where</h3>
        <Choice
          label="Show"
          options={measures.map((each) => [each.id, each.label])}
          value={measure.id}
          onChange={(id) => (chosen.value = id)}
        />
        <StepChart
          label={`${label} in each step, for ${a} and ${b}`}
          {...{ unit, steps }}
          traces={[
            { name: a, look: "before", values: byStep.map((step) => step.a) },
            { name: b, look: "line", values: byStep.map((step) => step.b) },
          ]}
        />
        {measure.kind === "outcome" || measures.length === 1 ? (
          <MapFigure
            title="Difference map"
            draw={finished.map}
            choice={measure.kind === "outcome" ? measure.name : undefined}
          />
        ) : (
          <p class="quiet">Choose an outcome to see its difference on a map.</p>
        )}
      </div>
      <Disclosure title="Figures for each step">
        {() => (
          <Figures
            caption={`${label} in each step`}
            columns={columns}
            rows={byStep.map((step, i) => ({ label: steps[i], cells: cellsOf(step) }))}
          />
        )}
      </Disclosure>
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
