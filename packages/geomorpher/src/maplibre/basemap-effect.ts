import { InputError, unknownName } from "@ism/core";
import { fieldOf } from "../input/values.js";
import type { MapLibre } from "./library.js";

type Range = readonly number[];

export interface EffectContext {
  readonly layerId: string;
  readonly property: string;
  /** After easing. */
  readonly factor: number;
  /** The layer's own value, before any effect. */
  readonly original: unknown;
  readonly map: MapLibre.Map;
}

/** `[from, to]`, `{from, to}`, the value at 1, or a function. A missing end is the layer's own. */
export type EffectValue =
  | Range
  | { readonly from?: number; readonly to?: number }
  | number
  | ((context: EffectContext) => unknown);

type ByName<T> = Readonly<Record<string, T>>;

/** Paint properties that follow the morph. Each is eased, interpolated, clamped, then transformed. */
export interface MapLibreBasemapEffect {
  /** Default: the layers in `layerProperties`. */
  readonly layers?:
    string | readonly string[] | ((state: { map: MapLibre.Map }) => string | readonly string[]);
  /** Each is set on those of the layers whose type has it. */
  readonly properties?: ByName<EffectValue>;
  /** By layer id. These win over `properties`. */
  readonly layerProperties?: ByName<ByName<EffectValue>>;
  readonly easing?: (factor: number) => number;
  /** `[least, most]` for every property. */
  readonly clamp?: Range;
  /** The same by property, in place of `clamp`. */
  readonly propertyClamp?: ByName<Range>;
  readonly propertyTransforms?: ByName<(context: EffectContext & { value: unknown }) => unknown>;
  /** Default true. */
  readonly isEnabled?: boolean | ((state: { factor: number; map: MapLibre.Map }) => boolean);
  /** Whether the layers get their own values back while it is disabled. Default true. */
  readonly resetOnDisable?: boolean;
}

/** Paint properties by any name. MapLibre checks them for itself. */
interface Paintable {
  getPaintProperty(layerId: string, property: string): unknown;
  setPaintProperty(layerId: string, property: string, value: unknown): unknown;
}

/** The style specification's value for a number that a layer leaves unset. */
function unsetValue(property: string): number {
  if (/(opacity|brightness-max|line-width|heatmap-weight|intensity)$/.test(property)) return 1;
  const others = { "circle-radius": 5, "hillshade-exaggeration": 0.5, "heatmap-radius": 30 };
  return (fieldOf(others, property) as number | undefined) ?? 0;
}

function valueAt(value: EffectValue, context: EffectContext): unknown {
  if (typeof value === "function") return value(context);
  const { layerId, property, factor, original } = context;
  const own = original ?? unsetValue(property);
  let ends: unknown[];
  if (typeof value === "number") ends = [own, value];
  else if (Array.isArray(value)) ends = value;
  else ends = [fieldOf(value, "from"), fieldOf(value, "to")];
  const [from, to] = [ends[0] ?? own, ends[1] ?? own];
  if (typeof from === "number" && typeof to === "number") return from * (1 - factor) + to * factor;
  throw new InputError(
    `The basemap effect cannot blend "${property}" of layer "${layerId}", as an end is not a number. Give [from, to], or a function.`,
  );
}

const hasProperty = (type: string, property: string) =>
  type === "symbol"
    ? /^(text|icon)-/.test(property)
    : property.startsWith(`${type}-`) &&
      (type !== "fill" || !property.startsWith("fill-extrusion"));

export function basemapEffectOn(map: MapLibre.Map, effect: MapLibreBasemapEffect = {}) {
  const { layerProperties = {}, properties = {}, isEnabled = true, resetOnDisable = true } = effect;
  const paint = map as Paintable;
  const originals = new Map<string, Map<string, unknown>>();

  function layerIds(): Set<string> {
    const listed = typeof effect.layers === "function" ? effect.layers({ map }) : effect.layers;
    return new Set([listed ?? [], Object.keys(layerProperties)].flat());
  }

  function reset(): void {
    for (const [layerId, values] of originals) {
      if (!map.getLayer(layerId)) continue;
      for (const [property, value] of values) paint.setPaintProperty(layerId, property, value);
    }
    originals.clear();
  }

  function set(layerId: string, property: string, wanted: EffectValue, factor: number): void {
    const own = originals.get(layerId) ?? new Map<string, unknown>();
    originals.set(layerId, own);
    if (!own.has(property)) own.set(property, paint.getPaintProperty(layerId, property));
    const context = { layerId, property, factor, original: own.get(property), map };
    let value = valueAt(wanted, context);
    const [least = -Infinity, most = Infinity] =
      effect.propertyClamp?.[property] ?? effect.clamp ?? [];
    if (typeof value === "number") value = Math.min(Math.max(value, least), most);
    value = effect.propertyTransforms?.[property]?.({ ...context, value }) ?? value;
    if (value !== undefined) paint.setPaintProperty(layerId, property, value);
  }

  function apply(factor: number): void {
    if (!(typeof isEnabled === "function" ? isEnabled({ factor, map }) : isEnabled)) {
      if (resetOnDisable) reset();
      return;
    }
    const eased = effect.easing?.(factor) ?? factor;
    for (const layerId of layerIds()) {
      const layer = map.getLayer(layerId);
      if (!layer) continue;
      const shared = Object.entries(properties).filter(([name]) => hasProperty(layer.type, name));
      const wanted = { ...Object.fromEntries(shared), ...layerProperties[layerId] };
      for (const [property, value] of Object.entries(wanted)) set(layerId, property, value, eased);
    }
  }

  /** Layers may come and go with the style, so a missing one is no error. */
  function warnings(): string[] {
    const ids = [...layerIds()];
    const types = ids.flatMap((layerId) => map.getLayer(layerId)?.type ?? []);
    const missing = ids
      .filter((layerId) => !map.getLayer(layerId))
      .map((layerId) => unknownName("basemap layer", layerId, map.getLayersOrder()));
    const unused = Object.keys(properties)
      .filter((name) => !types.some((type) => hasProperty(type, name)))
      .map(
        (name) =>
          `None of the basemap effect's layers has the property "${name}". List its layer in layers; values by layer id go in layerProperties.`,
      );
    return [...missing, ...unused];
  }

  return { apply, reset, warnings };
}
