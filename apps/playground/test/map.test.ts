import { colourClasses } from "@ism/glyphmap";
import { limitHistory, loadScenario, parseScenario } from "@ism/scenario";
import { describe, expect, test } from "vitest";
import { tilesFrom, withPolicy } from "../content-policy.js";
import { classesFor, mostFirst } from "../src/map/classes.js";
import { fillsAt, howFull } from "../src/map/limits/fullness.js";
import { placeLimit } from "../src/map/limits/place.js";
import { wards } from "./wards.js";

test("a legend runs from the most to the least, with zero between the signs", () => {
  const { items } = classesFor(colourClasses([-5, 5]), { empty: "grey", least: 0, most: 1 });
  expect(mostFirst(items).map(({ label }) => label)).toEqual(["Above 0", "None", "Below 0"]);
});

describe("limits", () => {
  const files = {
    "homes.csv":
      "ward,street,lon,lat\nW1,High,-1.25,51.74\nW1,Low,-1.25,51.741\nW2,High,-1.25,51.76\n",
    "wards.geojson": wards,
    "poles.csv": "name,lon,lat\nPole,-1.25,51.75\n",
  };
  async function placed(limit) {
    const file = parseScenario(
      JSON.stringify({
        version: 1,
        entities: { file: "homes.csv" },
        areas: { file: "wards.geojson", id: "code", name: "name" },
        time: { start: 2026, end: 2027 },
        limits: { crews: { amount: 1, renews: true, ...limit } },
        interventions: [{ name: "fit", uses: { crews: 1 } }],
      }),
    );
    const model = await loadScenario(file, { read: (name) => Buffer.from(files[name]) });
    return placeLimit(model, "crews", limitHistory(model).get("crews"));
  }

  test.each([
    [{ by: "area" }, "areas", ["South", "North"]],
    [{ by: "ward" }, "areas", ["South", "North"]],
    [{ by: "street" }, "entities", ["High", "Low"]],
    [{ file: "poles.csv", id: "name", nearest: true }, "pots", ["Pole"]],
    [{}, undefined, ["crews"]],
  ])("%j is shown on the %s", async (limit, on, names) => {
    const { places, potNames } = await placed(limit);
    expect([places?.on, potNames]).toEqual([on, names]);
  });

  test("a budget is as full as it is in that step, not at its peak", async () => {
    const limit = await placed({ by: "area" });
    expect([0, 1].map((step) => fillsAt(limit, step).map(howFull))).toEqual([
      ["100% full", "100% full"],
      ["100% full", "0% full"],
    ]);
  });

  test.each([
    [0.999, 1, "99% full"],
    [0.7 + 0.1, 0.8, "100% full"],
    [0, 0, "Holds nothing"],
    [0, NaN, "No amount"],
  ])("%d of %d is %s", (used, amount, words) => expect(howFull({ used, amount })).toBe(words));
});

describe("the tile server", () => {
  const POLICY = "<!-- content security policy -->";
  const page = `${POLICY}<!-- map tiles -->`;
  const own = { VITE_TILE_URL: "http://localhost:9/{z}/{x}/{y}?a&b", VITE_TILE_CREDIT: 'By "us"' };

  test("is the one other origin that the policy allows, and only on a page that has the option", () => {
    const html = withPolicy(page, tilesFrom(own));
    expect(html).toContain("connect-src 'self' http://localhost:9;");
    expect(html).toContain('{y}?a&amp;b" data-credit="By &quot;us&quot;"');
    expect(withPolicy(POLICY, tilesFrom(own))).not.toContain("localhost");
    expect(withPolicy(page, tilesFrom({ VITE_TILE_URL: "none" }))).not.toMatch(/https?:|tiles/);
  });

  test("needs one host, a place for each number, and a credit", () => {
    for (const url of [
      "http://{s}.localhost/{z}/{x}/{y}",
      "http://localhost/tiles",
      "/{z}/{x}/{y}",
    ])
      expect(() => tilesFrom({ ...own, VITE_TILE_URL: url })).toThrow("VITE_TILE_URL must");
    expect(() => tilesFrom({ ...own, VITE_TILE_CREDIT: "" })).toThrow("VITE_TILE_CREDIT");
  });
});
