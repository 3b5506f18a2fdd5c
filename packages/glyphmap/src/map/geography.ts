import { longitudeNear, polygonsOf, unwrapPath, type Bounds } from "@ism/geo";
import type { GeoJSON, Geometry, Position } from "geojson";
import { clipPolygon, clipPolyline } from "lineclip";
import simplify from "simplify-js";
import type { Paint, Pen, Surface } from "../surface/surface.js";
import { boxOf, isFinitePosition } from "./framing.js";
import type { View } from "./view.js";

/** Any GeoJSON, or a list of geometries. */
export type Geography = GeoJSON | readonly (Geometry | null)[];

/** One geometry for each feature. */
export function geometriesOf(geography: Geography = []): readonly (Geometry | null)[] {
  if (!("type" in geography)) return geography;
  if (geography.type === "FeatureCollection") return geography.features.map((f) => f.geometry);
  return [geography.type === "Feature" ? geography.geometry : geography];
}

/** Lines, and each point as a line of one position. */
function linesOf(geometry: Geometry | null): Position[][] {
  if (geometry?.type === "Point") return [[geometry.coordinates]];
  if (geometry?.type === "MultiPoint") return geometry.coordinates.map((point) => [point]);
  if (geometry?.type === "LineString") return [geometry.coordinates];
  if (geometry?.type === "MultiLineString") return geometry.coordinates;
  return geometry?.type === "GeometryCollection" ? geometry.geometries.flatMap(linesOf) : [];
}

/** Pixels. Detail finer than this cannot be seen, and would be most of the file. */
const TOLERANCE = 0.4;

/** Splits edges of more than two degrees, so that they bend with the projection. */
function densified(path: Position[], ring: boolean): Position[] {
  return path.flatMap(([x, y], i) => {
    const [x1, y1] = path[i + 1] ?? path[ring ? 0 : i];
    const pieces = Math.ceil(Math.max(Math.abs(x1 - x), Math.abs(y1 - y)) / 2);
    if (pieces < 2) return [[x, y]];
    return Array.from({ length: pieces }, (_, k) => [
      x + ((x1 - x) * k) / pieces,
      y + ((y1 - y) * k) / pieces,
    ]);
  });
}

/** The pieces of a ring or line that show in the panel, in pixels. */
function visiblePieces(given: Position[], ring: boolean, { meridian, project, panel }: View) {
  const clip = (path: Position[], box: Bounds) =>
    ring ? [clipPolygon(path, box)] : clipPolyline(path, box);
  let paths = [given.filter(isFinitePosition)].filter((path) => path.length > 1);
  if (meridian !== undefined && paths.length > 0) {
    const whole = unwrapPath(paths[0], ring);
    const [west, , east] = boxOf(whole);
    const shifts = new Set(
      [west, (west + east) / 2, east].map((x) => 360 * Math.round((meridian - x) / 360)),
    );
    paths = [...shifts]
      .flatMap((shift) =>
        clip(
          whole.map(([x, y]) => [x + shift, y]),
          [meridian - 180, -90, meridian + 180, 90],
        ),
      )
      .map((path) => densified(path, ring));
  }
  return paths
    .filter((path) => path.length > 1)
    .flatMap((path) => clip(path.map(project), panel))
    .filter((path) => {
      const [left, top, right, bottom] = boxOf(path);
      return Math.max(right - left, bottom - top) > 2 * TOLERANCE;
    })
    .map((path) =>
      simplify(
        path.map(([x, y]) => ({ x, y })),
        TOLERANCE,
        true,
      ),
    );
}

const tenths = (value: number) => Math.round(value * 10 + 1e-6) / 10;

/** Draws a geometry, clipped to the panel and thinned to what can be seen. Rings may wind either way. */
export function drawGeometry(
  surface: Surface,
  geometry: Geometry | null,
  view: View,
  paint: Paint,
  // A theme's borders may be the colour of the page, so lines take a grey of their own.
  linePaint: Paint = { stroke: "#8c8c8c" },
): void {
  const trace = (paths: Position[][], ring: boolean) => (pen: Pen) => {
    for (const piece of paths.flatMap((path) => visiblePieces(path, ring, view))) {
      piece.forEach(({ x, y }, i) => pen[i ? "lineTo" : "moveTo"](tenths(x), tenths(y)));
      if (ring) pen.closePath();
    }
  };
  surface.shape(trace(polygonsOf(geometry).flat(), true), { ...paint, evenOdd: true });

  const lines = linesOf(geometry);
  const [left, top, right, bottom] = view.panel;
  const traceLines = (pen: Pen) => {
    trace(lines, false)(pen);
    for (const [[lon, lat]] of lines.filter((path) => path.length === 1)) {
      const [x, y] = view.project([longitudeNear(lon, view.meridian ?? lon), lat]);
      if (x < left || x > right || y < top || y > bottom) continue;
      pen.moveTo(x + 1.5, y);
      pen.arc(x, y, 1.5, 0, 2 * Math.PI);
    }
  };
  surface.shape(traceLines, linePaint);
}
