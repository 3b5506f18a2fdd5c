import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import type { Collection } from "../collection.js";
import type { Reading } from "../reading.js";
import { readFeatures } from "./geojson.js";
import { isObject } from "./parse.js";
import type { JsonObject } from "./parse.js";

/** Each of a topology's objects is a layer. */
export function openTopology(root: JsonObject, reading: Reading): Collection {
  if (!isObject(root.objects)) throw reading.damaged("TopoJSON");
  const topology = root as unknown as Topology;
  return {
    kind: "layer",
    names: Object.keys(topology.objects).filter((name) => isObject(topology.objects[name])),
    size(name) {
      const layer = topology.objects[name];
      return "geometries" in layer && Array.isArray(layer.geometries) ? layer.geometries.length : 1;
    },
    async read(name, inner) {
      const layer = await inner.parsing("TopoJSON", () =>
        feature(topology, topology.objects[name]),
      );
      return readFeatures("features" in layer ? layer.features : [layer], root.crs, inner);
    },
  };
}
