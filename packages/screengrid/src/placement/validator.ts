import { unknownName } from "@ism/core";
import { PlacementStrategyRegistry } from "./strategies.js";
import type { Placement } from "./types.js";

export interface Validation {
  readonly valid: boolean;
  readonly errors: string[];
  readonly warnings: string[];
}

/** The options of a layer that concern placement. */
export interface PlacementOptions {
  readonly data?: unknown;
  readonly source?: unknown;
  readonly placement?: Partial<Placement> | null;
  readonly renderMode?: unknown;
  readonly anchorSizePixels?: unknown;
}

const MANY_PER_FEATURE = 10_000;
const UNITS = new Map([
  ["line-sample", ["meters", "pixels"]],
  ["grid-geo", ["meters"]],
  ["grid-screen", ["pixels"]],
]);

export const isPositive = (value: unknown): boolean =>
  Number.isFinite(value) && (value as number) > 0;

function* spacingErrors({ strategy = "", spacing }: Partial<Placement>): Generator<string> {
  const given = (["meters", "pixels"] as const).filter((unit) => spacing?.[unit] !== undefined);
  const units = UNITS.get(strategy);
  if (given.length > 1) yield "placement.spacing has both meters and pixels. Keep one.";
  else if (units && !units.includes(given[0])) {
    yield `placement.spacing must be ${units.map((unit) => `{ ${unit}: … }`).join(" or ")} for "${strategy}".`;
  }
  for (const unit of given)
    if (!isPositive(spacing?.[unit])) yield `placement.spacing.${unit} must be above zero.`;
  if (
    strategy === "grid-screen" &&
    spacing?.pixels !== undefined &&
    spacing.pixels > 0 &&
    spacing.pixels < 1
  ) {
    yield 'placement.spacing.pixels must be at least 1 for "grid-screen".';
  }
}

function* placementErrors(placement: Partial<Placement>): Generator<string> {
  const { strategy, maxPerFeature, partition = "union" } = placement;
  const names = PlacementStrategyRegistry.list();
  if (strategy === undefined)
    yield `placement.strategy is missing. Choose one of ${names.join(", ")}.`;
  else if (!names.includes(strategy))
    yield `placement.strategy: ${unknownName("strategy", String(strategy), names)}`;
  yield* spacingErrors(placement);
  if (maxPerFeature !== undefined && !(Number.isInteger(maxPerFeature) && maxPerFeature >= 1)) {
    yield "placement.maxPerFeature must be a whole number, 1 or more.";
  }
  for (const key of ["minArea", "minLength", "jitterPixels"] as const) {
    if ((placement[key] ?? 0) !== 0 && !isPositive(placement[key]))
      yield `placement.${key} must be zero or more.`;
  }
  if (partition !== "union" && partition !== "per-part")
    yield 'placement.partition must be "union" or "per-part".';
}

function isSource(source: unknown): boolean {
  const { type, features } = source as { type?: unknown; features?: unknown };
  const list = Array.isArray(source) ? source : type === "FeatureCollection" ? features : [source];
  return (
    Array.isArray(list) &&
    list.every(
      (feature) => typeof feature === "object" && feature !== null && "geometry" in feature,
    )
  );
}

function* layerErrors({
  data,
  source,
  placement,
  renderMode,
  anchorSizePixels,
}: PlacementOptions): Generator<string> {
  if (source != null) {
    if (Array.isArray(data) ? data.length > 0 : data != null)
      yield "data and source cannot both be given. Keep one.";
    if (!isSource(source))
      yield "source must be a GeoJSON Feature, a list of them, or a FeatureCollection.";
  }
  if (source != null || placement != null) yield* placementErrors(placement ?? {});
  if (renderMode != null && renderMode !== "screen-grid" && renderMode !== "feature-anchors") {
    yield 'renderMode must be "screen-grid" or "feature-anchors".';
  }
  if (anchorSizePixels != null && !isPositive(anchorSizePixels))
    yield "anchorSizePixels must be above zero.";
}

const PLACEMENT_KEYS = [
  "strategy",
  "spacing",
  "partition",
  "maxPerFeature",
  "minArea",
  "minLength",
  "jitterPixels",
];

const isPlacement = (subject: Placement | PlacementOptions): subject is Placement =>
  PLACEMENT_KEYS.some((key) => key in subject);

/** Given a placement, whether it is valid; given a layer's options, everything wrong with them. */
function validate(placement: Placement): boolean;
function validate(options: PlacementOptions): Validation;
function validate(subject: Placement | PlacementOptions): boolean | Validation {
  if (isPlacement(subject)) return placementErrors(subject).next().done === true;
  const { placement, renderMode } = subject;
  const errors = [...layerErrors(subject)];
  const warnings: string[] = [];
  if ((placement?.maxPerFeature ?? 0) > MANY_PER_FEATURE) {
    warnings.push(`placement.maxPerFeature is above ${MANY_PER_FEATURE}, which may be slow.`);
  }
  if (placement?.strategy === "grid-screen" && renderMode !== "feature-anchors") {
    warnings.push(
      '"grid-screen" anchors are a grid already, so renderMode "feature-anchors" is used.',
    );
  }
  return { valid: errors.length === 0, errors, warnings };
}

export const PlacementValidator = { validate } as const;
