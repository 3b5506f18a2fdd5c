import { clamp, InputError } from "@ism/core";
import { quantile } from "d3-array";
import type { Control } from "../compound/layout.js";
import { fillMenu, make, toolbar } from "../dom/elements.js";
import { table } from "../state/columns.js";
import * as kinds from "../state/kinds.js";
import { Stateful, type Draft } from "../state/stateful.js";
import { extent } from "../state/vectors.js";

const states = {
  measures: table("A column for each measure"),
  measure: kinds.text("", "The one that chooses the nodes; at first, the first"),
  by: kinds.choice(["percentile", "value"], "What `range` is given in"),
  range: kinds.numberList(
    "The least and greatest to keep, inclusive; at first, the top 20%",
    [80, 100],
    2,
  ),
};

type Held = kinds.Values<typeof states>;

function limits({ measures, measure, by, range }: Held): number[] {
  const at = (percent: number) =>
    quantile(measures.column(measure), clamp(percent / 100, 0, 1)) ?? 0;
  return by === "value" ? [...range] : Array.from(range, at);
}

/** Chooses the variables or pairs whose measure lies in a range. */
export class MeasureRange extends Stateful implements Control {
  readonly schema = states;
  declare readonly values: Held;

  /** The rows of the measures that are in the range. */
  chosen(): number[] {
    const [[low, high], column] = [
      limits(this.values),
      this.values.measures.column(this.values.measure),
    ];
    return [...column.keys()].filter((row) => column[row] >= low && column[row] <= high);
  }

  /** @internal */
  caption(): string {
    const { measure, by, range } = this.values;
    return `${measure}: ${by} ${Array.from(range, (end) => +end.toPrecision(3)).join(" to ")}`;
  }

  /** @internal */
  mount(element: HTMLElement): () => void {
    const [measure, by] = (["measure", "by"] as const).map((name) => {
      const menu = make("select", { ariaLabel: name === "by" ? "Range in" : "Measure" });
      menu.onchange = () => this.apply({ [name]: menu.value });
      return menu;
    });
    const ends = ["From", "To"].map((ariaLabel) =>
      make("input", { type: "range", step: "any", ariaLabel }),
    );
    for (const end of ends) {
      end.style.cssText = "flex:1;min-width:40px";
      end.oninput = () =>
        this.apply({ range: ends.map((one) => one.valueAsNumber).sort((a, b) => a - b) });
    }
    const reading = make("output");
    reading.style.minWidth = "7em";
    const refresh = () => {
      const { values } = this;
      fillMenu(
        measure,
        values.measures.names.map((name) => [name, name]),
        values.measure,
      );
      fillMenu(
        by,
        [
          ["percentile", "percentile"],
          ["value", "value"],
        ],
        values.by,
      );
      const [min, max] =
        values.by === "value" ? extent(values.measures.column(values.measure)) : [0, 100];
      const dragging = ends.some((end) => end.matches(":active"));
      ends.forEach(
        (end, i) => dragging || Object.assign(end, { min, max, value: values.range[i] }),
      );
      reading.value = Array.from(values.range, (end) => +end.toPrecision(3)).join(" to ");
    };
    return toolbar(element, this, refresh, measure, by, ...ends, reading);
  }

  protected override derive(draft: Draft): void {
    const { given, next, creating } = draft;
    if (!this.after(draft).measure) next.measure = this.after(draft).measures.names[0];
    const will = this.after(draft);
    will.measures.column(will.measure);
    const changed = creating || will.by !== this.values.by || will.measure !== this.values.measure;
    if (changed && !("range" in given)) {
      const top = Float64Array.of(80, 100);
      next.range =
        will.by === "value"
          ? Float64Array.from(limits({ ...will, by: "percentile", range: top }))
          : top;
    } else if (will.range[0] > will.range[1])
      throw new InputError('"range" must be [least, greatest].');
  }
}
