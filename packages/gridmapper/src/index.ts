export { allocate, allocateSimple, GridMapper } from "./allocation/grid-mapper.js";
export type { Allocation, GridPosition, SimpleAllocation } from "./allocation/grid-mapper.js";
export type { AllocationMeta } from "./allocation/lay-out.js";
export type { AllocateOptions } from "./allocation/options.js";
export { estimateParameters, estimateParametersFromData } from "./estimate.js";
export type { Estimate } from "./estimate.js";
export { createGridGeoJson } from "./geojson/cells.js";
export { computePolygonCentroid, createPointsGeoJson, projectGeoJson } from "./geojson/geometry.js";
export { gridCartogram } from "./grid-cartogram.js";
export type { GridCartogram, GridCartogramOptions } from "./grid-cartogram.js";
export { calculateAutoDimensions } from "./grid/dimensions.js";
export type { GridType } from "./grid/grid.js";
export { SpacerUtils } from "./grid/spacers.js";
export type { Mask } from "./grid/spacers.js";
export { GLPKSolver } from "./mip/glpk-solver.js";
export type { MipSolver } from "./mip/solver.js";
export { computeAdjacencyGraph } from "./neighbours/graph.js";
export type { AdjacencyGraph } from "./neighbours/graph.js";
export { allocateHierarchical } from "./nested/hierarchical.js";
export type {
  HierarchicalAllocation,
  HierarchicalOptions,
  HierarchyNode,
} from "./nested/hierarchical.js";
export type { Bounds, Point } from "./plane/points.js";
export { PCARotation } from "./plane/rotation.js";
export type { Quality } from "./quality.js";
export {
  createDemersCartogram,
  createDorlingCartogram,
  DorlingCartogram,
} from "./symbols/dorling.js";
export type { SymbolCartogram, SymbolOptions } from "./symbols/dorling.js";
export type { Progress } from "./work.js";
