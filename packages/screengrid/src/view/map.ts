/** CSS pixels from the map's top left corner. */
export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
}

export interface LngLat {
  readonly lng: number;
  readonly lat: number;
}

export interface MapEvent {
  readonly point: ScreenPoint;
  readonly lngLat?: LngLat;
  readonly originalEvent?: Event;
}

/** What the layer needs of a map. A MapLibre map, version 5 or 6, is one. */
export interface GridMap {
  project(lngLat: [number, number]): ScreenPoint;
  unproject(point: [number, number]): LngLat;
  getCanvas(): HTMLCanvasElement;
  getContainer(): HTMLElement;
  getCenter(): LngLat;
  getZoom(): number;
  getBearing(): number;
  getPitch(): number;
  getVerticalFieldOfView?(): number;
  getPixelRatio?(): number;
  getRenderWorldCopies?(): boolean;
  getProjection?(): { readonly type?: unknown } | undefined;
  getTerrain?(): unknown;
  triggerRepaint(): void;
  // Any narrower type for these would have to match one of MapLibre's overloads.
  readonly on: (type: never, ...rest: never[]) => unknown;
  readonly off: (type: never, ...rest: never[]) => unknown;
}

export function displaySize(map: GridMap): { width: number; height: number } {
  const { clientWidth, clientHeight } = map.getCanvas();
  return { width: clientWidth, height: clientHeight };
}

/** The width of the world in pixels. */
export const worldSize = (zoom: number): number => 512 * 2 ** zoom;

/** The length of the equator in Web Mercator. */
const EQUATOR_METRES = 2 * Math.PI * 6378137;

export function metresPerPixel(lat: number, zoom: number): number {
  return (EQUATOR_METRES * Math.cos((lat * Math.PI) / 180)) / worldSize(zoom);
}
