import { boundsOf, centroid, mercatorX, mercatorY } from "@ism/geo";
import { describe, expect, test } from "vitest";
import { gridCartogram } from "../src/index.js";
import { contiguous } from "./atlas.js";
import { area, collection, signedArea, square } from "./shapes.js";

const states = contiguous("states");
const byName = ({ features }, name) => features.find((f) => f.properties.name === name);

describe.each(["rect", "hex"])("the states on a %s grid", (gridType) => {
  const made = () => gridCartogram(states, { id: "name", gridType });

  test("keep their order, ids and properties, each in a cell of its own", async () => {
    const before = structuredClone(states);
    const { features } = await made();
    expect(features).toMatchObject(states.map(({ id, properties }) => ({ id, properties })));
    expect(new Set(features.map(({ geometry }) => String(geometry.coordinates))).size).toBe(49);
    expect(states).toEqual(before);
  });

  test("have north up, over about the same extent", async () => {
    const cells = await made();
    const [maine, texas] = ["Maine", "Texas"].map((n) => centroid(byName(cells, n).geometry));
    expect(maine[0]).toBeGreaterThan(texas[0] + 15);
    expect(maine[1]).toBeGreaterThan(texas[1] + 8);
    const extent = boundsOf(cells.features.map((f) => f.geometry));
    const original = boundsOf(states.map((f) => f.geometry));
    extent.forEach((side, k) => expect(Math.abs(side - original[k])).toBeLessThan(7));
    expect(cells.meta.quality.neighboursKept).toBeGreaterThan(0.5);
  });

  test("are regular on a web map, closed and anticlockwise", async () => {
    const rings = (await made()).features.map((f) => f.geometry.coordinates[0]);
    const sides = rings.flatMap((ring) =>
      ring
        .slice(1)
        .map(([lon, lat], k) =>
          Math.hypot(
            mercatorX(lon) - mercatorX(ring[k][0]),
            mercatorY(lat) - mercatorY(ring[k][1]),
          ),
        ),
    );
    expect(Math.max(...sides) / Math.min(...sides)).toBeCloseTo(1, 6);
    for (const ring of rings) {
      expect(ring.at(-1)).toEqual(ring[0]);
      expect(signedArea(ring)).toBeGreaterThan(0);
    }
  });
});

test("areas on both sides of the date line stay side by side", async () => {
  const areas = [area("w", square(178, -18, 1)), area("e", square(-179, -18, 1))];
  const [west, east] = (await gridCartogram(collection(areas))).features;
  expect(west.properties.gridX).toBeLessThan(east.properties.gridX);
  expect(centroid(west.geometry)[0]).toBeGreaterThan(178);
  expect(centroid(east.geometry)[0]).toBeLessThan(-178);
});

test("one area gets a cell of about its own size, and one point a small one", async () => {
  const [cell] = (await gridCartogram([area("a", square(10, 0, 1))])).features;
  boundsOf([cell.geometry]).forEach((side, k) => expect(side).toBeCloseTo([10, 0, 11, 1][k], 3));
  const [dot] = (await gridCartogram([area("a", { type: "Point", coordinates: [3, 0] })])).features;
  expect(signedArea(dot.geometry.coordinates[0])).toBeCloseTo(1e-4, 8);
});

test("padding leaves a gap, and a mask in WGS84 empties the cells outside it", async () => {
  const size = async (options) =>
    signedArea((await gridCartogram(states, options)).features[0].geometry.coordinates[0]);
  expect((await size({ padding: 0.5 })) / (await size({}))).toBeCloseTo(0.25, 2);
  const { features, meta } = await gridCartogram(states, { mask: square(-100, 0, 70) });
  expect(meta.spacers.length).toBeGreaterThan(0);
  expect(boundsOf(features.map((f) => f.geometry))[0]).toBeGreaterThan(-105);
});

test("bad input is refused by name", async () => {
  const a = area("a", square(0, 0, 1));
  const refuses = (areas, message, id = "code") =>
    expect(gridCartogram(areas, { id })).rejects.toThrow(message);
  await refuses([], "There are no features");
  await refuses({ type: "Topology" }, "Give a GeoJSON FeatureCollection");
  await refuses([a], 'Unknown property "cod". Did you mean "code"?', "cod");
  await refuses([a, a], 'Areas 0 and 1 (counting from 0) both have the id "a"');
  await refuses([a, area(null, square(1, 0, 1))], 'Area 1 (counting from 0) has no "code"');
  await refuses([a, area("b", null)], 'Area "b" has no geometry');
  await refuses([a, area("b", square(NaN, 0, 1))], 'Area "b" has the position [NaN, 0]');
  await refuses([area("b", square(451000, 206000, 2))], /Area "b" lies at .* WGS84/);
  await expect(gridCartogram(states, { rows: 4, cols: 4 })).rejects.toThrow("only 16 cells");
});
