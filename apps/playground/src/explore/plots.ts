import { histogram, plotThemes, scatter } from "@ism/plots";
import type { Histogram, Scatter } from "@ism/plots";
import { mapColours } from "../map/palette.js";
import type { Theme } from "../state/theme.js";
import { placed } from "./axes.js";
import type { Axis } from "./axes.js";
import { LINKING_GROUP } from "./linking.js";

const BINS = 20;

const COLOURS = {
  light: { surface: "#ffffff", ink: "#5a6872", guides: "#e9edef", marks: "#8fa3ab" },
  dark: { surface: "#161d23", ink: "#9aa9b3", guides: "#252f38", marks: "#647884" },
};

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
    xlogged: axes[0].isLog,
    active,
    selected: selected?.length === active.length ? selected : false,
    color: marks,
    linkingGroup: LINKING_GROUP,
    linkedStates: [],
    useLoonInspector: false,
    showScales: true,
    minimumMargins: [8, 8, 6, 10],
    scalesMargins: [20, y ? 38 : active.length < 2e5 ? 44 : 52, 0, 0],
    labelMargins: [16, y ? 16 : 0, 0, 0],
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
    ? scatter({
        ...shared,
        y: y.at,
        ylabel: y.label,
        ylogged: axes[1].isLog,
        glyph: "circle",
        size,
      })
    : histogram({
        ...shared,
        ...(levels ? { levels } : roundBins(x.least, x.span)),
        // The page names this axis, and a blank keeps the plot from doing so too.
        ylabel: " ",
        colorOutline: surface,
      });
  // Linked only now, so that it starts from the whole selection and not another plot's part of it.
  plot.set({ linkedStates: ["selected"] });
  return plot;
}
