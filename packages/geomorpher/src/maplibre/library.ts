// The comment below survives into the declarations, which then compile without the optional peer.
/** @ts-ignore */
import type * as MapLibre from "maplibre-gl";

export type { MapLibre };
