export { AreaIndex, containingAreas } from "./search/areas.js";
export { NearestIndex, nearestPoints } from "./search/nearest.js";
export { centroid, pointInside } from "./shapes/centre.js";
export { boundsOf, mapPositions, polygonsOf } from "./shapes/parts.js";
export { distanceKm, earthRadiusKm } from "./sphere/distance.js";
export { latOfMercatorY, lonOfMercatorX, mercatorX, mercatorY } from "./sphere/mercator.js";
export { coordinateSystem } from "./systems/coordinate-system.js";
export type { CoordinateSystem } from "./systems/coordinate-system.js";
export type { Bounds, LonLat, Points } from "./types.js";
