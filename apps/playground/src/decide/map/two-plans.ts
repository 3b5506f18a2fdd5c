// Two plans on the map: side by side on one scale, and their difference.
import { colourClasses } from "@ism/glyphmap";
import type { ColourClasses } from "@ism/glyphmap";
import { CLASSES, classesFor, pooled, sampled } from "../../map/classes.js";
import { mapColours, mixed } from "../../map/palette.js";
import { measureChoice } from "../../map/views/view.js";
import type { MapView } from "../../map/views/view.js";
import type { Scene } from "../../state/view.js";
import { quantity, signed } from "../../words.js";
import { measureAmong } from "../figures/measures.js";
import type { Compared } from "../work/protocol.js";
import { stepAmong, totalsBy } from "./totals.js";
import type { Subject } from "./views.js";

/** A scale need only be typical, so it looks at a few steps. */
const STEPS_SAMPLED = 4;
const CLASSES_EACH_WAY = 3;

interface Names {
  /** Short names for the two plans, and the titles of their maps. */
  readonly a: string;
  readonly b: string;
  readonly titles: readonly [string, string];
}

function sampleOf(lists: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(lists.length * lists[0].length);
  lists.forEach((list, i) => all.set(list, i * list.length));
  return sampled(all);
}

const sequential = (totals: Float64Array) => colourClasses(totals, { count: CLASSES });

/** `scale`, unless these values have a sign that the steps it was made from did not. */
function covering(
  scale: ColourClasses,
  lists: Float64Array[],
  make: typeof sequential,
): ColourClasses {
  const [hasBelow, hasAbove] = [scale.breaks[0] < 0, scale.breaks.at(-1)! > 0];
  const isCovered = (value: number) => (value < 0 ? hasBelow : value === 0 || hasAbove);
  return lists.every((list) => list.every(isCovered)) ? scale : make(sampleOf(lists));
}

/** The same breaks on both sides of zero, so that a loss is as dark as a gain of its size. */
function diverging(changes: Float64Array): ColourClasses {
  const both = [...changes, ...changes.map((change) => -change)];
  return colourClasses(both, { count: 2 * CLASSES_EACH_WAY });
}

/** Keeps what `make` gave until its inputs change. */
function remembered<Inputs extends unknown[], Made>(make: (...inputs: Inputs) => Made) {
  let last: { inputs: Inputs; made: Made } | undefined;
  return (...inputs: Inputs): Made => {
    if (!last?.inputs.every((input, i) => input === inputs[i]))
      last = { inputs, made: make(...inputs) };
    return last.made;
  };
}

/** `notesOn` says what tells the plans apart, for a saved picture. */
export function twoPlanViews<Value extends Compared>(
  subject: Subject<Value>,
  { a, b, titles }: Names,
  notesOn: (value: Value) => string[],
): MapView[] {
  const { level } = subject;
  const totalsAt = remembered(totalsBy);
  const scalesOf = remembered((compared: Compared, measure: Compared["measures"][number]) => {
    // An area's total grows step by step, whereas a place has most of its own at once.
    const looks = level === "areas" ? STEPS_SAMPLED : 1;
    const all = Array.from({ length: looks }, (_, i) =>
      totalsBy(compared, level, measure, Math.ceil(((i + 1) * compared.steps.length) / looks) - 1),
    );
    const typical = (lists: Float64Array[]) =>
      level === "areas" ? pooled(sampleOf(lists)) : sampleOf(lists);
    return {
      total: sequential(typical(all.flatMap((each) => each.slice(0, 2)))),
      change: diverging(typical(all.map((each) => each[2]))),
    };
  });

  function shown({ study, step: slider, theme }: Scene) {
    const compared = subject.finished().value;
    const measure = measureAmong(compared);
    const step = stepAmong(compared.steps, study.steps, slider);
    const { areas, points, land } = mapColours[theme];
    // The few places that two plans disagree on must show among the many that neither serves.
    const shading =
      level === "areas" ? areas : { ...points, empty: mixed(points.empty, land, 0.5) };
    const totals = totalsAt(compared, level, measure, step);
    const scales = scalesOf(compared, measure);
    const total = covering(scales.total, totals.slice(0, 2), sequential);
    const change = covering(scales.change, totals.slice(2), diverging);
    const when = `by ${compared.steps[step]}${compared.where ? `, in ${compared.where} alone` : ""}`;
    return {
      measure,
      totals,
      when,
      total: classesFor(total, shading),
      change: classesFor(change, shading, "No change"),
    };
  }

  const common = {
    notes: () => notesOn(subject.finished().value),
    choices() {
      const compared = subject.finished().value;
      return [measureChoice(compared.measures, measureAmong(compared))];
    },
    rows(at: number, scene: Scene) {
      const { measure, totals, when } = shown(scene);
      const { label, unit } = measure;
      return [
        [`${label}, ${when}`, ""],
        [a, quantity(totals[0][at], unit)],
        [b, quantity(totals[1][at], unit)],
        ["Change", signed(totals[2][at], unit)],
      ] satisfies [string, string][];
    },
  };
  const shades = (scale: "total" | "change", figure: number) => (scene: Scene) => {
    const { totals, [scale]: classes } = shown(scene);
    const indices = Uint8Array.from(totals[figure], (value) => classes.indexOf(value));
    return { items: classes.items, classes: indices };
  };

  return [
    subject.view({
      ...common,
      id: "difference",
      label: "Difference",
      shades: () => shades("change", 2),
      legend(scene) {
        const { measure, change, when } = shown(scene);
        const caption = `${b} minus ${a}${measure.unit ? `, ${measure.unit}` : ""}, ${when}`;
        return { title: measure.label, caption, items: change.items };
      },
    }),
    subject.view({
      ...common,
      id: "side-by-side",
      label: "Side by side",
      sides: titles,
      shades: (side) => shades("total", side),
      legend(scene) {
        const { measure, total, when } = shown(scene);
        const caption = `${measure.unit ?? "Total"}, ${when}`;
        return { title: measure.label, caption, items: total.items };
      },
    }),
  ];
}
