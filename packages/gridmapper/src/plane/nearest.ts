import Flatbush from "flatbush";
import type { Points } from "./points.js";

export function indexPoints({ x, y }: Points): Flatbush {
  const index = new Flatbush(x.length);
  for (let i = 0; i < x.length; i++) index.add(x[i], y[i]);
  index.finish();
  return index;
}

/** For each point, the `count` others that are nearest, nearest first. */
export function nearestOthers(points: Points, count: number): number[][] {
  const index = indexPoints(points);
  return Array.from(points.x, (x, i) =>
    index.neighbors(x, points.y[i], count, Infinity, (other) => other !== i),
  );
}
