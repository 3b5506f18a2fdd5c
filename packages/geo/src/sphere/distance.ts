import { asin, cosDegrees, sinDegrees } from "./trigonometry.js";

/** The radius of the sphere on which distances are measured. */
export const earthRadiusKm = 6371;

/**
 * The great-circle (haversine) distance, the same to the last bit in every JavaScript engine.
 * `NaN` if a coordinate is.
 * @example distanceKm(-0.1276, 51.5072, 2.3522, 48.8566) // 343.5…
 */
export function distanceKm(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const north = sinDegrees(Math.abs(lat2 - lat1) / 2);
  const east = sinDegrees(Math.abs(lon2 - lon1) / 2);
  const haversine = north * north + cosDegrees(lat1) * cosDegrees(lat2) * (east * east);
  return 2 * earthRadiusKm * asin(Math.sqrt(Math.min(Math.max(haversine, 0), 1)));
}
