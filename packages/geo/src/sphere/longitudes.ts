/** The same meridian, spelt within half a turn of another. */
export const longitudeNear = (lon: number, other: number): number =>
  lon - 360 * Math.round((lon - other) / 360);

/** The longitude to centre a map on: opposite the widest stretch with none of these in it. */
export function middleLongitude(longitudes: ArrayLike<number>): number {
  const lons = Float64Array.from(longitudes, (lon) => longitudeNear(lon, 0)).sort();
  if (lons.length === 0) return 0;
  let [widest, middle] = [lons[0] + 360 - lons.at(-1)!, (lons[0] + lons.at(-1)!) / 2];
  for (let i = 1; i < lons.length; i++) {
    const gap = lons[i] - lons[i - 1];
    if (gap > widest) [widest, middle] = [gap, longitudeNear(lons[i] - gap / 2 + 180, 0)];
  }
  // With points all round the world, readers expect Greenwich in the middle.
  return widest < 90 ? 0 : middle;
}
