import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useAnswer } from "../data/use-answer.js";
import { plan } from "../state/plan.js";
import { worker } from "./ask.js";
import { EntityTable, tableAlone } from "./EntityTable.js";
import { linkSelection } from "./linking.js";
import { Plot, shownBy } from "./Plot.js";
import { Targeting } from "./Targeting.js";
import "./explore.css";

// The chosen columns outlast the drawer.
const [binned, across, up] = [0, 1, 2].map(() => signal<string | null>(null));

/** Plots and a table that select together with the map. */
export function Panel() {
  const shown = plan.value!;
  const { entityCount } = shown.study;
  const { value: fields, error } = useAnswer(() => worker.fields(), [shown.study]);
  useEffect(() => linkSelection(entityCount), [entityCount]);
  if (!fields) return <p class="panel quiet">{error ?? "Loading…"}</p>;

  const plottable = fields.filter(({ kind }) => kind !== "text");
  const numbers = fields.filter(({ kind }) => kind === "number");
  const result = plottable.find(({ group }) => group === "Results");
  const [first, second] = numbers.filter(
    ({ group, incidental }) => group === "Data" && !incidental,
  );
  const usualUp = result?.kind === "number" ? result : second;
  const plots = Object.entries({
    Histogram: [
      { label: "Histogram column", sign: "→", fields: plottable, chosen: binned, usual: result },
    ],
    Scatterplot: [
      { label: "Across", sign: "→", fields: numbers, chosen: across, usual: first },
      { label: "Up", sign: "↑", fields: numbers, chosen: up, usual: usualUp },
    ],
  }).filter(([, [chooser]]) => chooser.fields.length > 0);
  const plotted = plots.map(([, choosers]) => choosers.map((each) => shownBy(each).key));
  return (
    <div class="explore">
      <Targeting plan={shown} plotted={plotted} />
      {!tableAlone.value &&
        plots.map(([name, choosers]) => <Plot key={name} {...{ name, choosers }} plan={shown} />)}
      <EntityTable plan={shown} fields={fields} />
    </div>
  );
}
