import { loadExample } from "@ism/examples";
import { containingAreas, nearestPoints } from "@ism/geo";
import type { Points } from "@ism/geo";
import { readDataset } from "@ism/io";
import type { FeatureCollection, MultiPolygon } from "geojson";

export const credit =
  "Homes and substations are generated, and costs are assumed. Boroughs: London Datastore (Open " +
  "Government Licence v3.0). Contains National Statistics and Ordnance Survey data © Crown " +
  "copyright and database right 2015.";

type Place = { lon: number; lat: number };
type Substation = Place & { name: string; spareKw: number };
type HomeRow = Place &
  Record<"id" | "type" | "rating" | "heating" | "income", string> &
  Record<"floorArea" | "heatKwh", number>;

export const { files } = await loadExample("london-homes");

const rowsOf = async <Row>(name: string) =>
  (await readDataset(files.get(name)!, { name })).table.toRows() as Row[];

const pointsOf = (places: readonly Place[]): Points => ({
  lon: Float64Array.from(places, ({ lon }) => lon),
  lat: Float64Array.from(places, ({ lat }) => lat),
});

export const boroughs: FeatureCollection<MultiPolygon, { name: string; homes: number }> =
  JSON.parse(new TextDecoder().decode(files.get("boroughs.geojson")));

export const substations = await rowsOf<Substation>("generated-substations.csv");
export const substationPoints = pointsOf(substations);

const rows = await rowsOf<HomeRow>("generated-homes.csv");
export const homePoints = pointsOf(rows);
const nearest = nearestPoints(homePoints, substationPoints);
const inside = containingAreas(
  homePoints,
  boroughs.features.map(({ geometry }) => geometry),
);

boroughs.features.forEach(({ properties }, borough) => {
  properties.homes = inside.filter((each) => each === borough).length;
});

/** With what insulating each would cost, in pounds, and save, in tonnes of carbon dioxide a year. */
export const homes = rows.map((home, row) => ({
  ...home,
  borough: boroughs.features[inside[row]].properties.name,
  substation: substations[nearest[row]].name,
  cost: 2000 + 55 * home.floorArea,
  carbon: 0.3 * home.heatKwh * (home.heating === "gas" ? 0.00021 : 0.00012),
}));

export type Home = (typeof homes)[number];

/** Few enough for a slider to feel immediate, and from every neighbourhood. */
export const someHomes = homes.slice(0, 3000);
