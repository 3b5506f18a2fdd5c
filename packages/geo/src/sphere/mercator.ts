// For drawing: these use Math, so the last bit may differ between JavaScript engines.
import { radiansPerDegree } from "./trigonometry.js";

/** The latitude at which the Web Mercator world is square. */
const edgeLatitude = 85.0511287798066;

/** Web Mercator as MapLibre has it: 0 at 180° W and 1 at 180° E. */
export const mercatorX = (lon: number): number => (lon + 180) / 360;

/** Web Mercator as MapLibre has it: 0 at 85.05° N and beyond, 1 at 85.05° S and beyond. */
export function mercatorY(lat: number): number {
  if (Math.abs(lat) >= edgeLatitude) return lat > 0 ? 0 : 1;
  return 0.5 - Math.atanh(Math.sin(lat * radiansPerDegree)) / (2 * Math.PI);
}

export const lonOfMercatorX = (x: number): number => x * 360 - 180;

export const latOfMercatorY = (y: number): number =>
  Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / radiansPerDegree;
