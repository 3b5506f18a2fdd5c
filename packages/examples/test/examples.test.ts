import { expect, test } from "vitest";
import { loadBoundaries } from "../src/boundaries.js";
import { examples, loadExample } from "../src/index.js";

const text = (bytes) => new TextDecoder().decode(bytes);

test.each(examples)("$id has the files and the title that it lists", async (example) => {
  const { scenario, files } = await loadExample(example.id);
  expect([...files.keys()]).toEqual(example.files);
  for (const bytes of files.values()) expect(bytes.length).toBeGreaterThan(100);
  expect(text(files.get(scenario))).toContain(`name: ${example.title}\n`);
});

test("an unknown example is refused with the nearest name", async () => {
  await expect(loadExample("europe")).rejects.toThrow('Did you mean "european-towns"?');
});

test("every country has a shape, and all of it is in Europe", async () => {
  const { files } = await loadExample();
  const { features } = JSON.parse(text(files.get("countries.geojson")));
  expect(features).toHaveLength(49);
  for (const { properties, geometry } of features) {
    const positions = geometry.coordinates.flat(2);
    expect(positions.length, properties.name).toBeGreaterThan(3);
    expect(positions.filter(([lon, lat]) => lon < -25 || lat < 34 || lat > 72)).toEqual([]);
  }
});

test("no line of the basemap jumps across the map at the date line", async () => {
  const { land, borders } = await loadBoundaries();
  const lines = [...land.coordinates.flat(), ...borders.coordinates];
  const jumps = lines.filter((line) =>
    line.some(([x], i) => i && Math.abs(x - line[i - 1][0]) > 90),
  );
  expect(lines.length).toBeGreaterThan(1000);
  expect(jumps).toEqual([]);
});
