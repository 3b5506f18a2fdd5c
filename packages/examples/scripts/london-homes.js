// The boroughs are real. Every home and substation is drawn from a seeded generator.
import { readFileSync } from "node:fs";
import { seededRandom } from "@ism/core";
import { AreaIndex, boundsOf, NearestIndex } from "@ism/geo";
import { feature } from "topojson-client";
import { csv } from "./csv.js";
import { areaFeature, geoJson } from "./geojson.js";

const HOMES = 30_000;
const NEIGHBOURHOODS = 900;
const SUBSTATIONS = 150;
const CENTRE = [-0.12, 51.51];
// Kilometres to a degree of longitude and of latitude, at London.
const KM = [69.3, 111.3];

// The middle of each range is assumed: floor area in m², and heat in kWh a year for each m².
const FLOOR_AREA = { flat: 58, terrace: 88, semi: 105, detached: 150 };
const HEAT = { C: 80, D: 115, E: 155, F: 200 };

const rounded = (degrees) => Number(degrees.toFixed(4));
const numbered = (prefix, i, digits) => prefix + String(i + 1).padStart(digits, "0");

/** From 0 at the centre to 1 at 22 km and beyond. */
function outwardness(point) {
  const [x, y] = point.map((degrees, axis) => (degrees - CENTRE[axis]) * KM[axis]);
  return Math.min(1, Math.sqrt(x * x + y * y) / 22);
}

function readBoroughs() {
  const path = new URL("../data/londonBoroughs.json", import.meta.resolve("vega-datasets"));
  const topology = JSON.parse(readFileSync(path, "utf8"));
  return feature(topology, topology.objects.boroughs).features.map(({ id, geometry }) => {
    const polygons = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
    return areaFeature({ name: id }, polygons, rounded);
  });
}

/** The example's data files, as text by name. */
export function londonHomes() {
  const random = seededRandom("london-homes");
  const between = (low, high) => low + (high - low) * random();
  const pick = (weights) => {
    const entries = Object.entries(weights);
    let left = random() * entries.reduce((sum, [, weight]) => sum + weight, 0);
    return (entries.find(([, weight]) => (left -= weight) < 0) ?? entries[0])[0];
  };

  const features = readBoroughs();
  const shapes = features.map(({ geometry }) => geometry);
  const boroughs = new AreaIndex(shapes);
  const [west, south, east, north] = boundsOf(shapes);
  const inLondon = (draw, keep = () => true) => {
    for (;;) {
      const point = draw().map(rounded);
      if (boroughs.find(...point) >= 0 && keep(point)) return point;
    }
  };

  // Homes cluster in neighbourhoods, which thin out from the centre and differ in age and income.
  const neighbourhoods = Array.from({ length: NEIGHBOURHOODS }, () => ({
    centre: inLondon(
      () => [between(west, east), between(south, north)],
      (point) => random() > 0.85 * outwardness(point),
    ),
    age: random(),
    lowIncomeShare: 0.05 + 0.5 * random() * random(),
  }));
  const near = ({ centre }) =>
    inLondon(() =>
      centre.map((degrees, axis) => degrees + (random() + random() + random() - 1.5) / KM[axis]),
    );

  const homes = Array.from({ length: HOMES }, (_, i) => {
    const neighbourhood = neighbourhoods[i % NEIGHBOURHOODS];
    const { age, lowIncomeShare } = neighbourhood;
    const [lon, lat] = near(neighbourhood);
    const out = outwardness([lon, lat]);
    const type = pick({ flat: 8 - 6 * out, terrace: 3, semi: 4 * out, detached: 2 * out * out });
    const rating = pick({ C: 6 - 4 * age, D: 4, E: 1 + 2 * age, F: age });
    const floorArea = Math.round(FLOOR_AREA[type] * between(0.7, 1.3));
    return {
      id: numbered("generated-", i, 5),
      type,
      rating,
      floorArea,
      heatKwh: 10 * Math.round((floorArea * HEAT[rating] * between(0.85, 1.15)) / 10),
      heating: pick({ gas: 8, electric: type === "flat" ? 3 : 0.5 }),
      income: random() < lowIncomeShare ? "low" : "other",
      lon,
      lat,
    };
  });

  const sites = neighbourhoods.slice(0, SUBSTATIONS).map(near);
  const [lon, lat] = [0, 1].map((axis) => Float64Array.from(sites, (site) => site[axis]));
  const nearest = new NearestIndex({ lon, lat });
  const served = new Int32Array(SUBSTATIONS);
  for (const home of homes) served[nearest.find(home.lon, home.lat)]++;
  const substations = sites.map((_, i) => ({
    name: numbered("Generated substation ", i, 3),
    spareKw: Math.round(served[i] * between(0.15, 1.2)),
    lon: lon[i],
    lat: lat[i],
  }));

  return {
    "generated-homes.csv": csv(homes),
    "generated-substations.csv": csv(substations),
    "boroughs.geojson": geoJson(features),
  };
}
