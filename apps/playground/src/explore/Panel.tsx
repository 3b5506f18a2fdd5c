import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { plan } from "../state/plan.js";
import { useAnswer, worker } from "./ask.js";
import { EntityTable, tableAlone } from "./EntityTable.js";
import { linkSelection } from "./linking.js";
import { Plot } from "./Plot.js";
import { Targeting } from "./Targeting.js";
import "./explore.css";

// The chosen columns outlast the drawer.
const [counted, across, up] = [0, 1, 2].map(() => signal<string | null>(null));

/** Plots and a table that select together with the map. */
export function Panel() {
  const shown = plan.value!;
  const { entityCount } = shown.study;
  const fields = useAnswer(() => worker.fields(), [shown.study]);
  useEffect(() => linkSelection(entityCount), [entityCount]);
  if (!fields) return <p class="explore quiet">Loading…</p>;

  const plottable = fields.filter(({ kind }) => kind !== "text");
  const numbers = fields.filter(({ kind }) => kind === "number");
  const result = plottable.find(({ group }) => group === "Results");
  const [first, second] = numbers.filter(
    ({ group, incidental }) => group === "Data" && !incidental,
  );
  const usualUp = result?.kind === "number" ? result : second;
  return (
    <div class="explore">
      <Targeting {...shown} />
      {!tableAlone.value && (
        <>
          <Plot
            name="Histogram"
            plan={shown}
            choosers={[
              { label: "Histogram column", fields: plottable, chosen: counted, usual: result },
            ]}
          />
          {numbers.length > 0 && (
            <Plot
              name="Scatterplot"
              plan={shown}
              choosers={[
                { label: "Across", sign: "→", fields: numbers, chosen: across, usual: first },
                { label: "Up", sign: "↑", fields: numbers, chosen: up, usual: usualUp },
              ]}
            />
          )}
        </>
      )}
      <EntityTable plan={shown} fields={fields} />
    </div>
  );
}
