import { createRequire } from "node:module";

/** Natural Earth's countries at 1:50 million, as TopoJSON. */
export const world = createRequire(import.meta.url)("world-atlas/countries-50m.json");
