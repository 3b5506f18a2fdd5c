import { distanceKm, latOfMercatorY, lonOfMercatorX, mercatorX, mercatorY } from "@ism/geo";
import type { Positions } from "../points/point-set.js";
import { displaySize, metresPerPixel, worldSize } from "./map.js";
import type { GridMap, ScreenPoint } from "./map.js";
import { IDENTITY, transformPoint } from "./transform.js";
import type { Projected, Transform } from "./transform.js";

const HIDDEN: ScreenPoint = { x: NaN, y: NaN };
const RADIANS = Math.PI / 180;
/** MapLibre's default, in degrees. */
const FIELD_OF_VIEW = 36.87;

/**
 * Reads a flat map's projection off four points about (x, y), as the mapping of a square to a
 * quadrilateral (Heckbert 1989). This needs only `project`, so it holds for any padding or roll.
 */
function fitMatrix(
  at: (u: number, v: number) => ScreenPoint,
  du: number,
  dv: number,
): Float64Array {
  const [p0, p1, p2, p3] = [at(0, 0), at(du, 0), at(du, dv), at(0, dv)];
  const [sx, sy] = [p0.x - p1.x + p2.x - p3.x, p0.y - p1.y + p2.y - p3.y];
  const [x1, y1, x2, y2] = [p1.x - p2.x, p1.y - p2.y, p3.x - p2.x, p3.y - p2.y];
  const g = (sx * y2 - x2 * sy) / (x1 * y2 - x2 * y1);
  const h = (x1 * sy - sx * y1) / (x1 * y2 - x2 * y1);
  // prettier-ignore
  return Float64Array.of(
    (p1.x - p0.x + g * p1.x) / du, (p3.x - p0.x + h * p3.x) / dv, p0.x,
    (p1.y - p0.y + g * p1.y) / du, (p3.y - p0.y + h * p3.y) / dv, p0.y,
    g / du, h / dv,
  );
}

/** How a map shows the world at one moment. */
export class View {
  readonly map: GridMap;
  readonly width: number;
  readonly height: number;
  readonly zoom: number;
  /** The map's centre in Mercator, with x from 0 to 1. */
  readonly centre: { readonly x: number; readonly y: number };
  readonly wraps: boolean;
  /** From Mercator to the screen; `undefined` on a globe or terrain. */
  readonly transform: Transform | undefined;
  /** The copy of the world that the centre is in. */
  readonly #copy: number;
  readonly #globe: boolean;

  constructor(map: GridMap) {
    this.map = map;
    ({ width: this.width, height: this.height } = displaySize(map));
    this.zoom = map.getZoom();
    const { lng, lat } = map.getCenter();
    this.#copy = Math.floor(mercatorX(lng));
    this.centre = { x: mercatorX(lng) - this.#copy, y: mercatorY(lat) };
    this.#globe = (map.getProjection?.()?.type ?? "mercator") !== "mercator";
    this.wraps = this.#globe || (map.getRenderWorldCopies?.() ?? true);
    this.transform = this.#globe || map.getTerrain?.() ? undefined : this.#fit();
  }

  /** Equal for two views only if they put every point in the same place. */
  get signature(): string | undefined {
    const { transform, width, height, centre, wraps } = this;
    return transform && [width, height, centre.x, centre.y, wraps, ...transform.matrix].join();
  }

  /** Where a Mercator point is on the screen; `NaN` if it is behind the camera or the globe. */
  toScreen(
    x: number,
    y: number,
    { lat, wrap = this.wraps }: { lat?: number; wrap?: boolean } = {},
  ): ScreenPoint {
    if (this.transform) return transformPoint(x, y, { ...this.transform, wraps: wrap });
    const u = x - this.centre.x - (wrap ? Math.round(x - this.centre.x) : 0);
    if (Number.isNaN(u)) return HIDDEN;
    const lon = this.#longitude(u);
    lat ??= latOfMercatorY(y);
    const point = this.map.project([lon, lat]);
    const hidden = this.#globe
      ? this.#hides(point, lon, lat)
      : this.#isBehind(u, y - this.centre.y);
    return hidden ? HIDDEN : point;
  }

  /** The Mercator point at a pixel, with x near the centre's; `undefined` in the sky. */
  fromScreen({ x, y }: ScreenPoint): ScreenPoint | undefined {
    const { lng, lat } = this.map.unproject([x, y]);
    const found = { x: mercatorX(lng) - this.#copy, y: mercatorY(lat) };
    if (this.#globe) found.x -= Math.round(found.x - this.centre.x);
    const back = this.toScreen(found.x, found.y, { lat, wrap: false });
    return Math.hypot(back.x - x, back.y - y) < 2 ? found : undefined;
  }

  project<D>({ x, y, lat, count }: Positions<D>): Projected {
    if (this.transform) return { x, y, transform: this.transform };
    const screen = { x: new Float64Array(count), y: new Float64Array(count), transform: IDENTITY };
    for (let i = 0; i < count; i++)
      ({ x: screen.x[i], y: screen.y[i] } = this.toScreen(x[i], y[i], { lat: Number(lat[i]) }));
    return screen;
  }

  #longitude(u: number): number {
    return lonOfMercatorX(this.centre.x + this.#copy + u);
  }

  #fit(): Transform | undefined {
    const { x, y } = this.centre;
    const at = (u: number, v: number) =>
      this.map.project([this.#longitude(u), latOfMercatorY(y + v)]);
    // Close enough to stay before the camera, and towards the equator to stay on the map.
    const du = Math.min(Math.max(this.height, 4) / 4 / worldSize(this.zoom), 0.1);
    const dv = y > 0.5 ? -du : du;
    const transform = { originX: x, originY: y, wraps: this.wraps, matrix: fitMatrix(at, du, dv) };
    const [fitted, actual] = [
      transformPoint(x - du / 2, y + dv / 2, transform),
      at(-du / 2, dv / 2),
    ];
    return Math.hypot(fitted.x - actual.x, fitted.y - actual.y) < 1e-3 ? transform : undefined;
  }

  /** The far side of a globe projects onto the near side, and so does not come back as itself. */
  #hides({ x, y }: ScreenPoint, lon: number, lat: number): boolean {
    const seen = this.map.unproject([x, y]);
    const pixelKm = metresPerPixel(0, this.zoom) / 1000;
    return !(distanceKm(lon, lat, seen.lng, seen.lat) < 2 * pixelKm);
  }

  #isBehind(u: number, v: number): boolean {
    const { map } = this;
    const bearing = map.getBearing() * RADIANS;
    const ahead = (u * Math.sin(bearing) - v * Math.cos(bearing)) * worldSize(this.zoom);
    const fieldOfView = (map.getVerticalFieldOfView?.() ?? FIELD_OF_VIEW) * RADIANS;
    return (
      this.height / 2 / Math.tan(fieldOfView / 2) + ahead * Math.sin(map.getPitch() * RADIANS) <= 0
    );
  }
}
