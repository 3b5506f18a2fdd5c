import { describe, expect, it } from "vitest";
import * as plots from "../src/index.js";
import { click, drag, rounded } from "./helpers.js";

const { completeGraph, graph, lineGraph, navGraph } = plots;
const edges = ({ from, to }) => from.map((node, i) => `${node}-${to[i]}`);
const data = { A: [0, 1, 2, 3, 4], B: [4, 0, 3, 1, 2], C: [0, 10, 5, 4.6, 2], D: [1, 0, 5, 9, 10] };
const place = (navigator) => ["from", "to", "proportion"].map((name) => navigator.get(name));

describe("networks", () => {
  it("builds line graphs, complements, reductions and transitions", () => {
    const line = lineGraph(completeGraph(["A", "B", "C", "D"]));
    expect([line.nodes.length, line.from.length]).toEqual([6, 12]);
    expect(edges(plots.complementGraph(line))).toEqual(["A:B-C:D", "A:C-B:D", "A:D-B:C"]);
    expect(plots.transitionGraph(line.nodes, 3)).toEqual({ ...line, isDirected: false });
    expect(lineGraph(completeGraph(["A", "B"])).nodes).toEqual(["A:B"]);
    const reduced = plots.reduceGraph({
      nodes: ["A:B", "B:A", "B:C"],
      from: ["A:B", "B:A"],
      to: ["B:A", "B:C"],
    });
    expect([reduced.nodes, edges(reduced)]).toEqual([["A:B", "B:C"], ["A:B-B:C"]]);
  });

  it("starts nodes on the unit circle, and shows an edge only with both its ends", () => {
    const plot = graph(completeGraph(["a", "b", "c", "d"]));
    expect([rounded(plot.get("x")), rounded(plot.get("y")), rounded(plot.shown.x)]).toEqual([
      [1, 0, -1, 0],
      [0, 1, 0, -1],
      [-1.7, 1.7],
    ]);
    expect(
      plot.set({ active: [1, 1, 0, 1], activeEdge: [0, 1, 1, 1, 1, 1] }).neighbours("a"),
    ).toEqual(["d"]);
    const [x, y] = plot.toScreen(1, 0);
    drag(
      plot,
      [
        [x + 20, y],
        [x, y - 40],
      ],
      { ctrl: true },
    );
    expect(plot.get("orbitAngle")[0]).toBeCloseTo(Math.PI / 2);
    expect(() => plot.set({ from: ["a"], to: ["e"] })).toThrow(/Unknown node "e"/);
  });
});

describe("navigators", () => {
  const ring = () =>
    graph({ nodes: ["a", "b", "c", "d"], from: ["a", "b", "c", "d"], to: ["b", "c", "d", "a"] });

  it("walks on and back, stops at a click, and starts afresh if its path breaks", async () => {
    const plot = ring();
    const navigator = plot.navigators.add({ animationPause: 0, animationProportionIncrement: 0.4 });
    expect(() => navigator.set({ to: ["c"] })).toThrow(/No shown edge leads from "a" to "c"/);
    expect(await navigator.walkPath(["b", "c", "d"])).toBe(true);
    await navigator.walkBackward("c");
    expect(place(navigator)).toEqual([["b", "c"], ["d"], 0]);
    const walk = navigator.walkForward();
    click(plot, [1, 1]);
    expect(await walk).toBe(false);
    plot.set({ active: [0, 1, 1, 0] });
    expect(place(navigator)).toEqual([["b"], [], 0]);
  });

  it("is steered by click, Shift-click, wheel, drag and keys", () => {
    const plot = ring();
    const navigator = plot.navigators.add();
    const at = (x, y) => plot.toScreen(x, y);
    expect(plot.itemAt(at(1, 0)).tags).toContain("navigator");
    click(plot, at(1, 0));
    for (const node of [at(0, 1), at(0, -1), at(-1, 0)]) click(plot, node, { shift: true });
    plot.wheel({ at: [0, 0] }, 1);
    expect(place(navigator)).toEqual([["a"], ["b", "c"], 0.02]);
    drag(plot, [at(1, 0), at(0.5, 0.5), at(0, 1), at(-0.25, 0.75)]);
    expect(place(navigator)).toEqual([["a", "b"], ["c"], expect.closeTo(0.25)]);
    drag(plot, [at(-0.25, 0.75), at(0, 1), at(0.75, 0.25)]);
    expect(place(navigator)).toEqual([["a"], ["b", "c"], expect.closeTo(0.25)]);
    click(plot, at(0, -1));
    for (const key of "ee]") plot.key(key, {});
    expect(place(navigator)).toEqual([["d"], ["a"], 0.02]);
  });
});

describe("contexts", () => {
  const setUp = () =>
    graph(
      plots.transitionGraph(lineGraph(completeGraph(Object.keys(data))).nodes, [3, 4]),
    ).navigators.add();

  it("keeps the shared variable on its axis, there and back", () => {
    const navigator = setUp();
    let last;
    const context = navigator.contexts.add("context2d", {
      command: ({ xvars, yvars }) => (last = [...xvars, ...yvars].join("")),
    });
    navigator.set({ from: ["A:B"], to: ["B:C", "A:D"], proportion: 0.5 });
    expect(last).toBe("ACBB");
    navigator.step(1);
    expect(last).toBe("CDBA");
    context.set({ interchange4d: true });
    expect(last).toBe("CABD");
    navigator.step(-0.5);
    expect(last).toBe("ACBB");
  });

  it("projects z-scores along the geodesic", () => {
    const {
      navigator,
      plots: { plot },
    } = navGraph({ data: { A: [1, 2, 3, 9], B: [0, 0, 3, null], C: [4, 2, 0, 9] }, color: "red" });
    navigator.set({ from: ["A:C"], to: ["A:B"], proportion: 1 / 3 });
    const expected = [1, 0, -1].map(
      (c, i) => c * Math.cos(Math.PI / 6) + ([-1, -1, 2][i] / Math.sqrt(3)) * 0.5,
    );
    expect([
      [...plot.get("x")],
      rounded(plot.get("y")),
      plot.get("color")[0],
      plot.dropped,
    ]).toEqual([[-1, 0, 1], rounded(expected), "#ff0000", 1]);
  });

  it("slices on one or two incoming variables", () => {
    const navigator = setUp();
    const context = navigator.contexts.add("slicing2d", { data });
    const active = (states = {}) => context.set(states).plot.get("active").join("");
    navigator.set({ from: ["A:B"], to: ["A:C"], proportion: 0.5 });
    expect([active(), context.plot.get("ylabel"), context.slicePlot.get("xlabel")]).toEqual([
      "00110",
      "B",
      "C",
    ]);
    navigator.set({ to: ["C:D"] });
    expect([
      active(),
      active({ conditioning4d: "union" }),
      active({ conditioning4d: "sequential" }),
    ]).toEqual(["00100", "00110", "01000"]);
    navigator.graph.destroy();
    expect(context.slicePlot.destroyed).toBe(true);
  });
});

describe("navigation graphs", () => {
  it("switches between 3D and 4D transitions", () => {
    const {
      graphSwitch,
      plots: { graph },
    } = navGraph({ data });
    const counts = graphSwitch
      .ids()
      .map((current) => (graphSwitch.set({ current }), graph.get("from").length));
    expect(counts).toEqual([12, 3, 15]);
    graphSwitch.reorder(["graph2", "graph1"]);
    graphSwitch.delete("graph1");
    expect(graphSwitch.ids().map((id) => graphSwitch.label(id))).toEqual([
      "3D and 4D transitions",
      "3D transitions",
    ]);
    expect(() => navGraph({ data: { "a:b": [1], c: [2] } })).toThrow(/another "separator"/);
  });

  it("takes its nodes from a range of a measure, worked out again on request", () => {
    const nav = plots.navGraphByRanges({
      data,
      measures: plots.measures1d(data, { most: (x) => Math.max(...x) }),
    });
    const nodes = () => nav.plots.graph.get("nodes");
    expect(nodes()).toEqual(["C:D"]);
    nav.chooser.set({ by: "value", range: [0, 4] });
    expect([nodes(), nav.plots.plot.get("xlabel")]).toEqual([["A:B"], "A"]);
    nav.set({ selected: true, which: [4] }).recompute("selected");
    expect(nodes()).toEqual(["A:B", "A:C", "B:C"]);
  });

  it.each([1, 2, 3])("takes its nodes from a selection among %i measures", (count) => {
    const measures = plots.scagnostics2d(
      data,
      ["Monotonic", "NotConvex", "Stringy"].slice(0, count),
    );
    const nav = plots.navGraphByPlots({ data, measures });
    Object.values(nav.plots).at(-1).selectKeys(["A:D", "B:D"]);
    nav.recompute("active");
    expect([nav.plots.graph.get("nodes"), nav.plots.plot.get("ylabel")]).toEqual([
      ["A:D", "B:D"],
      "D",
    ]);
  });
});
