import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { seededRandom } from "@ism/core";
import { compare, machine, measure } from "@ism/dev/bench";
import { hasShared, sharedPath } from "@ism/dev/shared";
import { boundsOf, containingAreas } from "@ism/geo";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { readDataset } from "../dist/index.js";

if (hasShared) {
  const name = "Local_Authority_Districts__December_2017__Boundaries_in_the_UK__WGS84_-shp.zip";
  const bytes = readFileSync(sharedPath("data/stock/uk-local-authorities", name));
  const { geometries } = await readDataset(bytes, { name });
  // With a bbox, Turf passes over most shapes at once. That is its fastest use.
  const boxed = geometries.map((area) => ({ ...area, bbox: boundsOf([area]) }));

  // Each point is in the box of some authority, so that they gather in towns as homes do.
  const random = seededRandom(1);
  const [lon, lat] = [new Float64Array(1e6), new Float64Array(1e6)];
  for (let row = 0; row < lon.length; row++) {
    const [west, south, east, north] = boxed[Math.floor(random() * boxed.length)].bbox;
    lon[row] = west + random() * (east - west);
    lat[row] = south + random() * (north - south);
  }
  const eachShape = () =>
    Int32Array.from(lon, (x, row) => {
      const point = [x, lat[row]];
      return boxed.findIndex((area) => booleanPointInPolygon(point, area));
    });

  console.log(machine());
  const ours = await measure(() => containingAreas({ lon, lat }, geometries));
  const baseline = await measure(eachShape, { runs: 1, warmUps: 0 });
  deepStrictEqual(ours.result, baseline.result);
  compare("1,000,000 points into the 391 local authorities", { baseline, ours, target: 20 });
}
