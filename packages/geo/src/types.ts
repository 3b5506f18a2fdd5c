/** Locations in degrees (WGS84), one for each row. `NaN` means that a row has no location. */
export interface Points {
  readonly lon: Float64Array;
  readonly lat: Float64Array;
}

/** Degrees, longitude first. */
export type LonLat = [lon: number, lat: number];

export type Bounds = [west: number, south: number, east: number, north: number];
