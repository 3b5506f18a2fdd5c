import { signal } from "@preact/signals";
import type { Signal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useAnswer } from "../data/use-answer.js";
import type { Plan } from "../state/plan.js";
import { selection } from "../state/selection.js";
import { theme } from "../state/theme.js";
import { exactNumber } from "../words.js";
import { worker } from "./ask.js";
import { plottedRows } from "./axes.js";
import type { Field } from "./fields.js";
import { linkedPlot } from "./plots.js";

/** One axis: the fields that it could show, and the user's choice among them. */
export interface Chooser {
  readonly label: string;
  readonly sign: string;
  readonly fields: readonly Field[];
  readonly chosen: Signal<string | null>;
  readonly usual: Field | undefined;
}

/** The user's choice of scale for each field, where there has been one. */
const logScales = signal<ReadonlyMap<string, boolean>>(new Map());

export const shownBy = ({ fields, chosen, usual }: Chooser): Field =>
  fields.find(({ key }) => key === chosen.value) ?? usual ?? fields[0];

function FieldSelect(chooser: Chooser) {
  const { label, sign, fields, chosen } = chooser;
  const groups = ["Results", "Data"].filter((name) => fields.some(({ group }) => group === name));
  return (
    <label>
      <span aria-hidden="true">{sign}</span>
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
  const { value: columns, isStale } = useAnswer(async () => {
    const all = await Promise.all(shown.map(({ key }) => worker.values(key)));
    const fit = all.every((each) => each?.values.length === plan.study.entityCount);
    return fit ? all.map((each, axis) => ({ ...each!, ...shown[axis] })) : null;
  }, [
    shown.some(({ group }) => group === "Results") && plan.result,
    plan.study,
    ...shown.map(({ key }) => key),
  ]);
  const logs = columns?.map(({ key, isSkewed }) => logScales.value.get(key) ?? isSkewed) ?? [];
  const drawn = useMemo(() => {
    const axes = columns?.map((column, axis) => ({ ...column, isLog: logs[axis] }));
    return axes && { axes, ...plottedRows(axes) };
  }, [columns, logs.join()]);
  const look = theme.value;
  const { lacking = 0, offScale = 0, active } = drawn ?? {};
  const isEmpty = lacking + offScale === active?.length;

  useEffect(() => {
    if (!drawn || isEmpty) return undefined;
    const plot = linkedPlot(drawn.axes, drawn.active, selection.peek(), look);
    plot.mount(holder.current!, { wheel: "focused" });
    return () => plot.destroy();
  }, [drawn, isEmpty, look]);

  const gaps = [
    lacking > 0 && `${exactNumber(lacking)} without a value`,
    offScale > 0 && `${exactNumber(offScale)} at or below 0`,
  ]
    .filter(Boolean)
    .join(", ");
  const choice = (axis: number) => (
    <div class="explore-controls axis-choice">
      <FieldSelect {...choosers[axis]} />
      {shown[axis].kind === "number" && (
        <button
          type="button"
          aria-label={`${choosers[axis].label}: log scale`}
          title="A log scale spreads out the small values"
          aria-pressed={logs[axis] === true}
          onClick={() =>
            (logScales.value = new Map(logScales.value).set(shown[axis].key, !logs[axis]))
          }
        >
          Log
        </button>
      )}
    </div>
  );
  // Each choice stands where its axis's title would.
  return (
    <div class="plot" role="group" aria-label={name} aria-busy={isStale}>
      {choosers.length > 1 ? choice(1) : <p class="explore-controls quiet">↑ Number of places</p>}
      <div class="plot-canvas" ref={holder} />
      {isEmpty && <p class="plot-empty quiet">Nothing to plot here. Choose another column.</p>}
      {choice(0)}
      <p class="plot-gaps quiet" title={gaps && `Not shown: ${gaps}`}>
        {gaps}
      </p>
    </div>
  );
}
