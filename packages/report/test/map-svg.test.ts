import { expect, it } from "vitest";
import { mapSvg } from "../src/index.js";

const square = (x, y) => ({
  type: "Polygon",
  coordinates: [
    [
      [x, y],
      [x + 1, y],
      [x + 1, y + 1],
      [x, y + 1],
      [x, y],
    ],
  ],
});
const years = (count) =>
  Array.from({ length: count }, (_, i) => ({ label: 2026 + i, year: 2026 + i }));

/** Entities are [lon, lat, area], and events [row, step, cost]. */
function runOf({
  entities = [
    [0.5, 50.5, 0],
    [1.5, 50.5, 1],
    [9, 9, -1],
  ],
  events = [
    [0, 0, 1000],
    [0, 1, 2000],
    [1, 1, 1500],
  ],
  ...model
} = {}) {
  const field = (list, index, Type = Float64Array) => Type.from(list, (item) => item[index]);
  return {
    model: {
      title: "Trial",
      file: { definition: { credits: ["Data: invented"], display: { cost: { unit: "£" } } } },
      steps: years(2),
      outcomes: ["cost"],
      entities: {
        count: entities.length,
        points: { lon: field(entities, 0), lat: field(entities, 1) },
        area: field(entities, 2, Int32Array),
      },
      areas: {
        names: ["West", "<b>A&B</b>", "Empty"],
        geometries: [0, 1, 2].map((x) => square(x, 50)),
      },
      ...model,
    },
    events: {
      count: events.length,
      row: field(events, 0),
      step: field(events, 1),
      outcomes: new Map([["cost", field(events, 2)]]),
    },
  };
}

const words = (svg) =>
  Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), (match) => match[1]).join(" ");
const boxes = (svg) =>
  Array.from(
    svg
      .split('class="boxes"')[1]
      .split('class="glyphs"')[0]
      .matchAll(/<title>(.*)<\/title>\n<path d="M([\d.]+) ([\d.]+)h([\d.]+)v([\d.]+)/g),
    ([, title, x, y, width, height]) => ({ title, x: +x, y: +y, width: +width, height: +height }),
  );

it("gives each area with entities a glyph, and the figure a title, units and credits", () => {
  const svg = mapSvg(runOf());
  expect(boxes(svg).map(({ title }) => title)).toEqual([
    "West: £3k",
    "&lt;b&gt;A&amp;B&lt;/b&gt;: £1.5k",
  ]);
  for (const text of [
    "Trial",
    "3 interventions, 2026 to 2027. Cost in all: £4.5k.",
    "Cost each year (£)",
    "Nothing modelled",
    "Data: invented",
  ]) {
    expect(words(svg)).toContain(text);
  }
});

it.each([
  [{ events: [] }, "No interventions took place"],
  [{ events: [[2, 0, 5]] }, "Not shown: 1 intervention in no mapped area."],
  [{ events: [[0, 0, 5]], steps: years(1) }, "1 intervention, 2026."],
  [
    {
      events: [
        [0, 0, -40],
        [1, 0, NaN],
      ],
    },
    "−£40",
  ],
  [
    {
      events: [
        [0, 0, 900],
        [1, 0, 1],
      ],
    },
    "scaled to its own peak",
  ],
  [{ outcomes: [] }, "Interventions each year"],
  [{ steps: years(50) }, "Cost, running total (£)"],
  [{ steps: ["2026-01", "2026-02"].map((label) => ({ label, year: 2026 })) }, "Cost each month"],
  [{ steps: ["Pilot", "Rollout"].map((label) => ({ label, year: null })) }, "Pilot Rollout"],
])("describes %j", (change, text) => {
  const svg = mapSvg(runOf(change));
  expect(words(svg)).toContain(text);
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
});

it("uses cells when there are no areas, even for one point or across the date line", () => {
  const cells = (entities) => boxes(mapSvg(runOf({ entities, areas: null, events: [[0, 0, 7]] })));
  expect(cells([[3, 4]]).map(({ title }) => title)).toEqual(["4°N 3°E: £7"]);
  const [west, east] = cells([
    [179, -17],
    [-179, -17],
  ]);
  expect(west.x).toBeLessThan(east.x);
});

it("gives nothing when nothing has a location", () => {
  expect(mapSvg(runOf({ areas: null, entities: [[NaN, NaN]], events: [] }))).toBeNull();
});

it("refuses an unknown outcome", () => {
  expect(() => mapSvg(runOf(), { outcome: "cots" })).toThrow('Did you mean "cost"?');
});

it("keeps 400 crowded glyphs off each other", () => {
  const corners = Array.from({ length: 400 }, (_, i) =>
    [i % 20, Math.floor(i / 20)].map((v) => (i % 3 ? v : v / 20)),
  );
  const areas = {
    names: corners.map((_, i) => String(i)),
    geometries: corners.map(([x, y]) => square(x, y)),
  };
  const all = boxes(mapSvg(runOf({ areas, entities: corners.map(([x, y], i) => [x, y, i]) })));
  const clash = (a, b) =>
    a !== b && Math.abs(a.x - b.x) < a.width && Math.abs(a.y - b.y) < a.height;
  expect(all).toHaveLength(400);
  expect(all.filter((a) => all.some((b) => clash(a, b)))).toEqual([]);
});
