export type { Compound } from "./compound/compound.js";
export { facets } from "./compound/facets.js";
export type { FacetOptions, Facets } from "./compound/facets.js";
export { pairs } from "./compound/pairs.js";
export type { Pairs, PairsOptions } from "./compound/pairs.js";
export { timeSeries } from "./compound/time-series.js";
export type { TimeSeries, TimeSeriesOptions } from "./compound/time-series.js";
export type { Area, Cartesian } from "./display/cartesian.js";
export type { CanvasEvent, Display, ItemEvent } from "./display/display.js";
export type { Item } from "./display/input.js";
export type { MountOptions } from "./dom/mount.js";
export type { ExportOptions, PngOptions } from "./drawing/export.js";
export type { GlyphSet, GlyphSets, GlyphType } from "./glyphs/sets.js";
export { graph } from "./graph/graph.js";
export type { Graph, GraphOptions } from "./graph/graph.js";
export {
  complementGraph,
  completeGraph,
  lineGraph,
  reduceGraph,
  transitionGraph,
} from "./graph/networks.js";
export type { Network } from "./graph/networks.js";
export { graphSwitch } from "./graph/switch.js";
export type { GraphSwitch } from "./graph/switch.js";
export { histogram } from "./histogram/histogram.js";
export type { Bin, Histogram, HistogramOptions } from "./histogram/histogram.js";
export { inspector } from "./inspector/inspector.js";
export type { Inspector, InspectorOptions, InspectorPart } from "./inspector/inspector.js";
export type { Layer } from "./layers/layer.js";
export type { LayerPlace, Layers, LayerType } from "./layers/tree.js";
export { linkingGroups } from "./linking/groups.js";
export { link } from "./linking/member.js";
export type { LinkOptions, Member } from "./linking/member.js";
export type { Context, Transition } from "./navigation/context.js";
export type { MeasureRange } from "./navigation/measure-range.js";
export { navGraphByPlots, navGraphByRanges } from "./navigation/measured.js";
export type { MeasuredNavGraph, MeasuredOptions } from "./navigation/measured.js";
export { measures1d, measures2d, scagnostics2d } from "./navigation/measures.js";
export type { Measures } from "./navigation/measures.js";
export { navGraph } from "./navigation/nav-graph.js";
export type { NavGraph, NavGraphOptions } from "./navigation/nav-graph.js";
export type { Navigator } from "./navigation/navigators.js";
export type { Geodesic, Slicing } from "./navigation/projections.js";
export type { JitterOptions, Move } from "./scatter/moves.js";
export { scatter3D } from "./scatter/scatter-3d.js";
export type { Scatter3D, Scatter3DOptions } from "./scatter/scatter-3d.js";
export { scatter } from "./scatter/scatter.js";
export type { Scatter, ScatterOptions } from "./scatter/scatter.js";
export { serialAxes } from "./serial/serial-axes.js";
export type { SerialAxes, SerialAxesOptions } from "./serial/serial-axes.js";
export type { Binding } from "./state/bindings.js";
export type { Data } from "./state/columns.js";
export type { RestoreOptions, SavedStates } from "./state/saving.js";
export type { ChangeEvent, CollectionEvent, StateInfo, Which } from "./state/stateful.js";
export { decompose } from "./statistics/decompose.js";
export type { DecomposeOptions, Decomposition } from "./statistics/decompose.js";
export { kernelDensity } from "./statistics/density.js";
export { scagnostics } from "./statistics/scagnostics.js";
export type { Scagnostic } from "./statistics/scagnostics.js";
export { scale3D } from "./statistics/scaling.js";
export { smooth } from "./statistics/smooth.js";
export type { Curve, CustomFit, SmoothOptions } from "./statistics/smooth.js";
export { categoryColours, hclColour, nearestColourName } from "./style/colours.js";
export type { ColourList } from "./style/colours.js";
export { plotThemes } from "./style/defaults.js";
export type { PlotDefaults, PlotTheme } from "./style/defaults.js";
export { setPlotDefaults } from "./style/theme.js";
export type { Bounds, Box, Size, XY } from "./view/geometry.js";
