import { InputError } from "@ism/core";
import {
  AreaIndex,
  areaSquareMetres,
  boundsOf,
  latOfMercatorY,
  lonOfMercatorX,
  mapPositions,
  mercatorX,
  mercatorY,
  polygonsOf,
} from "@ism/geo";
import type { Bounds } from "@ism/geo";
import type { Geometry } from "geojson";
import polylabel from "polylabel";
import { Registry } from "../registry.js";
import { metresPerPixel } from "../view/map.js";
import type { View } from "../view/view.js";
import { getCentroid, gridPolygon, partsOf, sampleLine } from "./geometry.js";
import type { Placement, PlacementStrategy, Position } from "./types.js";

const LEAST_GAP_PIXELS = 8;
const DEFAULT_MOST: Readonly<Record<string, number>> = { "grid-geo": 1000, "grid-screen": 500 };

export const mostPerFeature = ({ strategy, maxPerFeature }: Placement): number =>
  maxPerFeature ?? DEFAULT_MOST[strategy] ?? Infinity;

export function needView(view: View | undefined, option: string): View {
  if (view) return view;
  throw new InputError(`placement.${option} is measured on the screen, and needs a map.`);
}

export function centroidOf(geometry: Geometry): Position[] {
  const centre = getCentroid(geometry);
  return centre ? [centre] : [];
}

function spacingMetres(
  geometry: Geometry,
  { spacing = {}, zoomAdaptive }: Placement,
  view?: View,
): number {
  const { meters = NaN, pixels } = spacing;
  if (pixels === undefined && !(zoomAdaptive && view)) return meters;
  const [, south, , north] = boundsOf([geometry]) ?? [0, 0, 0, 0];
  const pixel = metresPerPixel((south + north) / 2, needView(view, "spacing").zoom);
  if (pixels !== undefined) return pixels * pixel;
  return meters * 2 ** Math.max(0, Math.ceil(Math.log2((LEAST_GAP_PIXELS * pixel) / meters)));
}

/** The point of the largest polygon that is furthest from its edges, as the map draws it. */
function poleOf(geometry: Geometry): Position[] {
  const [largest] = partsOf(geometry)
    .filter(({ type }) => type === "Polygon")
    .map((polygon) => ({ polygon, area: areaSquareMetres(polygon) }))
    .sort((a, b) => b.area - a.area);
  if (!(largest?.area > 0)) return centroidOf(geometry);
  const drawn = mapPositions(largest.polygon, ([lon, lat]) => [mercatorX(lon), mercatorY(lat)]);
  const [left, top, right, bottom] = boundsOf([drawn])!;
  const [x, y] = polylabel(
    polygonsOf(drawn)[0] as Position[][],
    Math.max(right - left, bottom - top) / 1000,
  );
  return [[lonOfMercatorX(x), latOfMercatorY(y)]];
}

const screenGrids = new WeakMap<View, Map<number, Position[]>>();
const shapes = new WeakMap<Geometry, { index: AreaIndex; bounds: Bounds }>();

/** The ground under the middle of each cell of the screen. All features share it. */
function screenGrid(view: View, pixels: number): Position[] {
  const grids = screenGrids.get(view) ?? new Map<number, Position[]>();
  screenGrids.set(view, grids);
  if (grids.has(pixels)) return grids.get(pixels)!;
  const positions: Position[] = [];
  for (let y = pixels / 2; y < view.height; y += pixels) {
    for (let x = pixels / 2; x < view.width; x += pixels) {
      const ground = view.fromScreen({ x, y });
      if (ground)
        positions.push([lonOfMercatorX(ground.x - Math.floor(ground.x)), latOfMercatorY(ground.y)]);
    }
  }
  grids.set(pixels, positions);
  return positions;
}

function gridScreen(geometry: Geometry, { spacing }: Placement, view?: View): Position[] {
  if (!shapes.has(geometry))
    shapes.set(geometry, {
      index: new AreaIndex([geometry]),
      bounds: boundsOf([geometry]) ?? [0, 0, 0, 0],
    });
  const { index, bounds } = shapes.get(geometry)!;
  return screenGrid(needView(view, "spacing"), spacing!.pixels!).filter(
    ([lon, lat]) => lat >= bounds[1] && lat <= bounds[3] && index.find(lon, lat) === 0,
  );
}

export const PlacementStrategyRegistry = new Registry<PlacementStrategy>(
  "placement strategy",
  {
    point: {
      place: (geometry) =>
        partsOf(geometry).flatMap((part): Position[] =>
          part.type === "Point" ? [[part.coordinates[0], part.coordinates[1]]] : [],
        ),
    },
    centroid: { place: centroidOf },
    polylabel: { place: poleOf },
    "line-sample": {
      place: (geometry, placement, view) =>
        sampleLine(geometry, spacingMetres(geometry, placement, view), mostPerFeature(placement)),
    },
    "grid-geo": {
      place: (geometry, placement, view) =>
        gridPolygon(geometry, spacingMetres(geometry, placement, view), mostPerFeature(placement)),
    },
    "grid-screen": { place: gridScreen },
  },
  ["place"],
);
