import type { Signal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { countOf } from "../map/selecting.js";
import type { Plan } from "../state/plan.js";
import { selection } from "../state/selection.js";
import { theme } from "../state/theme.js";
import { exactNumber } from "../words.js";
import { useAnswer, worker } from "./ask.js";
import type { Field } from "./fields.js";
import { completeRows, linkedPlot } from "./plots.js";

/** One axis: the fields that it could show, and the user's choice among them. */
export interface Chooser {
  readonly label: string;
  readonly sign?: string;
  readonly fields: readonly Field[];
  readonly chosen: Signal<string | null>;
  readonly usual: Field | undefined;
}

const shownBy = ({ fields, chosen, usual }: Chooser): Field =>
  fields.find(({ key }) => key === chosen.value) ?? usual ?? fields[0];

function FieldSelect(chooser: Chooser) {
  const { label, sign, fields, chosen } = chooser;
  const groups = ["Results", "Data"].filter((name) => fields.some(({ group }) => group === name));
  return (
    <label>
      {sign && <span aria-hidden="true">{sign}</span>}
      <select
        aria-label={label}
        title={label}
        value={shownBy(chooser).key}
        onChange={({ currentTarget }) => (chosen.value = currentTarget.value)}
      >
        {groups.map((name) => (
          <optgroup key={name} label={name}>
            {fields
              .filter(({ group }) => group === name)
              .map(({ key, label: text }) => (
                <option key={key} value={key}>
                  {text}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

interface Props {
  readonly name: string;
  readonly plan: Plan;
  /** One for a histogram; across and up for a scatterplot. */
  readonly choosers: readonly Chooser[];
}

export function Plot({ name, plan, choosers }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const shown = choosers.map(shownBy);
  const axes = useAnswer(async () => {
    const columns = await Promise.all(shown.map(({ key }) => worker.values(key)));
    const fit = columns.every((each) => each?.values.length === plan.study.entityCount);
    return fit ? columns.map((each, axis) => ({ ...each!, unit: shown[axis].unit })) : null;
  }, [
    shown.some(({ group }) => group === "Results") && plan.result,
    plan.study,
    ...shown.map(({ key }) => key),
  ]);
  const active = useMemo(() => axes && completeRows(axes), [axes]);
  const look = theme.value;

  useEffect(() => {
    if (!axes || !active) return undefined;
    const plot = linkedPlot(axes, active, selection.peek(), look);
    plot.mount(holder.current!, { wheel: "focused" });
    return () => plot.destroy();
  }, [axes, active, look]);

  const lacking = active ? active.length - countOf(active) : 0;
  return (
    <div class="plot" role="group" aria-label={name}>
      <div class="explore-controls">
        {choosers.map((chooser) => (
          <FieldSelect key={chooser.label} {...chooser} />
        ))}
      </div>
      <div class="plot-canvas" ref={holder} />
      <p class="quiet">{lacking > 0 && `${exactNumber(lacking)} without a value`}</p>
    </div>
  );
}
