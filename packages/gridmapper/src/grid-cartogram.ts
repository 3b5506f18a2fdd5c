import { InputError, unknownName } from "@ism/core";
import { boundsOf, mapPositions } from "@ism/geo";
import type { FeatureCollection, Geometry, Polygon } from "geojson";
import { layOut } from "./allocation/lay-out.js";
import type { AllocationMeta } from "./allocation/lay-out.js";
import type { LayoutOptions } from "./allocation/options.js";
import { checkUniqueIds, itemLabel, numberIn } from "./checks.js";
import { featurePoints, featuresOf, standIn } from "./geojson/features.js";
import type { AnyFeature, Features } from "./geojson/features.js";
import { completeDimensions } from "./grid/dimensions.js";
import { HEX_ROW_PITCH, isHex } from "./grid/grid.js";
import { maskGeometry } from "./grid/spacers.js";
import { fittingPitch, HEXAGON, placeRing, rectangleRing, tiling } from "./grid/tiles.js";
import { sharedBorders } from "./neighbours/graph.js";
import { MercatorPlane } from "./plane/mercator-plane.js";
import { boundsFrom, boundsOfPoints } from "./plane/points.js";
import type { Bounds, Points } from "./plane/points.js";
import { run } from "./work.js";

export interface GridCartogramOptions extends Omit<LayoutOptions, "rotateByPCA"> {
  /** The property that identifies an area. It must be present and unique. Default: none is checked. */
  id?: string;
  /** Default 0.6, which closes most gaps inside the map; 0.5 with a mask or spacers. */
  compactness?: number;
  /** The size of an automatic grid. More leaves more room for the map's shape. Default 2. */
  cellsPerArea?: number;
  /** The share of a cell's width left as a gap between neighbours. Default 0. */
  padding?: number;
}

export interface GridCartogram extends FeatureCollection<
  Polygon,
  Record<string, unknown> & { gridX: number; gridY: number }
> {
  /** Its `bounds` are in Web Mercator, scaled to degrees of longitude. */
  meta: AllocationMeta;
}

/** About a kilometre: the cell of an input that has no extent. */
const LONE_PITCH = 0.01;

function readIds(features: readonly AnyFeature[], key: string): (string | number)[] {
  const ids = features.map(({ id, properties }) =>
    properties && Object.hasOwn(properties, key) ? properties[key] : key === "id" ? id : undefined,
  ) as (string | number | null | undefined)[];
  if (ids.every((id) => id === undefined)) {
    throw new InputError(unknownName("property", key, Object.keys(features[0].properties ?? {})));
  }
  const blank = ids.findIndex((id) => id == null || id === "");
  if (blank >= 0) {
    throw new InputError(
      `${itemLabel(features[blank], blank, "Area")} (counting from 0) has no "${key}". Give it one, or use another id.`,
    );
  }
  checkUniqueIds(ids, "Areas");
  return ids as (string | number)[];
}

/** The areas' extent, less whatever reaches far past all their points, such as overseas parts. */
function frameOf(shapes: readonly Geometry[], points: Points): Bounds {
  const [west, south, east, north] = boundsOf(shapes)!;
  const { minX, minY, maxX, maxY, width, height } = boundsOfPoints(points);
  const share = Math.max(0.1, 1 / Math.sqrt(points.x.length));
  const margin = share * Math.max(width, height) || Infinity;
  return boundsFrom(
    Math.max(west, minX - margin),
    Math.max(south, minY - margin),
    Math.min(east, maxX + margin),
    Math.min(north, maxY + margin),
  );
}

/** The distance between cells at which a block of them, `span` from centre to centre, fits the frame. */
function pitchIn({ width, height }: Bounds, span: Bounds, hex: boolean): number {
  const [across, up] = [span.width + 1, span.height + (hex ? 1 / HEX_ROW_PITCH : 1)];
  // A single row or column may be thicker than a thin map, or its cells would be specks.
  const [oneRow, oneCol] = [
    span.height === 0 && span.width > 0,
    span.width === 0 && span.height > 0,
  ];
  return (
    fittingPitch(oneCol ? 0 : width, across, oneRow ? 0 : height, up) ||
    fittingPitch(width, across, height, up) ||
    LONE_PITCH
  );
}

/**
 * A grid cartogram of areas or points in WGS84: one cell for each, in the same order, with the
 * same id and properties plus `gridX` and `gridY`. North is up, the cells are regular on a web map,
 * and they cover about the same extent as the areas.
 * @example const cells = await gridCartogram(wards, { id: "code", gridType: "hex" });
 */
export async function gridCartogram(
  areas: Features,
  options: GridCartogramOptions = {},
): Promise<GridCartogram> {
  const { id, cellsPerArea = 2, padding = 0, gridType = "rect", mask } = options;
  numberIn("cellsPerArea", cellsPerArea, 1);
  numberIn("padding", padding, 0, 0.99);
  const features = featuresOf(areas);
  const ids = id === undefined ? undefined : readIds(features, id);
  const label = (i: number) => (ids ? `Area "${ids[i]}"` : itemLabel(features[i], i, "Area"));
  const plane = new MercatorPlane(featurePoints(features, label), label);
  const shapes = features.map(({ geometry }) => mapPositions(geometry!, plane.project));
  const frame = frameOf(shapes, plane.points);

  const hex = isHex(gridType);
  const proportions = { width: frame.width, height: frame.height / (hex ? HEX_ROW_PITCH : 1) };
  const cellCount = features.length > 1 ? Math.ceil(cellsPerArea * features.length) : 1;
  const isShaped = Boolean(mask ?? options.spacers?.length);
  const { grid, cells, meta } = await layOut(plane.points, {
    ...options,
    compactness: options.compactness ?? (isShaped ? 0.5 : 0.6),
    rotateByPCA: false,
    // With a mask, the grid grows until enough cells lie inside it.
    ...(mask
      ? { mask: mapPositions(maskGeometry(mask), plane.project) }
      : completeDimensions(options, cellCount, proportions)),
    adjacencyGraph: options.adjacencyGraph ?? { edges: await run(sharedBorders(shapes), options) },
  });

  // The cells in use fill the frame, unless a mask or spacers tie the whole grid to the map.
  const span = isShaped ? grid.span : boundsOfPoints(grid.centres(cells));
  const pitch = pitchIn(frame, span, hex);
  const tile = hex
    ? placeRing(HEXAGON, 0, 0, 1 / Math.sqrt(3))
    : rectangleRing(-0.5, -0.5, 0.5, 0.5);
  const draw = tiling(grid, placeRing(tile, 0, 0, 1 - padding), span, frame, pitch);
  return {
    type: "FeatureCollection",
    features: Array.from(cells, (cell, i) => {
      const position = { gridX: grid.col(cell), gridY: grid.row(cell) };
      return standIn(features[i], position, plane.unproject(draw(cell)));
    }),
    meta,
  };
}
