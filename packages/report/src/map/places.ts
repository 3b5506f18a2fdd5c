import { clamp } from "@ism/core";
import { pointInside, type Points } from "@ism/geo";
import { longitudeNear, middleMeridian, type Centre, type GlyphMapOptions } from "@ism/glyphmap";
import type { Population } from "@ism/scenario";

/** The places that get a glyph: the areas that have entities, or cells of a grid. */
export interface Places {
  readonly list: readonly (Centre & { readonly name: string; readonly area?: number })[];
  /** For each entity, an index into the list, or -1. */
  readonly ofEntity: Int32Array;
  /** Where the entities are, when that says more than the places do. */
  readonly focus?: Centre[];
  /** Degrees, if the places are cells. */
  readonly cell?: { readonly width: number; readonly height: number };
}

/** More glyphs than this would be too small to read on a page. */
const MOST_AREAS = 600;
const MOST_NAMED = 60;
const SAMPLE = 20_000;

type Located = Centre & { readonly row: number };

const sortedBy = (points: readonly Centre[], axis: "x" | "y") =>
  Float64Array.from(points, (point) => point[axis]).sort();

/** An even sample of the located rows that `keep` allows, with no jump at the date line. */
function sampleOf({ lon, lat }: Points, keep: (row: number) => boolean) {
  const rows: number[] = [];
  for (let row = 0; row < lon.length; row++) {
    if (Number.isFinite(lon[row] + lat[row]) && keep(row)) rows.push(row);
  }
  const stride = Math.ceil(rows.length / SAMPLE);
  const points = rows
    .filter((_, i) => i % stride === 0)
    .map((row) => ({ row, x: lon[row], y: lat[row] }));
  const meridian = middleMeridian(points);
  const sample: Located[] = points.map((point) => ({
    ...point,
    x: longitudeNear(point.x, meridian),
  }));
  return { rows, meridian, sample };
}

/** Tells the main body of points from stragglers, such as an overseas town or a wrong geocode. */
function mainBody(sample: readonly Centre[]): (point: Centre) => boolean {
  const [[west, east], [south, north]] = (["x", "y"] as const).map((axis) => {
    const sorted = sortedBy(sample, axis);
    const tail = Math.floor(sorted.length * 0.005);
    return [sorted[tail], sorted[sorted.length - 1 - tail]];
  });
  const reach = 0.25 * Math.max(east - west, north - south);
  return ({ x, y }) =>
    x >= west - reach && x <= east + reach && y >= south - reach && y <= north + reach;
}

function areaPlaces({ entities: { area, points }, areas }: Population): Places | null {
  if (!areas || !area) return null;
  const used = [...new Set(area)].filter((index) => index >= 0).sort((a, b) => a - b);
  if (used.length > MOST_AREAS && points) return null;
  const { sample = [], meridian = 0 } = points ? sampleOf(points, (row) => area[row] >= 0) : {};
  // Entities that took their area's own point say nothing of how far it extends.
  const scattered = new Set(sample.map(({ x, y }) => `${x},${y}`)).size > 3 * used.length;
  const inBody = scattered ? mainBody(sample) : () => true;

  const placeOfArea = new Int32Array(areas.names.length).fill(-1);
  const list: Places["list"][number][] = [];
  for (const index of used) {
    const inside = pointInside(areas.geometries[index]);
    if (!inside) continue;
    let centre: Centre = { x: longitudeNear(inside[0], meridian), y: inside[1] };
    // The middle of a vast area may be far from all of its entities.
    const own = inBody(centre) ? [] : sample.filter(({ row }) => area[row] === index);
    if (own.length > 0) centre = medianOf(own);
    placeOfArea[index] = list.push({ ...centre, name: areas.names[index], area: index }) - 1;
  }
  if (list.length === 0) return null;
  const ofEntity = area.map((index) => placeOfArea[index] ?? -1);
  return { list, ofEntity, focus: scattered ? sample.filter(inBody) : undefined };
}

const medianOf = (points: readonly Centre[]): Centre => ({
  x: sortedBy(points, "x")[points.length >> 1],
  y: sortedBy(points, "y")[points.length >> 1],
});

const degrees = (value: number, positive: string, negative: string) =>
  `${Number(Math.abs(value).toFixed(3))}°${value < 0 ? negative : positive}`;

function cellPlaces({ entities: { points } }: Population): Places | null {
  if (!points) return null;
  const { rows, meridian, sample } = sampleOf(points, () => true);
  if (rows.length === 0) return null;
  const inBody = mainBody(sample);
  const body = sample.filter(inBody);
  const [xs, ys] = [sortedBy(body, "x"), sortedBy(body, "y")];
  const [west, south] = [xs[0], ys[0]];
  const [wide, tall] = [xs.at(-1)! - west, ys.at(-1)! - south];
  // Rounded, as the cosine's last bit differs between engines and would move the cells' edges.
  const squeeze = Math.max(
    Math.round(1000 * Math.cos(((south + tall / 2) * Math.PI) / 180)) / 1000,
    0.1,
  );
  const across = clamp(Math.round(Math.sqrt(rows.length)), 6, 18);
  const side = Math.max(wide * squeeze, tall) / across || 0.01;
  const cell = { width: side / squeeze, height: side * 0.8 };

  const list: Places["list"][number][] = [];
  const ofEntity = new Int32Array(points.lon.length).fill(-1);
  const found = new Map<number, number>();
  for (const row of rows) {
    const point = { x: longitudeNear(points.lon[row], meridian), y: points.lat[row] };
    if (!inBody(point)) continue;
    const column = Math.round((point.x - west) / cell.width);
    const line = Math.round((point.y - south) / cell.height);
    const key = line * 1000 + column;
    if (!found.has(key)) {
      const [x, y] = [west + column * cell.width, south + line * cell.height];
      const name = `${degrees(y, "N", "S")} ${degrees(longitudeNear(x, 0), "E", "W")}`;
      found.set(key, list.push({ x, y, name }) - 1);
    }
    ofEntity[row] = found.get(key)!;
  }
  return { list, ofEntity, cell, focus: body };
}

/** The located entities that belong on a map of single points: all but the stragglers. */
export function mappableRows(points: Points): Located[] {
  const { rows, meridian, sample } = sampleOf(points, () => true);
  return rows
    .map((row) => ({ row, x: longitudeNear(points.lon[row], meridian), y: points.lat[row] }))
    .filter(mainBody(sample));
}

/** `null` when nothing has a location. */
export const placesOf = (population: Population): Places | null =>
  areaPlaces(population) ?? cellPlaces(population);

/** A glyph nearly fills its cell. For areas, only the proportions matter. */
export const glyphSize = ({ cell }: Places): { width: number; height: number } =>
  cell ? { width: 0.92 * cell.width, height: 0.9 * cell.height } : { width: 3, height: 2 };

/** Areas are named on the map if there is room for their names. Cells never are. */
export const glyphLabel = ({ list, cell }: Places): GlyphMapOptions["label"] =>
  !cell && list.length <= MOST_NAMED ? ({ key }) => list[Number(key)].name : undefined;
