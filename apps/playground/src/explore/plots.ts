import { histogram, plotThemes, scatter } from "@ism/plots";
import type { Histogram, Scatter } from "@ism/plots";
import { mapColours } from "../map/palette.js";
import type { Theme } from "../state/theme.js";
import { LINKING_GROUP } from "./linking.js";
import type { Values } from "./service.js";

export interface Axis extends Values {
  readonly unit?: string;
}

const BINS = 20;
const MAGNITUDES = [
  [1e9, "billions"],
  [1e6, "millions"],
  [1e3, "thousands"],
] as const;

const COLOURS = {
  light: { surface: "#ffffff", ink: "#5a6872", guides: "#e9edef", marks: "#8fa3ab" },
  dark: { surface: "#161d23", ink: "#9aa9b3", guides: "#252f38", marks: "#647884" },
};

/** 1 for each row that has a value on every axis. */
export function completeRows(axes: readonly Axis[]): Uint8Array {
  const complete = new Uint8Array(axes[0].values.length).fill(1);
  for (const { values } of axes)
    values.forEach((value, row) => Number.isFinite(value) || (complete[row] = 0));
  return complete;
}

/** Large numbers are scaled, as a small plot has no room for their digits. */
function placed({ values, unit }: Axis, active: Uint8Array) {
  let [least, most] = [Infinity, -Infinity];
  values.forEach((value, row) => {
    if (active[row]) [least, most] = [Math.min(least, value), Math.max(most, value)];
  });
  if (least > most) least = most = 0;
  const [factor, word] = MAGNITUDES.find(([size]) => Math.max(most, -least) >= 5 * size) ?? [1];
  return {
    at: values.map((value, row) => (active[row] ? value : least) / factor),
    label: [unit, word].filter(Boolean).join(", "),
    least: least / factor,
    span: (most - least) / factor,
  };
}

function roundBins(least: number, span: number) {
  const rough = (span || BINS) / BINS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const binwidth = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  return { binwidth, origin: Math.floor(least / binwidth) * binwidth };
}

/**
 * A histogram of one axis or a scatterplot of two, in the linking group. Rows without a value are
 * inactive rather than dropped: a plot leaves dropped rows selected when it makes a new selection.
 */
export function linkedPlot(
  axes: readonly Axis[],
  active: Uint8Array,
  selected: Uint8Array | null,
  theme: Theme,
): Histogram | Scatter {
  const { surface, ink, guides, marks } = COLOURS[theme];
  const [x, y] = axes.map((axis) => placed(axis, active));
  const shared = {
    x: x.at,
    xlabel: x.label,
    active,
    selected: selected?.length === active.length ? selected : false,
    color: marks,
    linkingGroup: LINKING_GROUP,
    linkedStates: [],
    useLoonInspector: false,
    showScales: true,
    minimumMargins: [8, 8, 8, 10],
    scalesMargins: [20, 38, 0, 0],
    labelMargins: [16, 16, 0, 0],
    theme: {
      ...plotThemes[theme],
      background: surface,
      guidesBackground: surface,
      guidelines: guides,
      foreground: ink,
      selection: mapColours[theme].selection,
      fontSize: 11,
    },
  };
  const { levels } = axes[0];
  const size = active.length > 500 ? 1 : 4;
  const plot = y
    ? scatter({ ...shared, y: y.at, ylabel: y.label, glyph: "circle", size })
    : histogram({
        ...shared,
        ...(levels ? { levels } : roundBins(x.least, x.span)),
        ylabel: "Places",
        colorOutline: surface,
      });
  // Linked only now, so that it starts from the whole selection and not another plot's part of it.
  plot.set({ linkedStates: ["selected"] });
  return plot;
}
