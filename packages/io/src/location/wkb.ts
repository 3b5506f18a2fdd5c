import type { Geometry } from "geojson";
import { wkbToGeojson } from "hyparquet/src/wkb.js";
import { viewOf } from "../bytes/source.js";

/** A shape in well-known binary, which starts at `offset`. */
export const geometryOfWkb = (bytes: Uint8Array, offset = 0): Geometry =>
  wkbToGeojson({ view: viewOf(bytes), offset }) as Geometry;
