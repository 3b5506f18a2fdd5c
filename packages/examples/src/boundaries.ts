import type { MultiLineString, MultiPolygon, Position } from "geojson";
import { merge, mesh } from "topojson-client";
import type * as TopoJson from "topojson-specification";

/** The world at 1:50 million, in WGS84: enough for a basemap of countries, but not of a city. */
export interface Boundaries {
  /** All land but Antarctica. A shape that crosses the date line runs on past ±180°. */
  readonly land: MultiPolygon;
  /** The borders between countries, without coasts. */
  readonly borders: MultiLineString;
}

export const BOUNDARIES_CREDIT = "Basemap: Natural Earth";

type Country = TopoJson.Polygon | TopoJson.MultiPolygon;
type World = TopoJson.Topology<{ countries: TopoJson.GeometryCollection }>;

const ANTARCTICA = "010";

/** The source is drawn for a sphere. On a flat map, a jump from 180° to −180° would be a streak. */
function unwrap(ring: Position[], near: number): Position[] {
  let previous = near;
  return ring.map(([lon, lat]) => {
    previous = lon + 360 * Math.round((previous - lon) / 360);
    return [previous, lat];
  });
}

/** Boundaries for a basemap that needs no network. */
export async function loadBoundaries(): Promise<Boundaries> {
  const world = JSON.parse((await import("../generated/world.js")).default) as World;
  const { countries } = world.objects;
  const polygons = (countries.geometries as Country[])
    .filter(({ id }) => id !== ANTARCTICA)
    .flatMap((country) => merge(world, [country]).coordinates)
    .map((rings) => rings.map((ring) => unwrap(ring, rings[0][0][0])));
  return {
    land: { type: "MultiPolygon", coordinates: polygons },
    borders: mesh(world, countries, (a, b) => a !== b),
  };
}
