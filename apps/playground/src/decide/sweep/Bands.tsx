import { counted } from "@ism/core";
import { Bar } from "../../panels/Bar.js";
import { quantity } from "../../words.js";
import { ByStep } from "../figures/ByStep.js";
import { Figures } from "../figures/Figures.js";
import { measureAmong } from "../figures/measures.js";
import { Warnings } from "../figures/Warnings.js";
import type { Finished } from "../work/job.js";
import type { Band, Swept } from "../work/protocol.js";
import { NoRegrets } from "./NoRegrets.js";

const columns = ["Low", "Middle", "High"];
const cellsOf = ({ p5, p50, p95 }: Band) => [p5, p50, p95].map((value) => quantity(value));

/** A sweep's result: how far the totals vary, why, and who is served whatever happens. */
export function Bands({ finished }: { finished: Finished<Swept> }) {
  const swept = finished.value;
  const { runs, failed, measures, warnings } = swept;
  const { label, causes } = measureAmong(swept);
  return (
    <>
      <div class="panel">
        <h3>Totals over {counted(runs - failed, "run")}</h3>
        {failed > 0 && (
          <p class="decide-stale">
            {counted(failed, "other run")} failed. The notes below say why.
          </p>
        )}
        <Figures
          caption="Range of the totals"
          columns={columns}
          rows={measures.map((each) => ({ ...each, cells: cellsOf(each.total) }))}
        />
        <p class="quiet">Nine runs in ten fall between low and high.</p>
      </div>
      <NoRegrets finished={finished} />
      <ByStep
        result={swept}
        traces={[
          { name: "9 runs in 10", look: "outer", value: "p95", low: "p5" },
          { name: "Half of runs", look: "inner", value: "p75", low: "p25" },
          { name: "Middle", look: "line", value: "p50" },
        ]}
        {...{ columns, cellsOf }}
      />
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
      <Warnings warnings={warnings} />
    </>
  );
}
