import { describe, expect, it, vi } from "vitest";
import {
  categoryColours,
  histogram,
  link,
  linkingGroups,
  nearestColourName,
  scatter,
  setPlotDefaults,
} from "../src/index.js";
import { chosen, newGroup } from "./helpers.js";

const three = (states = {}) => scatter({ x: [1, 2, 3], y: [4, 6, 5], ...states });

describe("states", () => {
  it("fires one event naming what changed, and none if nothing did", () => {
    const [plot, heard] = [three(), vi.fn()];
    plot.on("change", heard);
    plot.set({ color: "red", size: 4, title: "A" }).set({ color: "#f00" });
    expect(heard.mock.calls).toEqual([[{ changed: ["color", "title"] }]]);
  });

  it.each([
    [{ size: [1, 2] }, /"size" has 2 values, but needs 3/],
    [{ size: [1, "2", 3] }, /"size" must be numbers, but at index 1/],
    [{ size: -1 }, /"size"/],
    [{ colour: "red" }, /Unknown state "colour". Did you mean "color"/],
    [{ color: "rde" }, /"color" must be a CSS colour/],
    [{ selected: "yes" }, /"selected" must be true or false/],
    [{ linkingKey: ["a", "b", "a"] }, /"a" at both index 0 and 2/],
    [{ glyph: "cirle" }, /Did you mean "circle"/],
    [{ x: [1, 2] }, /set "x" and "y" together/],
    [{ xTemp: [1] }, /"xTemp" has 1 value/],
    [{ zoomX: 0 }, /"zoomX" must be a number above zero/],
    [{ size: 1, which: [3] }, /"which" must be indices below 3/],
    [{ linkedStates: ["x"] }, /Unknown state to link "x"/],
    [{ theme: { ink: "red" } }, /Unknown option "ink"/],
  ])("refuses %j and changes nothing", (states, message) => {
    const plot = three();
    const before = plot.saveStates("all");
    expect(() => plot.set({ title: "new", ...states })).toThrow(message);
    expect(plot.saveStates("all")).toEqual(before);
  });

  it("sets a subset by indices, mask or state, and gives out copies", () => {
    const plot = three({ selected: [false, true, false] });
    plot.set({ size: [7, 8], which: [2, 0] }).set({ color: "red", which: "selected" });
    plot
      .set({ glyph: "square", which: [true, false, false] })
      .get("size")
      .fill(0);
    expect([...plot.get("size")]).toEqual([8, 4, 7]);
    expect(plot.get("color")).toEqual(["#999999", "#ff0000", "#999999"]);
    expect(plot.get("glyph")).toEqual(["square", "ccircle", "ccircle"]);
  });

  it("keeps the selection among the active points", () => {
    const plot = three({ selected: true });
    plot.set({ active: false, which: [0] }).reactivate();
    expect(chosen(plot)).toEqual([1, 2]);
  });

  it("resets point states and glyph sets when n changes", () => {
    const plot = three({ color: "red" });
    plot.set({ glyph: plot.glyphs.add("text", { text: ["a", "b", "c"] }).id });
    plot.set({ x: [1, 2], y: [1, 2] });
    expect([plot.get("color"), plot.get("glyph"), plot.glyphs.ids()]).toEqual([
      ["#999999", "#999999"],
      ["ccircle", "ccircle"],
      [],
    ]);
  });

  it("drops and counts non-finite rows, and the rest keep their keys and values", () => {
    const plot = scatter({ x: [1, NaN, 3, 4], y: [1, 2, null, 4], size: [1, 2, 3, 4] });
    expect([plot.dropped, plot.get("linkingKey"), [...plot.get("size")]]).toEqual([
      2,
      ["0", "3"],
      [1, 4],
    ]);
    expect(plot.warnings).toEqual(["Left out 2 rows with missing or infinite values."]);
    expect([...plot.set({ size: [5, 6, 7, 8] }).get("size")]).toEqual([5, 8]);
  });

  it("queues a set made in a listener, and stops listeners that never agree", () => {
    const [plot, seen] = [three(), []];
    plot.on("title", () => plot.set({ xlabel: "later" }));
    plot.on("change", ({ changed }) => seen.push([changed, plot.get("xlabel")]));
    plot.set({ title: "first" });
    expect(seen).toEqual([
      [["title"], ""],
      [["xlabel"], "later"],
    ]);
    plot.on("swapAxes", () => plot.set({ swapAxes: !plot.get("swapAxes") }));
    expect(() => plot.set({ swapAxes: true })).toThrow(/keep undoing/);
  });

  it("lists, reorders and removes bindings, and has none once destroyed", () => {
    const [plot, order] = [three({ linkingGroup: "going" }), []];
    const [a, b, c] = ["a", "b", "c"].map((name) =>
      plot.on(["title", "destroy"], () => order.push(name)),
    );
    plot.bindings.reorder([c.id, b.id]);
    plot.bindings.remove(b.id);
    plot.set({ title: "t" });
    a();
    plot.destroy();
    expect([order, plot.bindings.list(), plot.watchers.size]).toEqual([["c", "a", "c"], [], 0]);
    expect(linkingGroups().has("going")).toBe(false);
    expect(() => plot.set({ title: "u" })).toThrow(/destroyed/);
  });

  it("describes its states", () => {
    expect(three().describe().size).toMatchObject({ type: "number", dimension: "n", default: 4 });
  });
});

describe("colour", () => {
  it("takes anything that is not all colours as categories, in order of appearance", () => {
    expect(three({ color: [9, 2, 9] }).get("color")).toEqual(["#999999", "#a6cee3", "#999999"]);
    expect(three({ color: ["red", "flat", "red"] }).get("color")[0]).toBe("#999999");
  });

  it("names what kept a list of colours from being one", () => {
    expect(three({ color: ["red", "gray20", "red"] }).warnings.join()).toMatch(
      /categories.*gray20/,
    );
    expect(three({ color: ["flat", "house", "flat"] }).warnings).toEqual([]);
  });

  it("goes round the CIELUV hue circle beyond 21, the same as categories are added", () => {
    expect(categoryColours(22).slice(0, 4)).toEqual(["#68b2ed", "#cda64d", "#ef8ac9", "#1ec28b"]);
    expect(categoryColours(40).slice(0, 22)).toEqual(categoryColours(22));
    expect(() => categoryColours(2, "set1")).toThrow(/Did you mean "Set1"/);
    expect(() => categoryColours(2, ["red", "bleu"])).toThrow('"bleu" is not a CSS colour.');
    expect(categoryColours(2, ["red", ""])).toEqual(["#ff0000", ""]);
    expect(categoryColours(3, "ggplot2")).toEqual(["#f8766d", "#00ba38", "#619cff"]);
    expect(nearestColourName("#4580b5")).toBe("steelblue");
  });

  it("follows the defaults and the theme", () => {
    const before = setPlotDefaults({ theme: "dark", colorList: ["red", "blue"] });
    const plot = three({ color: ["a", "b", "a"] });
    setPlotDefaults(before);
    expect([plot.get("background"), plot.get("color")[1]]).toEqual(["#14191f", "#0000ff"]);
    expect(plot.set({ theme: "light" }).get("background")).toBe("#ffffff");
  });
});

describe("linking", () => {
  it("matches by key whatever the order, and leaves the unmatched alone", () => {
    const linkingGroup = newGroup();
    const a = three({ linkingGroup, linkingKey: ["a", "b", "c"] });
    const b = link({ linkingGroup, linkingKey: ["z", "c", "a"], selected: [true, false, false] });
    a.set({ selected: [true, true, false], color: ["red", "blue", "lime"] });
    expect([b.selectedKeys(), b.get("color")]).toEqual([
      ["z", "a"],
      ["#999999", "#00ff00", "#ff0000"],
    ]);
    b.selectKeys(["c", "unknown"]);
    expect(a.selectedKeys()).toEqual(["b", "c"]);
  });

  it("shares only states on both lists, from their next change, and does not forward", () => {
    const linkingGroup = newGroup();
    const [a, b] = [three({ linkingGroup }), three({ linkingGroup })];
    const h = histogram({ x: [1, 2, 3], linkingGroup, linkedStates: ["active"] });
    a.set({ glyph: "square", size: 9, selected: true });
    for (const plot of [a, b]) plot.set({ linkedStates: ["glyph", "selected"] });
    expect([b.get("glyph")[0], b.get("size")[0], chosen(h)]).toEqual(["ccircle", 9, []]);
    a.set({ glyph: "diamond" });
    expect(b.get("glyph")[0]).toBe("diamond");
    b.set({ active: false });
    expect(chosen(a)).toEqual([]);
  });

  it("pulls on creation, with a warning, unless told to push", () => {
    const linkingGroup = newGroup();
    const a = three({ linkingGroup, color: "red", size: 9 });
    const b = three({ linkingGroup, color: "blue" });
    expect([b.get("color")[0], b.warnings[0]]).toEqual([
      "#ff0000",
      expect.stringMatching(/"color" came from/),
    ]);
    const c = three({ linkingGroup, color: "blue", sync: "push" });
    expect([a.get("color")[0], c.get("size")[0]]).toEqual(["#0000ff", 9]);
    three({ linkingGroup, sync: "push" });
    expect([a.get("color")[0], a.get("size")[0]]).toEqual(["#999999", 4]);
  });

  it("needs sync to join a group that has members", () => {
    const linkingGroup = newGroup();
    const [a, b, c] = [three({ linkingGroup, color: "red" }), three(), three({ color: "blue" })];
    expect(() => b.set({ linkingGroup })).toThrow(/sync: "pull"/);
    expect(b.set({ linkingGroup, sync: "pull" }).get("color")[0]).toBe("#ff0000");
    c.set({ linkingGroup, sync: "push" });
    expect([a.get("color")[0], linkingGroups().get(linkingGroup)]).toEqual(["#0000ff", 3]);
    expect(() => a.set({ linkingKey: [2, 1, 0] })).toThrow(/sync/);
  });

  it("stops sharing the selection with a display that leaves", () => {
    const linkingGroup = newGroup();
    const [a, b] = [three({ linkingGroup }), three({ linkingGroup })];
    b.set({ linkingGroup: "none" });
    a.brush({});
    expect([chosen(a), chosen(b)]).toEqual([[0, 1, 2], []]);
  });
});

describe("saving", () => {
  it("restores through JSON, by key", () => {
    const a = three({
      linkingKey: ["a", "b", "c"],
      color: ["red", "blue", "lime"],
      selected: [true, false, false],
    });
    const b = three({ linkingKey: ["c", "a", "new"] });
    b.restoreStates(JSON.stringify(a.saveStates()));
    expect([b.get("color"), chosen(b)]).toEqual([["#00ff00", "#ff0000", "#999999"], [1]]);
    expect(b.warnings).toEqual(['No point here has the saved key "b".']);
    expect(() => three().restoreStates(a.saveStates())).toThrow(/None of the saved keys/);
    expect(() => b.restoreStates('{"color": [')).toThrow(/not JSON/);
  });

  it("copies all but positions and the view, unless asked", () => {
    const a = three({ x: [7, 8, 9], size: 2, title: "T", xlabel: "X", swapAxes: true });
    const b = three();
    b.copyStatesFrom(a);
    expect(["x", "size", "title", "xlabel", "swapAxes"].map((name) => b.get(name)[0])).toEqual([
      1,
      2,
      "T",
      undefined,
      undefined,
    ]);
    b.restoreStates(JSON.stringify(a.saveStates("all")), { states: Object.keys(a.describe()) });
    expect(b.toSVG()).toBe(a.toSVG());
  });
});
