import { clamp, InputError } from "@ism/core";
import { latOfMercatorY, lonOfMercatorX, mercatorX, mercatorY, middleLongitude } from "@ism/geo";
import type { Position } from "geojson";
import { boundsOfPoints } from "./points.js";
import type { Points } from "./points.js";

const LAST_LATITUDE = 85.05;

// Rounding, here to a tenth of a millimetre, hides the differences between engines' Math functions.
const rounded = (degrees: number) => Math.round(degrees * 1e9) / 1e9;

/**
 * Web Mercator around some places, in degrees of longitude with y to the north. It keeps angles,
 * so a square in this plane is square on the ground and on a web map.
 */
export class MercatorPlane {
  readonly #middle: number;
  /** The places, projected. */
  readonly points: Points;

  constructor({ x, y }: Points, label: (index: number) => string) {
    const stray = x.findIndex((lon, i) => Math.abs(lon) > 360 || Math.abs(y[i]) > 90);
    if (stray >= 0) {
      throw new InputError(
        `${label(stray)} lies at (${x[stray]}, ${y[stray]}), which is not a longitude and a latitude. Convert the areas to WGS84 first.`,
      );
    }
    this.#middle = middleLongitude(x);
    const projected = Array.from(x, (lon, i) => this.project([lon, y[i]]));
    this.points = {
      x: Float64Array.from(projected, ([east]) => east),
      y: Float64Array.from(projected, ([, north]) => north),
    };
  }

  readonly project = ([lon, lat]: Position): Position => [
    rounded(360 * mercatorX(lon - 360 * Math.round((lon - this.#middle) / 360.000001)) - 180),
    rounded(180 - 360 * mercatorY(clamp(lat, -LAST_LATITUDE, LAST_LATITUDE))),
  ];

  /** Whether the points stay between the poles, and short of going right round the world. */
  holds(points: Points): boolean {
    const { width, minY, maxY } = boundsOfPoints(points);
    return width <= 360 && minY >= -200 && maxY <= 200;
  }

  /** A ring in WGS84. One that straddles the date line stays whole, and runs a little past ±180°. */
  unproject(ring: readonly Position[]): Position[] {
    const middle = ring.reduce((sum, [x]) => sum + x, 0) / ring.length;
    const shift = 360 * Math.round(middle / 360);
    return ring.map(([x, y]) => [
      rounded(lonOfMercatorX((x - shift + 180) / 360)),
      rounded(latOfMercatorY((180 - y) / 360)),
    ]);
  }
}
