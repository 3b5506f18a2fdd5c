import { InputError } from "@ism/core";
import { allOrNone, Compound } from "../compound/compound.js";
import type { Grid } from "../compound/layout.js";
import type { Display } from "../display/display.js";
import { graph, type Graph } from "../graph/graph.js";
import { completeGraph, SEPARATOR, transitionGraph, type Network } from "../graph/networks.js";
import { graphSwitch, type GraphSwitch } from "../graph/switch.js";
import type { Scatter, ScatterOptions, scatterStates } from "../scatter/scatter.js";
import { Columns, type Data } from "../state/columns.js";
import type { Output } from "../state/kinds.js";
import type { Loose } from "../state/stateful.js";
import type { Navigator } from "./navigators.js";
import type { Geodesic, geodesicStates } from "./projections.js";

/** The other states are the scatterplot's. */
export interface NavGraphOptions extends Omit<ScatterOptions, "x" | "y"> {
  readonly data: Data;
  /** What stands between two variables in a node's name. Default ":". */
  readonly separator?: string;
  /** Default `"variable"`: z-scores. */
  readonly scaling?: Output<typeof geodesicStates.scaling>;
  /** A network to start with, in place of the 3D transitions between all pairs. */
  readonly graph?: Network;
}

const TRANSITIONS = {
  "3D transitions": [3],
  "4D transitions": [4],
  "3D and 4D transitions": [3, 4],
};
const BAR = { size: 32, fixed: true };
const SIDE = { size: 420 };

export function pairNames(variables: readonly string[], separator: string): string[] {
  const { from, to } = completeGraph(variables);
  return from.map((name, i) => name + separator + to[i]);
}

/** The parts of a navigation graph over some nodes, by default all pairs of variables. */
export function navParts(options: NavGraphOptions, nodes?: readonly string[]) {
  const { data, separator = SEPARATOR, scaling, graph: own, ...states } = options;
  const { names } = Columns.from(data);
  if (names.length < 2) throw new InputError('"data" needs at least two columns.');
  const clash = names.find((name) => name.includes(separator));
  if (clash !== undefined) {
    throw new InputError(
      `The column "${clash}" has "${separator}" in its name. Choose another "separator".`,
    );
  }
  return allOrNone((keep) => {
    const plain = {
      showGuides: false,
      showLabels: false,
      minimumMargins: [4, 4, 4, 4],
      theme: states.theme,
    };
    const display = keep(graph(plain));
    const menu = graphSwitch(display);
    const ids = Object.keys(TRANSITIONS).map((label) => menu.add(completeGraph([]), { label }));
    const showNodes = (shown: readonly string[]) =>
      Object.values(TRANSITIONS).forEach((sizes, i) => {
        if (menu.ids().includes(ids[i]))
          menu.replace(ids[i], transitionGraph(shown, sizes, { separator }));
      });
    showNodes(nodes ?? pairNames(names, separator));
    menu.set({ current: own ? menu.add(own, { label: "Given", index: 0 }) : ids[0] });
    const navigator = display.navigators.add();
    const context = navigator.contexts.add("geodesic2d", {
      data,
      separator,
      scaling,
      plot: states,
    });
    const plots = { graph: display, plot: context.plot };
    const cells = [
      { control: menu, row: 0, column: 0 },
      { plot: display, row: 1, column: 0 },
      { plot: context.plot, row: 0, column: 1, rows: 2 },
    ];
    const grid: Grid = { columns: [SIDE, SIDE], rows: [BAR, SIDE], cells };
    return { plots, grid, menu, navigator, context, showNodes };
  });
}

export type NavParts = ReturnType<typeof navParts>;

/** A graph whose nodes are scatterplots, and the scatterplot that its navigator steers. */
export class NavGraph extends Compound<
  { graph: Graph; plot: Scatter } & Record<string, Display>,
  typeof scatterStates
> {
  readonly graphSwitch: GraphSwitch;
  readonly navigator: Navigator;
  readonly context: Geodesic;

  constructor({ plots, grid, menu, navigator, context }: NavParts) {
    super(plots, grid, "A navigation graph and its scatterplot");
    [this.graphSwitch, this.navigator, this.context] = [menu, navigator, context];
  }

  /** The nodes are not the data's points, so only the look is shared with them. */
  protected override statesOf(plot: Display, states: Loose): Loose {
    if (plot === this.plots.plot) return states;
    const { theme, background, foreground, guidesBackground, guidelines } = states;
    return { theme, background, foreground, guidesBackground, guidelines };
  }
}

/** @example navGraph({ data: { area, cost, age }, linkingGroup: "homes" }).mount(element) */
export const navGraph = (options: NavGraphOptions): NavGraph => new NavGraph(navParts(options));
