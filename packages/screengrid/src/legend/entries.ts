import { categoryColour, numberLabel } from "@ism/glyphmap";
import { computeStats, fieldsOf, groupBy, groupByTime } from "../cells/data-functions.js";
import type { Extractor } from "../cells/data-functions.js";
import { normaliser } from "../cells/normalisation.js";
import type { GridResult } from "../cells/types.js";
import { GlyphRegistry } from "../drawing/glyphs.js";
import { cssColour, DEFAULT_COLOR_SCALE } from "../drawing/renderer.js";
import type { LayerOptions } from "../layer/config.js";
import type { LegendSection } from "./section.js";

export const LEGEND_TYPES = [
  "auto",
  "color-scale",
  "categorical",
  "temporal",
  "size-scale",
  "multi",
] as const;
export type LegendType = (typeof LEGEND_TYPES)[number];

export interface LegendContent<D> {
  /** Default "auto". */
  readonly type?: LegendType;
  readonly categoryExtractor?: Extractor<D>;
  readonly valueExtractor?: Extractor<D>;
  readonly timeExtractor?: Extractor<D>;
  readonly sizeExtractor?: Extractor<D>;
  readonly renderOptions?: {
    /** Of a colour scale. Default "vertical". */
    readonly orientation?: "vertical" | "horizontal";
    readonly showMinMax?: boolean;
    /** Of categories: a list in the legend's order, or by name. */
    readonly colors?: readonly string[] | Readonly<Record<string, string>>;
    readonly showCounts?: boolean;
    /** Default 10. */
    readonly maxItems?: number;
    readonly timeFormat?: (time: number | string) => string;
    readonly showRange?: boolean;
    /** Pixels. Default 30. */
    readonly maxRadius?: number;
  };
}

const STOPS = 6;
const TIME_FIELDS = ["year", "date", "time"];

/** Works out the sections of a legend for one result. */
class Keys<D, V> {
  readonly #result: GridResult<D, V>;
  readonly #config: LayerOptions<D, V>;
  readonly #content: LegendContent<D>;

  constructor(result: GridResult<D, V>, config: LayerOptions<D, V>, content: LegendContent<D>) {
    this.#result = result;
    this.#config = config;
    this.#content = content;
  }

  colour(): LegendSection {
    const { minValue, maxValue } = this.#result.stats;
    const { colorScale = DEFAULT_COLOR_SCALE } = this.#config;
    const normalise = normaliser(this.#result, this.#config);
    const length = minValue < maxValue ? STOPS : 1;
    const values = Array.from(
      { length },
      (_, i) => minValue + (i * (maxValue - minValue)) / (STOPS - 1),
    );
    return {
      type: "color-scale",
      // Each value gets the colour that a cell of that value is drawn in.
      items: values.map((value) => ({
        label: this.#label(value),
        color: cssColour(colorScale(normalise(value, -1))),
      })),
      caption: this.#content.renderOptions?.showMinMax
        ? `From ${this.#label(minValue)} to ${this.#label(maxValue)}`
        : undefined,
    };
  }

  categories(): LegendSection | undefined {
    const { categoryExtractor, valueExtractor, renderOptions = {} } = this.#content;
    const { colors, showCounts, maxItems = 10 } = renderOptions;
    const category =
      categoryExtractor ??
      this.#field((value, name) => typeof value === "string" && !TIME_FIELDS.includes(name));
    if (category === undefined) return undefined;
    const members = this.#result.cellData.flat();
    const totals = [...groupBy(members, category, valueExtractor)].sort((a, b) => b[1] - a[1]);
    const counts = showCounts ? groupBy(members, category, null, "count") : undefined;
    const colourOf = (name: string, i: number) =>
      (Array.isArray(colors)
        ? colors[i % colors.length]
        : new Map(Object.entries(colors ?? {})).get(name)) ?? categoryColour(i);
    const items = totals.slice(0, maxItems).map(([key], i) => {
      const label = String(key as string);
      return { label, color: colourOf(label, i), note: counts && numberLabel(counts.get(key)!) };
    });
    return {
      type: "categorical",
      items,
      caption: totals.length > maxItems ? `and ${totals.length - maxItems} more` : undefined,
    };
  }

  times(): LegendSection | undefined {
    const { timeExtractor, valueExtractor, renderOptions = {} } = this.#content;
    const { timeFormat = String, showRange = true, maxItems = 10 } = renderOptions;
    const time =
      timeExtractor ?? this.#field((value, name) => value != null && TIME_FIELDS.includes(name));
    const series =
      time === undefined ? [] : groupByTime(this.#result.cellData.flat(), time, valueExtractor);
    if (series.length === 0) return undefined;
    const every = Math.ceil(series.length / maxItems);
    return {
      type: "temporal",
      items: series
        .filter((_, i) => i % every === 0)
        .map((each) => ({ label: timeFormat(each.time), note: this.#label(each.value) })),
      caption: showRange
        ? `${timeFormat(series[0].time)} to ${timeFormat(series.at(-1)!.time)}`
        : undefined,
    };
  }

  sizes(): LegendSection {
    const { sizeExtractor, renderOptions: { maxRadius = 30 } = {} } = this.#content;
    const { minValue, maxValue } = this.#result.stats;
    const { min, max } =
      sizeExtractor === undefined
        ? { min: minValue, max: maxValue }
        : computeStats(this.#result.cellData.flat(), sizeExtractor);
    // Area stands for value.
    const radius = (value: number) => (value > 0 ? maxRadius * Math.sqrt(value / max) : 0);
    const values = [...new Set([min, (min + max) / 2, max])];
    return {
      type: "size-scale",
      items: values.map((value) => ({ label: this.#label(value), radius: radius(value) })),
    };
  }

  #label(value: number): string {
    return numberLabel(value, { unit: this.#config.legendUnit });
  }

  /** The first field of the first record in view that passes a test. */
  #field(test: (value: unknown, name: string) => boolean): string | undefined {
    const record = this.#result.cell(this.#result.filled[0])?.cellData[0]?.data;
    return Object.entries(fieldsOf(record)).find(([name, value]) => test(value, name))?.[0];
  }
}

export function legendSections<D, V>(
  result: GridResult<D, V>,
  config: LayerOptions<D, V>,
  content: LegendContent<D>,
): LegendSection[] {
  if (result.filled.length === 0) return [];
  const keys = new Keys(result, config, content);
  const choose = (): (LegendSection | undefined)[] => {
    switch (content.type ?? "auto") {
      case "color-scale":
        return [keys.colour()];
      case "categorical":
        return [keys.categories()];
      case "temporal":
        return [keys.times()];
      case "size-scale":
        return [keys.sizes()];
      case "multi":
        return [
          keys.colour(),
          keys.categories(),
          keys.times(),
          content.sizeExtractor ? keys.sizes() : undefined,
        ];
      default: {
        if (config.onDrawCell) return [keys.times() ?? keys.categories() ?? keys.colour()];
        const glyph = config.glyph == null ? undefined : GlyphRegistry.get(config.glyph);
        return [
          glyph?.getLegend?.(result as GridResult<unknown, unknown>, config.glyphConfig ?? {}) ??
            keys.colour(),
        ];
      }
    }
  };
  return choose().filter((section) => section !== undefined);
}
