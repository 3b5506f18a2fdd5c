import { InputError, unknownOptions } from "@ism/core";
import { resolveAggregation } from "../cells/aggregation.js";
import { resolveNormalization } from "../cells/normalisation.js";
import type { CellOptions } from "../cells/result.js";
import type { Cell, GridResult } from "../cells/types.js";
import { GlyphRegistry } from "../drawing/glyphs.js";
import { DEFAULT_COLOR_SCALE, DEFAULT_GLYPH_SIZE } from "../drawing/renderer.js";
import type { RenderOptions } from "../drawing/renderer.js";
import { warnOnce } from "../log.js";
import type { Placement, Source } from "../placement/types.js";
import { isPositive, PlacementValidator } from "../placement/validator.js";
import type { PointValues, PositionAccessor, PositionColumns } from "../points/point-set.js";
import type { CellListener } from "./events.js";
import { AggregationModeRegistry } from "./modes.js";

interface OwnOptions<D, V> {
  readonly id: string;
  /** Records, or `{ lon, lat }` columns. */
  readonly data: readonly D[] | PositionColumns;
  readonly getPosition: PositionAccessor<D>;
  /** A function of the record, or a column. */
  readonly getWeight: PointValues<D>;
  /** Further values for each point, such as one for each year, gathered as the weights are. */
  readonly measures: readonly PointValues<D>[];
  readonly cellSizePixels: number;
  /** "ground" keeps cells, and so their glyphs, still while the map pans. */
  readonly cellsFixedTo: "screen" | "ground";
  readonly aggregationMode: "screen-grid" | "screen-hex" | (string & {});
  /** Halves the cells with each zoom past 11, within `minCellSize` and `maxCellSize`. */
  readonly zoomBasedSize: boolean;
  readonly minCellSize: number;
  readonly maxCellSize: number;
  /** Accepted, and has no effect. */
  readonly adaptiveCellSize: boolean;
  /** GeoJSON in place of `data`. It needs a `placement`. */
  readonly source: Source | null;
  readonly placement: Placement | null;
  readonly renderMode: "screen-grid" | "feature-anchors";
  /** Default: `cellSizePixels * glyphSize * 0.9`, rounded. */
  readonly anchorSizePixels: number | null;
  readonly legendUnit: string;
  readonly enabled: boolean;
  readonly debugLogs: boolean;
  readonly onAggregate: ((result: GridResult<D, V>) => void) | null;
  readonly onHover: CellListener<Cell<D, V>> | null;
  readonly onClick: CellListener<Cell<D, V>> | null;
}

export type LayerConfig<D = unknown, V = number> = OwnOptions<D, V> &
  Required<CellOptions<D, V> & Omit<RenderOptions<D, V>, "zoomLevel" | "hoveredIndex">>;

export type LayerOptions<D = unknown, V = number> = Partial<LayerConfig<D, V>>;

export const DEFAULTS: LayerConfig = {
  id: "screen-grid-layer",
  data: [],
  getPosition: (record) => (record as { coordinates?: number[] }).coordinates,
  getWeight: () => 1,
  measures: [],
  cellSizePixels: 50,
  cellsFixedTo: "screen",
  aggregationMode: "screen-grid",
  aggregationModeConfig: {},
  aggregationFunction: "sum",
  normalizationFunction: "max-local",
  normalizationContext: {},
  colorScale: DEFAULT_COLOR_SCALE,
  enableGlyphs: false,
  glyph: null,
  glyphConfig: {},
  glyphSize: DEFAULT_GLYPH_SIZE,
  zoomBasedSize: false,
  minCellSize: 20,
  maxCellSize: 100,
  adaptiveCellSize: false,
  source: null,
  placement: null,
  renderMode: "screen-grid",
  anchorSizePixels: null,
  legendUnit: "",
  enabled: true,
  debugLogs: false,
  onDrawCell: null,
  onAfterAggregate: null,
  onAggregate: null,
  onHover: null,
  onClick: null,
};

const isColumn = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);
const isValues = (value: unknown) => typeof value === "function" || isColumn(value);

function* errorsIn<D, V>(config: LayerConfig<D, V>): Generator<string> {
  const { id, data, measures, cellsFixedTo } = config;
  if (typeof id !== "string" || id === "") yield "id must be text.";
  const { lon, lat } = (data ?? {}) as Partial<PositionColumns>;
  if (!Array.isArray(data) && !(isColumn(lon) && isColumn(lat) && lon.length === lat.length)) {
    yield "data must be a list of records, or { lon, lat } columns of one length.";
  }
  if (!isValues(config.getWeight)) yield "getWeight must be a function or a column.";
  if (!Array.isArray(measures) || !measures.every(isValues))
    yield "measures must be a list of functions or columns.";
  for (const key of ["getPosition", "colorScale"] as const) {
    if (typeof config[key] !== "function") yield `${key} must be a function.`;
  }
  for (const key of [
    "onDrawCell",
    "onAfterAggregate",
    "onAggregate",
    "onHover",
    "onClick",
  ] as const) {
    if (config[key] !== null && typeof config[key] !== "function")
      yield `${key} must be a function or null.`;
  }
  const { cellSizePixels, minCellSize, maxCellSize, aggregationModeConfig } = config;
  const sizes = {
    cellSizePixels,
    minCellSize,
    maxCellSize,
    hexSize: aggregationModeConfig?.hexSize ?? 1,
  };
  for (const [key, size] of Object.entries(sizes)) {
    if (!(isPositive(size) && size >= 1)) yield `${key} must be a number of pixels, 1 or more.`;
  }
  if (minCellSize > maxCellSize && config.zoomBasedSize)
    yield "minCellSize must not be above maxCellSize.";
  if (!isPositive(config.glyphSize)) yield "glyphSize must be above zero.";
  if (cellsFixedTo !== "screen" && cellsFixedTo !== "ground")
    yield 'cellsFixedTo must be "screen" or "ground".';
}

/** Throws, naming each bad option. Returns what is worth a warning. */
function check<D, V>(config: LayerConfig<D, V>): string[] {
  const { errors, warnings } = PlacementValidator.validate(config);
  errors.push(...errorsIn(config));
  if (errors.length > 0) throw new InputError(errors.join(" "));
  AggregationModeRegistry.need(config.aggregationMode, "aggregationMode");
  if (config.glyph !== null) GlyphRegistry.need(config.glyph, "glyph");
  resolveAggregation(config.aggregationFunction);
  resolveNormalization(config);
  return [...warnings, ...unknownOptions(config, DEFAULTS)];
}

/** `config` with `updates` laid over it. An update of `undefined` restores the default. */
function update<D, V>(
  config: LayerConfig<D, V>,
  updates: LayerOptions<D, V> = {},
): LayerConfig<D, V> {
  const given = Object.entries({ ...config, ...updates }).filter(([key, value]) =>
    key === "data" ? value != null : value !== undefined,
  );
  const merged = { ...DEFAULTS, ...Object.fromEntries(given) } as LayerConfig<D, V>;
  for (const warning of check(merged)) warnOnce(warning);
  return merged.placement?.strategy === "grid-screen"
    ? { ...merged, renderMode: "feature-anchors" }
    : merged;
}

export const ConfigManager = {
  create: <D = unknown, V = number>(options?: LayerOptions<D, V>): LayerConfig<D, V> =>
    update(DEFAULTS as LayerConfig<D, V>, options),
  update,
  isValid<D, V>(config: LayerOptions<D, V> | null | undefined): boolean {
    if (typeof config !== "object" || config === null) return false;
    try {
      check({ ...DEFAULTS, ...config } as LayerConfig<D, V>);
      return true;
    } catch {
      return false;
    }
  },
} as const;
