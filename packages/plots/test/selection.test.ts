import { seededRandom } from "@ism/core";
import { pointGlyphSize } from "@ism/glyphmap";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { histogram, link, scatter } from "../src/index.js";
import { wilkinsonTicks } from "../src/view/ticks.js";
import { chosen, click, drag, newGroup, normals, rounded } from "./helpers.js";

const line = (states = {}) => scatter({ x: [0, 1, 2, 3, 4], y: [0, 1, 2, 3, 4], ...states });
const along = (plot, ...places) => places.map((v) => plot.toScreen(v, v));

describe("gestures", () => {
  it("clicks, shift-clicks and clears", () => {
    const plot = line();
    click(plot, plot.toScreen(1, 1));
    click(plot, plot.toScreen(3, 3), { shift: true });
    expect(chosen(plot)).toEqual([1, 3]);
    click(plot, plot.toScreen(1, 1), { shift: true });
    expect(chosen(plot)).toEqual([3]);
    click(plot, plot.toScreen(1, 3));
    expect(chosen(plot)).toEqual([]);
  });

  it("sweeps from the selection at the press, so shrinking undoes", () => {
    const plot = line({ selected: [0, 0, 0, 0, 1] });
    drag(plot, along(plot, 0.5, 4.2, 2.5), { shift: true });
    expect(chosen(plot)).toEqual([1, 2, 4]);
    plot.set({ selectionLogic: "invert" }).sweep({ x: [1.5, 3.5] }, { add: true });
    expect(chosen(plot)).toEqual([1, 3, 4]);
    plot.set({ selectionLogic: "select", selectBy: "lasso" });
    drag(
      plot,
      [
        [-0.3, -0.3],
        [3, 0],
        [0, 3],
      ].map(([x, y]) => plot.toScreen(x, y)),
    );
    expect(chosen(plot)).toEqual([0, 1]);
  });

  it("brushes over a base that comes back, and that Shift and outside changes alter", () => {
    const plot = line({ selected: [1, 0, 0, 0, 0] });
    const over = (v, options) => plot.brush({ x: [v - 0.2, v + 0.2] }, options);
    over(1);
    over(2);
    expect(chosen(plot)).toEqual([0, 2]);
    over(3, { keep: true });
    over(4);
    expect(chosen(plot.set({ selectBy: "sweeping" }))).toEqual([0, 2, 3]);
    over(4);
    plot.set({ selected: [0, 1, 0, 0, 0], selectionLogic: "invert" });
    for (const v of [2, 2.05, 3, 2]) over(v, { keep: true });
    expect(chosen(plot.set({ selectBy: "sweeping" }))).toEqual([1, 3]);
  });

  it("redoes the brush when the view moves, and resizes it by its handle", () => {
    const plot = line();
    plot.brush({ x: [0.8, 1.2] });
    plot.set({ panX: plot.get("panX") + 1 });
    expect(chosen(plot)).toEqual([2]);
    const { right, bottom } = plot.brushBox;
    drag(plot, [
      [right, bottom],
      [right + 100, bottom],
    ]);
    expect(chosen(plot)).toEqual([2, 3]);
    plot.resize({ width: 200, height: 150 });
    expect(chosen(plot)).toEqual([2, 3]);
  });

  it("holds the brush, and linked counts, against testing every point", () => {
    const unit = fc.double({ min: -3, max: 3, noNaN: true });
    const step = fc.tuple(
      unit,
      unit,
      unit,
      unit,
      fc.constantFrom("none", "none", "keep", "zoom", "hide"),
    );
    const logics = fc.constantFrom("select", "deselect", "invert");
    fc.assert(
      fc.property(
        fc.nat(),
        logics,
        fc.boolean(),
        fc.array(step, { minLength: 1, maxLength: 6 }),
        (seed, logic, swapAxes, steps) => {
          const [normal, random, linkingGroup] = [
            normals(seed),
            seededRandom(seed + 1),
            newGroup(),
          ];
          const [x, y, z] = [0, 1, 2].map(() => Array.from({ length: 700 }, normal));
          const size = x.map(() => (seed % 2 ? 4 : 20 * random()));
          const glyph = x.map(() => (seed % 3 || random() < 0.5 ? "circle" : "square"));
          let base = x.map(() => +(seed % 4 === 0 && random() < 0.3));
          const color = z.map((v) => v > 0);
          const plot = scatter({
            x,
            y,
            size,
            glyph,
            color,
            selected: base,
            linkingGroup,
            swapAxes,
            selectionLogic: logic,
          });
          const bars = histogram({ x: z, linkingGroup });
          const reversed = link({ linkingGroup, linkingKey: [...x.keys()].reverse() });
          let [shown, under] = [base, x.map(() => false)];
          for (const [a, b, c, d, action] of steps) {
            if (action === "zoom") plot.zoom(1.3);
            if (action === "hide")
              plot.set({ selectBy: "sweeping" }).set({ active: x.map(() => random() < 0.8) });
            const active = plot.get("active");
            const [{ box }, old] = [plot.viewport(), plot.brushBox];
            const hits = (brush) =>
              x.map((_, i) => {
                const [left, right] = [
                  Math.max(brush.left, box.left),
                  Math.min(brush.right, box.right),
                ];
                const [top, bottom] = [
                  Math.max(brush.top, box.top),
                  Math.min(brush.bottom, box.bottom),
                ];
                const [px, py] = plot.toScreen(x[i], y[i]);
                const gaps = [
                  Math.max(left - px, px - right, 0),
                  Math.max(top - py, py - bottom, 0),
                ];
                const gap = glyph[i] === "circle" ? Math.hypot(...gaps) : Math.max(...gaps);
                return (
                  !!active[i] &&
                  left <= right &&
                  top <= bottom &&
                  gap <= pointGlyphSize(glyph[i], size[i]).width / 2
                );
              });
            if (action === "hide") [base, under] = [[...plot.get("selected")], x.map(() => false)];
            if (action === "zoom" && plot.get("selectBy") === "brushing") under = hits(old);
            const keep = action === "keep";
            if (keep) base = [...plot.get("selected")];
            shown = [...plot.get("selected")];
            plot.brush(
              { x: [Math.min(a, b), Math.max(a, b)], y: [Math.min(c, d), Math.max(c, d)] },
              { keep },
            );
            const now = hits(plot.brushBox);
            const applied = (was) => (logic === "invert" ? 1 - was : +(logic === "select"));
            shown = base.map((was, i) => (!now[i] ? was : under[i] ? shown[i] : applied(was)));
            if (keep) base = shown;
            under = now;
            expect([...plot.get("selected")].join("")).toBe(shown.join(""));
            expect([...reversed.get("selected")].reverse().join("")).toBe(shown.join(""));
            const bins = bars.bins();
            const inBin = (bin) => shown.filter((on, i) => on && bars.binOf(i) === bin).length;
            expect(bins.map((bin) => bin.selected)).toEqual(bins.map((_, bin) => inBin(bin)));
          }
          for (const member of [plot, bars, reversed]) member.destroy();
        },
      ),
      { seed: 9, numRuns: 40 },
    );
  });
});

describe("moving points", () => {
  const moved = (how, states, options) => {
    const plot = scatter({ x: [0, 1, 10, 4], y: [3, 0, 9, 1], selected: true, ...states });
    plot.move(how, options);
    return [rounded(plot.positions().x), rounded(plot.positions().y)];
  };

  it("aligns, distributes and grids in screen directions", () => {
    expect(moved("halign")[1]).toEqual([4.5, 4.5, 4.5, 4.5]);
    expect(moved("halign", { swapAxes: true })[0]).toEqual([5, 5, 5, 5]);
    expect(moved("vdist")[1]).toEqual([6, 0, 9, 3]);
    expect(moved("grid")).toEqual([
      [0, 0, 10, 10],
      [9, 0, 9, 0],
    ]);
    expect(moved("hdist", { x: [2, 2, 2, 2] })[0]).toEqual(
      rounded([1.8, 1.8 + 0.4 / 3, 2.2 - 0.4 / 3, 2.2]),
    );
  });

  it("jitters within a fifth of the least gap, the same for a seed", () => {
    const [x] = moved("jitter", {}, { seed: 3 });
    expect(x).toEqual(moved("jitter", {}, { seed: 3 })[0]);
    expect(x.every((v, i) => v !== [0, 1, 10, 4][i] && Math.abs(v - [0, 1, 10, 4][i]) <= 0.2)).toBe(
      true,
    );
  });

  it("drags with Ctrl without touching x, until reset or x is set", () => {
    const plot = line();
    drag(plot, [plot.toScreen(1, 1), plot.toScreen(1.5, 3)], { ctrl: true });
    expect([rounded(plot.get("xTemp")), plot.get("x")[1]]).toEqual([[0, 1.5, 2, 3, 4], 1]);
    plot.move("reset", { which: "all" });
    expect(plot.get("xTemp")).toHaveLength(0);
    expect(
      plot
        .set({ yTemp: [1, 1, 1, 1, 1] })
        .set({ y: [1, 2, 3, 4, 5] })
        .get("yTemp"),
    ).toHaveLength(0);
  });
});

describe("the view", () => {
  it("starts with a tenth to spare, zooms about the pointer and pans", () => {
    const plot = line();
    expect(rounded([plot.get("deltaX"), ...plot.shown.x])).toEqual([4, -0.4, 4.4]);
    const at = plot.toScreen(1, 3);
    plot.wheel({ at, ctrl: true }, 1);
    expect(rounded([plot.get("zoomX") / plot.get("zoomY"), ...plot.toData(...at)])).toEqual([
      1.1, 1, 3,
    ]);
    drag(plot, [at, [at[0] + 30, at[1] + 40]], { panning: true, shift: true });
    expect(rounded(plot.toData(at[0], at[1] + 40))).toEqual([1, 3]);
    plot.aspect = 2;
    expect(plot.aspect).toBeCloseTo(2);
    plot.set({ selected: [0, 1, 1, 0, 0] }).scaleTo("selected");
    expect(rounded(plot.shown.y)).toEqual([0.9, 2.1]);
  });

  it("finds round ticks at any magnitude", () => {
    expect(wilkinsonTicks(8.1, 14.1, 4)).toEqual([8, 10, 12, 14]);
    expect(wilkinsonTicks(0, 100, 5)).toEqual([0, 25, 50, 75, 100]);
    expect(wilkinsonTicks(-3e-9, 3e-9, 3)).toEqual([-3e-9, 0, 3e-9]);
  });
});

describe("histograms", () => {
  const bars = (states = {}) =>
    histogram({
      x: [0, 0.5, 1, 1.5, 1.9, 3],
      origin: 0,
      binwidth: 1,
      color: ["red", "blue", "red", "blue", "blue", "red"],
      ...states,
    });

  it("bins [x0, x1), counts only active points and answers queries", () => {
    const plot = bars({ active: [1, 1, 1, 1, 1, 0], selected: [0, 0, 0, 1, 0, 0] });
    expect(plot.bins().map(({ count, density }) => [count, density])).toEqual([
      [2, 0.4],
      [3, 0.6],
      [0, 0],
      [0, 0],
    ]);
    expect([plot.breaks(), plot.binOf(2)]).toEqual([[0, 1, 2, 3, 4], 1]);
    expect(plot.pointsIn(1)).toEqual({
      all: [2, 3, 4],
      selected: [3],
      byColor: { "#ff0000": [2], "#0000ff": [3, 4] },
    });
    expect(histogram({ x: [-9, -7], binwidth: 1 }).bounds().x).toEqual([-9, -6]);
    expect(() => plot.set({ binwidth: 1e-9 })).toThrow(/Make it wider/);
  });

  it("selects stacked pieces or whole bars", () => {
    const plot = bars();
    click(plot, plot.toScreen(1.5, 2));
    expect(chosen(plot)).toEqual([3, 4]);
    click(plot, plot.toScreen(1.5, 2.5));
    expect(chosen(plot)).toEqual([2]);
    plot.set({ colorStackingOrder: ["selected", "blue"] }).sweep({ x: [0.2, 1.5], y: [0, 0.5] });
    expect(chosen(plot)).toEqual([1, 3, 4]);
    plot.set({ showStackedColors: false }).sweep({ x: [0.2, 0.3], y: [0, 0.5] });
    expect(chosen(plot)).toEqual([0, 1]);
  });

  it("drags the origin and width by their handles", () => {
    const plot = bars({ showBinHandle: true });
    const y = plot.shown.y[0] + 0.04 * (plot.shown.y[1] - plot.shown.y[0]);
    drag(plot, [plot.toScreen(1, y), plot.toScreen(-3, y), plot.toScreen(2, y)]);
    drag(plot, [plot.toScreen(0, y), plot.toScreen(0.25, y)]);
    expect(rounded([plot.get("origin"), plot.get("binwidth")])).toEqual([0.25, 2]);
  });

  it("puts a decimal that is on an edge in the bin that starts there", () => {
    const plot = histogram({ x: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7], origin: 0, binwidth: 0.1 });
    expect(plot.bins().map((bin) => bin.count)).toEqual([1, 1, 1, 1, 1, 1, 1]);
  });

  it("gives each category a bar", () => {
    const plot = histogram({ x: ["b10", "b2", null, "b10"], showScales: true });
    expect([plot.get("levels"), plot.bins().map((bin) => bin.count), plot.dropped]).toEqual([
      ["b2", "b10"],
      [1, 2],
      1,
    ]);
    expect(() => plot.set({ yshows: "density" })).toThrow(/no density/);
    expect(() => histogram({ x: [1, "n/a"] })).toThrow(/all numbers or all text/);
  });
});

it.each([[[0, 1, 2]], [[1, 2, 9]], [[2, 1, 0]], [[-1, 1, 2.5]]])(
  "links the keys %j as it does their text",
  (keys) => {
    const linkingGroup = newGroup();
    const numbered = link({ linkingGroup, linkingKey: keys });
    const texts = link({ linkingGroup, linkingKey: keys.map(String).toReversed() });
    numbered.selectKeys([keys[0], 1]);
    expect(numbered.get("linkingKey")).toEqual(keys.map(String));
    expect(texts.selectedKeys().toReversed()).toEqual(numbered.selectedKeys());
    expect(numbered.selectedKeys()).toContain(String(keys[0]));
  },
);
