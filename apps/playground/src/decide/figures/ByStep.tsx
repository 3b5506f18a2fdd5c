import type { Measure } from "../../engine/protocol.js";
import { measureChoice } from "../../map/views/view.js";
import { Disclosure } from "../../panels/Disclosure.js";
import { Choice } from "./Choice.js";
import { Figures } from "./Figures.js";
import { measureAmong } from "./measures.js";
import { StepChart } from "./StepChart.js";
import type { Trace } from "./StepChart.js";

interface Props<Figure> {
  readonly result: {
    readonly steps: readonly string[];
    readonly measures: readonly (Measure & { readonly byStep: readonly Figure[] })[];
  };
  /** Each of the chart's traces, and how to read it from a step's figure. */
  readonly traces: readonly (Pick<Trace, "name" | "look"> & {
    readonly value: keyof Figure;
    readonly low?: keyof Figure;
  })[];
  readonly columns: readonly string[];
  readonly cellsOf: (figure: Figure) => string[];
}

/** The chosen measure in each step, as a chart over its figures. */
export function ByStep<Figure extends Record<keyof Figure, number>>(props: Props<Figure>) {
  const { result, traces, columns, cellsOf } = props;
  const { steps, measures } = result;
  const measure = measureAmong(result);
  const { label, unit, byStep } = measure;
  const read = (key: keyof Figure) => byStep.map((figure) => figure[key]);
  const caption = `${label} in each step`;
  return (
    <>
      <div class="panel">
        <h3>Step by step</h3>
        <Choice {...measureChoice(measures, measure)} label="Show" />
        <StepChart
          label={`${caption}: ${traces.map(({ name }) => name).join(", ")}`}
          {...{ unit, steps }}
          traces={traces.map(({ name, look, value, low }) => ({
            name,
            look,
            values: read(value),
            low: low === undefined ? undefined : read(low),
          }))}
        />
      </div>
      <Disclosure title="Figures for each step">
        {() => (
          <Figures
            {...{ caption, columns }}
            rows={byStep.map((figure, i) => ({ label: steps[i], cells: cellsOf(figure) }))}
          />
        )}
      </Disclosure>
    </>
  );
}
