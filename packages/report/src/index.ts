export { mapSvg } from "./map/map-svg.js";
export type { MapOptions } from "./map/map-svg.js";
export { differenceMapSvg } from "./map/difference-map.js";
export { noRegretMapSvg } from "./map/no-regret-map.js";
export type { NoRegretMapOptions } from "./map/no-regret-map.js";
export { reportHtml } from "./html/report-html.js";
