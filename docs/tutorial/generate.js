// Writes the tutorial's files again, after a build. The boroughs are real, and come from the London
// example. Every home and substation is drawn from a seeded generator.
import { writeFileSync } from "node:fs";
import { seededRandom } from "../../packages/core/dist/index.js";
import { loadExample } from "../../packages/examples/dist/index.js";
import { AreaIndex, boundsOf, pointInside } from "../../packages/geo/dist/index.js";

const BOROUGHS = ["Wandsworth", "Lambeth", "Southwark", "Lewisham", "Greenwich", "Bexley"];
const HOMES = 400;
const HEAT_KWH = { Flat: 7000, Terrace: 11_000, Semi: 14_000, Detached: 20_000 };

const random = seededRandom("tutorial");
const between = (low, high) => low + (high - low) * random();
const hundreds = (value) => (100 * Math.round(value / 100)).toLocaleString("en-GB");
const degrees = (point) => point.map((value) => value.toFixed(4));
const write = (name, lines) =>
  writeFileSync(new URL(name, import.meta.url), `${lines.join("\n")}\n`);

const { files } = await loadExample("london-homes");
const london = JSON.parse(new TextDecoder().decode(files.get("boroughs.geojson")));
const features = BOROUGHS.map((name) => london.features.find((f) => f.properties.name === name));
const shapes = features.map(({ geometry }) => geometry);
const boroughs = new AreaIndex(shapes);

function somewhereIn(borough) {
  const [west, south, east, north] = boundsOf([shapes[borough]]);
  for (;;) {
    const point = degrees([between(west, east), between(south, north)]);
    if (boroughs.find(...point.map(Number)) === borough) return point;
  }
}

function home(_, i) {
  const point = somewhereIn(i % BOROUGHS.length);
  // Homes are larger away from the centre.
  const size = 6 * Math.abs(Number(point[0]) + 0.1) + between(0, 2.5);
  const [type, usual] = Object.entries(HEAT_KWH)[Math.min(3, Math.floor(size))];
  const heat = usual * between(0.7, 1.3);
  const quote = between(6000, 9000) + 0.25 * heat;
  const heating = random() < 0.85 ? "Gas" : "Electric";
  const ref = `H${String(i + 1).padStart(3, "0")}`;
  return [ref, type, heating, `"${hundreds(heat)}"`, `"£${hundreds(quote)}"`, ...point].join();
}

const substation = (shape, i) =>
  [`S${i + 1}`, 10 * Math.round(between(6, 24)), ...degrees(pointInside(shape))].join();

write("homes.csv", [
  "Generated homes: none is a real address",
  "",
  "Ref,Type,Heating,Heat (kWh),Quote,Longitude,Latitude",
  ...Array.from({ length: HOMES }, home),
]);
write("substations.csv", [
  "Generated substations: none is real",
  "",
  "Name,Spare (kW),Longitude,Latitude",
  ...shapes.map(substation),
]);
write("boroughs.geojson", [JSON.stringify({ type: "FeatureCollection", features })]);
