import { clamp } from "@ism/core";
import type { Bounds } from "@ism/geo";
import { geoConicEqualArea, geoEqualEarth } from "d3-geo";
import type { Position } from "geojson";
import { boxOf } from "./framing.js";

/** "equalArea" suits the region shown; "equirectangular" keeps meridians and parallels straight. */
export type ProjectionName = "equalArea" | "equirectangular";

/** From map coordinates to a panel's pixels. */
export interface View {
  /** Left, top, right, bottom. */
  readonly panel: Bounds;
  /** Longitudes must lie within half a turn of it; `undefined` for planar coordinates. */
  readonly meridian: number | undefined;
  /** The middle of what is shown, in map coordinates. */
  readonly middle: Position;
  readonly project: (position: Position) => Position;
}

/** A function to the plane, y down, at any scale. */
function flattening([west, south, east, north]: Bounds, name: ProjectionName | "planar") {
  if (name === "planar") return ([x, y]: Position) => [x, -y];
  if (name === "equirectangular") {
    const squeeze = Math.max(Math.cos(((south + north) * Math.PI) / 360), 0.1);
    return ([x, y]: Position) => [x * squeeze, -y];
  }
  const sixth = (north - south) / 6;
  const projection =
    east - west > 150
      ? geoEqualEarth()
      : geoConicEqualArea().parallels([south + sixth, north - sixth]);
  const meridian = (west + east) / 2;
  return ([x, y]: Position) => projection([clamp(x - meridian, -180, 180), clamp(y, -90, 90)])!;
}

/**
 * Projects positions, and gives their height over their width and a function to fit them to a panel.
 * A lone position is shown with one map unit around it.
 */
export function projectionFor(shown: readonly Position[], name: ProjectionName | "planar") {
  let bounds = boxOf(shown);
  const middle = [(bounds[0] + bounds[2]) / 2, (bounds[1] + bounds[3]) / 2];
  if (bounds[0] === bounds[2] && bounds[1] === bounds[3]) {
    shown = [-1, 1].map((step) => middle.map((value) => value + step));
    bounds = boxOf(shown);
  }
  const flatten = flattening(bounds, name);
  const [x0, y0, x1, y1] = boxOf(shown.map(flatten));
  const fit = (panel: Bounds, padding: number): View => {
    const [left, top, right, bottom] = panel;
    const scale = Math.min(
      (right - left - 2 * padding) / (x1 - x0),
      (bottom - top - 2 * padding) / (y1 - y0),
    );
    return {
      panel,
      middle,
      meridian: name === "planar" ? undefined : middle[0],
      project(position) {
        const [x, y] = flatten(position);
        return [
          (left + right) / 2 + (x - (x0 + x1) / 2) * scale,
          (top + bottom) / 2 + (y - (y0 + y1) / 2) * scale,
        ];
      },
    };
  };
  return { aspect: (y1 - y0) / (x1 - x0), fit };
}
