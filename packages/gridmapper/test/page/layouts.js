import { seededRandom } from "@ism/core";
import {
  allocate,
  allocateHierarchical,
  createDemersCartogram,
  createDorlingCartogram,
  createPointsGeoJson,
  estimateParameters,
  GLPKSolver,
  gridCartogram,
} from "../../src/index.js";

/** Every kind of layout of some seeded towns, as text that keeps every bit. */
export async function layouts(glpk) {
  const random = seededRandom(3);
  const towns = Array.from({ length: 150 }, (_, k) => {
    const [lon, lat] = [9 * random() * random(), 50 + 8 * random()];
    return { lon, lat, x: lon + lat, y: lat, people: 1 + k, county: k % 7 };
  });
  const features = createPointsGeoJson(towns);
  const mip = () => new GLPKSolver(glpk);
  return JSON.stringify({
    proven: await allocate(towns.slice(0, 8), { rows: 3, cols: 4, adjacencyWeight: 0.5, mip }),
    auction: await allocate(towns, { solver: "auction", rotateByPCA: true, runSA: true }),
    searched: await allocate(towns.slice(0, 30), { rows: 7, cols: 7, adjacencyWeight: 1 }),
    nested: await allocateHierarchical(towns, { levels: ["county"] }),
    hexagons: await gridCartogram(features, { gridType: "hex" }),
    estimate: estimateParameters(features, { computeEmbedding: true }),
    dorling: createDorlingCartogram(features, "people", { iterations: 200, geographic: true }),
    demers: createDemersCartogram(features, "people", { iterations: 200 }),
  });
}
