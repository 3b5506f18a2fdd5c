import { counted } from "@ism/core";
import { useSignal } from "@preact/signals";
import { Bar } from "../../panels/Bar.js";
import { Disclosure } from "../../panels/Disclosure.js";
import { exactNumber, labelFor, quantity } from "../../words.js";
import { Choice } from "../figures/Choice.js";
import { Figures } from "../figures/Figures.js";
import { MapFigure } from "../figures/MapFigure.js";
import { StepChart } from "../figures/StepChart.js";
import { Warnings } from "../figures/Warnings.js";
import type { Finished } from "../work/job.js";
import type { Band, Swept } from "../work/protocol.js";

const COLUMNS = ["Low", "Middle", "High"];
const cellsOf = ({ p5, p50, p95 }: Band) => [p5, p50, p95].map((value) => quantity(value));

/** A sweep's result: how far the totals vary, why, and who is served whatever happens. */
export function Bands({ finished }: { finished: Finished<Swept> }) {
  const { runs, failed, steps, measures, chosen, interventions, warnings } = finished.value;
  const [shown, mapped] = [useSignal(""), useSignal("")];
  const measure = measures.find(({ id }) => id === shown.value) ?? measures[0];
  const intervention = interventions.find((name) => name === mapped.value);
  const { label, unit, byStep, causes } = measure;
  const at = (quantile: keyof Band) => byStep.map((band) => band[quantile]);
  const count = chosen.always + chosen.sometimes + chosen.never;
  const served = [
    ["Served in every run", chosen.always, "served"],
    ["In some runs", chosen.sometimes, "limit"],
    ["In none", chosen.never, "plain"],
  ] as const;

  return (
    <div class="decide-result">
      <div class="panel">
        <h3>Totals over {counted(runs - failed, "run")}</h3>
        {failed > 0 && (
          <p class="decide-stale">
            {counted(failed, "other run")} failed. The notes below say why.
          </p>
        )}
        <Figures
          caption="Range of the totals"
          columns={COLUMNS}
          rows={measures.map((each) => ({ ...each, cells: cellsOf(each.total) }))}
        />
        <p class="quiet">Nine runs in ten fall between low and high.</p>
        <Choice
          label="Show"
          options={measures.map((each) => [each.id, each.label])}
          value={measure.id}
          onChange={(id) => (shown.value = id)}
        />
        <StepChart
          label={`The range of ${label} in each step`}
          {...{ unit, steps }}
          traces={[
            { name: "9 runs in 10", look: "outer", values: at("p95"), low: at("p5") },
            { name: "Half of runs", look: "inner", values: at("p75"), low: at("p25") },
            { name: "Middle", look: "line", values: at("p50") },
          ]}
        />
      </div>
      <div class="panel">
        <h3>What matters most</h3>
        <p class="quiet">
          {causes.length > 0
            ? `${label}: how much of its variation each explains alone.`
            : `${label} is the same in every run.`}
        </p>
        <dl class="bars">
          {causes.map((cause, i) => (
            <Bar key={i} {...cause} value={`${Math.round(100 * cause.share)}%`} tone="plain" />
          ))}
        </dl>
      </div>
      <div class="panel">
        <h3>No regrets</h3>
        <p class="quiet">What every run chooses is worth doing whatever happens.</p>
        <dl class="bars">
          {served.map(([name, size, tone]) => (
            <Bar
              key={name}
              label={name}
              value={exactNumber(size)}
              share={size / count}
              tone={tone}
            />
          ))}
        </dl>
        {interventions.length > 1 && (
          <Choice
            label="Map"
            options={[
              ["", "Any intervention"],
              ...interventions.map((name) => [name, labelFor(name)] as const),
            ]}
            value={intervention ?? ""}
            onChange={(name) => (mapped.value = name)}
          />
        )}
        <MapFigure title="No-regret map" draw={finished.map} choice={intervention} />
      </div>
      <Disclosure title="Figures for each step">
        {() => (
          <Figures
            caption={`${label} in each step`}
            columns={COLUMNS}
            rows={byStep.map((band, i) => ({ label: steps[i], cells: cellsOf(band) }))}
          />
        )}
      </Disclosure>
      <Warnings warnings={warnings} />
    </div>
  );
}
