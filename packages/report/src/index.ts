export { mapSvg } from "./map/map-svg.js";
export type { MapOptions } from "./map/map-svg.js";
export { differenceMapSvg } from "./map/difference-map.js";
export { noRegretClasses } from "./map/no-regret-classes.js";
export { noRegretMapSvg } from "./map/no-regret-map.js";
export type { NoRegretMapOptions } from "./map/no-regret-map.js";
export { reportHtml } from "./html/report-html.js";
export type { ReportOptions } from "./html/report-html.js";
