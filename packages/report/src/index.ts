export { mapSvg } from "./map/map-svg.js";
export type { MapOptions } from "./map/map-svg.js";
