import { InputError } from "@ism/core";
import type { Feature, FeatureCollection, Polygon, Position } from "geojson";
import type { GridPosition } from "../allocation/grid-mapper.js";
import { itemLabel, nameOf } from "../checks.js";
import { Grid } from "../grid/grid.js";
import type { GridType } from "../grid/grid.js";
import { fittingPitch, HEXAGON, placeRing, rectangleRing, tiling } from "../grid/tiles.js";
import type { Bounds } from "../plane/points.js";

function cellDrawer(grid: Grid, bounds: Bounds): (cell: number) => Position[] {
  const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
  if (!(width >= 0 && height >= 0 && width + height < Infinity)) {
    throw new InputError('"bounds" needs a finite minX, maxX, minY and maxY. Pass meta.bounds.');
  }
  if (grid.hex) {
    const pitch = fittingPitch(width, grid.spanX, height, grid.spanY) || 1;
    return tiling(grid, placeRing(HEXAGON, 0, 0, 0.5), grid.span, bounds, pitch);
  }
  // Points in a line span no area, so their cells are made square about it.
  const side = fittingPitch(width, grid.cols, height, grid.rows) || 1;
  const edges = (least: number, range: number, count: number) => (k: number) =>
    range > 0 ? least + (k / count) * range : least + (k - count / 2) * side;
  const x = edges(bounds.minX, width, grid.cols);
  const y = edges(bounds.minY, height, grid.rows);
  return (cell) => {
    const [row, col] = [grid.row(cell), grid.col(cell)];
    return rectangleRing(x(col), y(row), x(col + 1), y(row + 1));
  };
}

/** An item's own fields. Those of a GeoJSON feature are its id and properties. */
function fieldsOf(item: object): Record<string, unknown> {
  const { gridCols: _cols, gridRows: _rows, ...fields } = item as Record<string, unknown>;
  if (fields.type !== "Feature") return fields;
  return {
    ...(fields.id === undefined ? {} : { id: fields.id }),
    ...(fields.properties as object),
  };
}

type Placed = Pick<GridPosition, "gridX" | "gridY"> & Partial<GridPosition>;

export type CellProperties = Record<string, unknown> & {
  names: (string | number)[];
  gridX: number;
  gridY: number;
};

/**
 * A polygon for each occupied cell, with its item's fields. Rectangles divide `bounds`; hexagons
 * are centred in them, with gutters. The third argument is the grid type, or an allocation's `meta`.
 */
export function createGridGeoJson(
  assignments: readonly Placed[],
  bounds: Bounds,
  gridType: GridType | { gridType?: GridType; rows?: number; cols?: number } = "rect",
): FeatureCollection<Polygon, CellProperties> {
  const meta = typeof gridType === "string" ? { gridType } : gridType;
  assignments.forEach((item, index) => {
    if ([item.gridX, item.gridY].every((k) => Number.isInteger(k) && k >= 0)) return;
    throw new InputError(`${itemLabel(item, index)} has no gridX and gridY. Allocate it first.`);
  });
  const grid = new Grid(
    assignments.reduce(
      (n, item) => Math.max(n, item.gridRows ?? 0, item.gridY + 1),
      meta.rows ?? 1,
    ),
    assignments.reduce(
      (n, item) => Math.max(n, item.gridCols ?? 0, item.gridX + 1),
      meta.cols ?? 1,
    ),
    meta.gridType,
  );
  const draw = cellDrawer(grid, bounds);
  const features = new Map<number, Feature<Polygon, CellProperties>>();
  for (const item of assignments) {
    const { gridX, gridY } = item;
    const cell = gridY * grid.cols + gridX;
    if (!features.has(cell)) {
      features.set(cell, {
        type: "Feature",
        properties: { ...fieldsOf(item), names: [], gridX, gridY },
        geometry: { type: "Polygon", coordinates: [draw(cell)] },
      });
    }
    const name = nameOf(item);
    if (name !== undefined) features.get(cell)!.properties.names.push(name);
  }
  return { type: "FeatureCollection", features: [...features.values()] };
}
