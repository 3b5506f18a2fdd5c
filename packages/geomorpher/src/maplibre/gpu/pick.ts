import { longitudeNear, mercatorX, mercatorY } from "@ism/geo";
import type { LonLat } from "@ism/geo";
import type { MorphArrays } from "../../morph/arrays.js";
import { windingNumber } from "../../morph/centroid.js";
import { edgeAt } from "./boxes.js";
import type { Boxes } from "./boxes.js";

/** The last polygon in `order` that covers a place at a morph factor, by the rule that fills it. */
export function polygonAt(
  { from, to, polygonStarts, ringStarts }: MorphArrays,
  boxes: Boxes,
  order: readonly number[],
  [longitude, lat]: LonLat,
  t: number,
): number | undefined {
  const at = (i: number) => from[i] + (to[i] - from[i]) * t;
  return order.findLast((polygon) => {
    if (lat < edgeAt(boxes, polygon, 1, t) || lat > edgeAt(boxes, polygon, 3, t)) return false;
    const [west, east] = [edgeAt(boxes, polygon, 0, t), edgeAt(boxes, polygon, 2, t)];
    const lon = longitudeNear(longitude, (west + east) / 2);
    if (lon < west || lon > east) return false;
    let winding = 0;
    for (let ring = polygonStarts[polygon]; ring < polygonStarts[polygon + 1]; ring++) {
      // Edges are straight on the screen, not in degrees.
      const outline = [];
      for (let i = 2 * ringStarts[ring]; i < 2 * ringStarts[ring + 1]; i += 2) {
        outline.push([mercatorX(at(i)), mercatorY(at(i + 1))]);
      }
      winding += windingNumber(outline, [mercatorX(lon), mercatorY(lat)]);
    }
    return winding !== 0;
  });
}
