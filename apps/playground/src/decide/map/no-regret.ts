// How often a sweep's runs chose each place, or how much of each area they all chose.
import { counted } from "@ism/core";
import { colourClasses, palettes } from "@ism/glyphmap";
import { noRegretClasses } from "@ism/report";
import { signal } from "@preact/signals";
import { classesFor } from "../../map/classes.js";
import { mapColours } from "../../map/palette.js";
import type { Choice, LegendItem, MapView } from "../../map/views/view.js";
import type { Scene } from "../../state/view.js";
import { exactNumber, labelFor } from "../../words.js";
import type { Swept } from "../work/protocol.js";
import type { Subject } from "./views.js";

const { labels, indexOf, percent } = noRegretClasses;

/** Places on the viridis ramp, from rarely chosen to always. The surest stands out most. */
const RAMP = { light: [0.95, 0.68, 0.42, 0.08], dark: [0.22, 0.45, 0.7, 1] };

const chosen = signal("");

/** The intervention that is looked at, or -1 for any, with each entity's share of the runs. */
export function sharesIn({ interventions, shares }: Swept) {
  const index = interventions.indexOf(chosen.value);
  return { index, values: index < 0 ? shares.any : shares.each[index] };
}

export const interventionChoice = (swept: Swept): Choice => ({
  label: "Intervention",
  options: [
    ["", "Any intervention"],
    ...swept.interventions.map((name) => [name, labelFor(name)] as const),
  ],
  value: swept.interventions[sharesIn(swept).index] ?? "",
  onChange: (name) => (chosen.value = name),
});

export interface Tally {
  always: number;
  sometimes: number;
  never: number;
}

export const kindOf = (share: number): keyof Tally =>
  share === 1 ? "always" : share > 0 ? "sometimes" : "never";

const tallies = new WeakMap<Float64Array, Tally[]>();

function byArea(swept: Swept): Tally[] {
  const { values } = sharesIn(swept);
  if (!tallies.has(values)) {
    const all = swept.ground.areas!.names.map(() => ({ always: 0, sometimes: 0, never: 0 }));
    swept.area!.forEach((area, row) => area >= 0 && all[area][kindOf(values[row])]++);
    tallies.set(values, all);
  }
  return tallies.get(values)!;
}

const sureShare = ({ always, sometimes, never }: Tally) =>
  always && always / (always + sometimes + never);

export function noRegretViews(subject: Subject<Swept>): MapView[] {
  const swept = () => subject.finished().value;
  const isByArea = subject.level === "areas";

  function areaShades({ theme }: Scene) {
    const percents = byArea(swept()).map((tally) => 100 * sureShare(tally));
    const scale = classesFor(colourClasses(percents), mapColours[theme].areas);
    return {
      items: scale.items,
      classes: Uint8Array.from(percents, (value) => scale.indexOf(value)),
    };
  }
  const placeItems = ({ theme }: Scene): LegendItem[] =>
    labels.map((label, i) => ({
      label,
      colour: i === 0 ? mapColours[theme].points.empty : palettes.viridis(RAMP[theme][i - 1]),
    }));
  const placeShades = (scene: Scene) => ({
    items: placeItems(scene),
    classes: Uint8Array.from(sharesIn(swept()).values, indexOf),
  });

  const view = subject.view({
    id: "no-regret",
    label: "No regrets",
    choices: () => (swept().interventions.length > 1 ? [interventionChoice(swept())] : []),
    shades: () => (isByArea ? areaShades : placeShades),
    legend(scene) {
      const { runs, failed, interventions } = swept();
      const name = interventions[sharesIn(swept()).index];
      const all = counted(runs - failed, "run");
      return {
        title: name === undefined ? "No regrets" : `No regrets: ${labelFor(name)}`,
        caption: isByArea
          ? `% of places chosen in all ${all}, in any step`
          : `Chosen in how many of ${all}, in any step`,
        items: isByArea ? areaShades(scene).items : placeItems(scene),
      };
    },
    rows(at) {
      const { shares, interventions } = swept();
      if (isByArea) {
        const tally = byArea(swept())[at];
        return [
          ["Served in every run", `${exactNumber(tally.always)} (${percent(sureShare(tally))})`],
          ["In some runs", exactNumber(tally.sometimes)],
          ["In none", exactNumber(tally.never)],
        ];
      }
      return interventions.map((name, i) => [
        labelFor(name),
        `${percent(shares.each[i][at])} of runs`,
      ]);
    },
  });
  return [view];
}
