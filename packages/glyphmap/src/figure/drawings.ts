import { domainOf, withZero, type Domain } from "../domain.js";
import type { Glyph, GlyphLayout } from "../layout/layout.js";
import type { GlyphKey } from "../layout/places.js";
import type { Series } from "../layout/series.js";
import { markFor, marks } from "../marks/draw-glyph.js";
import type { GlyphData, Mark, MarkStyle } from "../marks/mark.js";
import { stackEnds, sumOf, totalsOf } from "../marks/stack.js";
import { categoryColour, palettes } from "../style/colours.js";
import { numberLabel } from "../style/labels.js";
import type { GlyphLook } from "./look.js";
import { describeValue, positionLabel } from "./wording.js";

/** One call of `drawGlyph`. A glyph has one for each series, unless its mark takes them together. */
export interface Drawing {
  readonly mark: Mark;
  readonly data: GlyphData;
  readonly style: MarkStyle;
}

export interface Swatch {
  readonly label: string;
  readonly colour: string;
}

const once = <T>(make: () => T) => {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
};

const positionsOf = (series: readonly Series[]) =>
  [...new Set(series.flatMap(({ at }) => at))].sort((a, b) => a - b);

/** A series' values at given positions. Those that share one are added. */
function valuesAt(positions: readonly number[], { at, values }: Series): number[] {
  const found = new Map<number, number>();
  at.forEach((position, i) => found.set(position, sumOf([found.get(position) ?? NaN, values[i]])));
  return positions.map((position) => found.get(position) ?? NaN);
}

/** Past eight the palette would repeat, so that two categories could not be told apart. */
function colourOf(index: number, count: number, colours?: readonly string[]): string {
  if (colours?.length) return colours[index % colours.length];
  return count > palettes.categorical.length
    ? palettes.viridis(index / (count - 1))
    : categoryColour(index);
}

/** Works out what a mark needs from the whole layout, such as shared domains and colours, once. */
export function drawingsFor(layout: GlyphLayout, look: GlyphLook, mark: Mark, base: MarkStyle) {
  const { glyphs, xStep } = layout;
  const { colours, ...plain } = base;
  const allSeries = glyphs.flatMap((glyph) => glyph.series);
  const keys = [...new Set(allSeries.map(({ key }) => key))];
  const keyIndex = new Map(keys.map((key, i) => [key, i]));
  const positions = once(() => positionsOf(allSeries));
  const positionIndex = once(() => new Map(positions().map((position, i) => [position, i])));
  const partsArePositions = mark.legend === "parts" && (positions().length > 1 || keys.length < 2);

  const colouredByPosition =
    partsArePositions ||
    (keys.length < 2 &&
      !!colours &&
      !mark.stacks &&
      (mark.banded || mark.legend === "spokes") &&
      mark.legend !== "ramp" &&
      mark !== marks.star);

  const seriesColour = (series: Series, glyph: Glyph) =>
    look.colour?.(series, glyph) ??
    (keys.length > 1 && (!look.colour || mark.stacks)
      ? colourOf(keyIndex.get(series.key)!, keys.length, colours)
      : base.colour);
  const positionColour = (position: number) =>
    colourOf(positionIndex().get(position)!, positions().length, colours);

  const nameOf = look.tooltip ?? ((glyph: Glyph) => String(glyph.key));
  const { valueTooltip = mark === marks.segment } = look;
  function titleOf(glyph: Glyph, series: Series, index: number): string {
    if (index < 0) return "";
    const value = { glyph, series, index, row: series.rows[index] };
    return typeof valueTooltip === "function"
      ? valueTooltip(value)
      : describeValue(layout, nameOf(glyph), value);
  }

  const inKeyOrder = (glyph: Glyph) =>
    glyph.series.toSorted((a, b) => keyIndex.get(a.key)! - keyIndex.get(b.key)!);
  function layersOf(glyph: Glyph, series: readonly Series[]) {
    const at = positionsOf(glyph.series);
    const layerTitles = valueTooltip
      ? series.map((one) => at.map((position) => titleOf(glyph, one, one.at.indexOf(position))))
      : undefined;
    const layers = series.map((one) => valuesAt(at, one));
    return { at, layers, layerTitles, values: totalsOf(layers) };
  }

  const stackDomain = (some: readonly Glyph[]) =>
    withZero(domainOf(some.flatMap((glyph) => stackEnds(layersOf(glyph, glyph.series).layers))));
  const sharedStack = once(() => stackDomain(glyphs));
  function domainsOf(glyph: Glyph) {
    let yDomain = mark.fromZero ? withZero(glyph.yDomain) : glyph.yDomain;
    if (mark.stacks) yDomain = layout.shared.y ? sharedStack() : stackDomain([glyph]);
    return { xDomain: glyph.xDomain, yDomain, xStep };
  }

  const axisDomains = once(() => {
    const found = new Map<number, Domain>();
    for (const { at, values } of allSeries) {
      at.forEach((position, i) => {
        if (!Number.isNaN(values[i]))
          found.set(position, domainOf([found.get(position), [values[i]]]));
      });
    }
    return found;
  });

  const everyValue = (glyph: Glyph) => glyph.series.flatMap(({ values }) => values);
  const sizeOf = (glyph: Glyph) =>
    mark.legend === "sizes"
      ? Math.abs(sumOf(everyValue(glyph)))
      : sumOf(
          partsArePositions ? layersOf(glyph, glyph.series).values : everyValue(glyph),
          Math.abs,
        );
  const sized = mark.legend === "sizes" || (mark.legend === "parts" && look.sizeByTotal);
  const fullTotal = sized ? domainOf([glyphs.map(sizeOf)])[1] : undefined;

  function separate(glyph: Glyph, series: Series): Drawing {
    const { at, low, middle, values: high } = series;
    const ranged = mark === marks.pointRange;
    const data = {
      ...domainsOf(glyph),
      at,
      low,
      high,
      values: middle ?? (ranged ? high.map((top, i) => (low[i] + top) / 2) : high),
      domains: look.scaleEachAxis
        ? at.map((position) => axisDomains().get(position) ?? ([0, 0] as const))
        : undefined,
      titles: valueTooltip ? at.map((_, i) => titleOf(glyph, series, i)) : undefined,
    };
    // A ribbon or segment runs to the top of the range, whatever lies within it.
    if (mark === marks.ribbon || mark === marks.segment) data.values = high;
    const own = colouredByPosition ? { colours: at.map(positionColour) } : {};
    return { mark, data, style: { ...plain, ...own, colour: seriesColour(series, glyph) } };
  }

  function stacked(glyph: Glyph): Drawing {
    const series = inKeyOrder(glyph);
    const data = { ...domainsOf(glyph), ...layersOf(glyph, series) };
    return {
      mark,
      data,
      style: { ...plain, colours: series.map((one) => seriesColour(one, glyph)) },
    };
  }

  /** Every glyph has a row for every series key, so that a row means the same in all of them. */
  function inRows(glyph: Glyph): Drawing {
    const rowsOf = (key: GlyphKey | undefined): Series[] => {
      const found = glyph.series.filter((one) => one.key === key);
      return found.length > 0
        ? found
        : [{ member: glyph.key, key, rows: [], at: [], low: [], values: [] }];
    };
    return {
      mark,
      data: { ...domainsOf(glyph), ...layersOf(glyph, keys.flatMap(rowsOf)) },
      style: plain,
    };
  }

  function inParts(glyph: Glyph): Drawing {
    const series = inKeyOrder(glyph);
    const { at, values, layers, layerTitles } = layersOf(glyph, series);
    if (!partsArePositions) {
      const data = { values: layers.flat(), titles: layerTitles?.flat(), fullTotal };
      const style = { ...plain, colours: series.map((one) => seriesColour(one, glyph)) };
      return { mark, data, style };
    }
    const totalAt = (position: number, i: number) =>
      `${nameOf(glyph)}, ${positionLabel(layout, position)}: ${numberLabel(values[i])}`;
    const titles = layerTitles && (series.length > 1 ? at.map(totalAt) : layerTitles[0]);
    return {
      mark,
      data: { values, titles, fullTotal },
      style: { ...plain, colours: at.map(positionColour) },
    };
  }

  function whole(glyph: Glyph): Drawing {
    const symbol = look.symbol?.(glyph);
    return {
      mark: markFor(symbol?.mark ?? mark),
      data: { ...symbol, values: everyValue(glyph), fullTotal },
      style: { ...plain, colour: seriesColour(glyph.series[0], glyph) },
    };
  }

  function drawingsOf(glyph: Glyph): Drawing[] {
    if (mark.stacks) return [stacked(glyph)];
    if (mark.legend === "ramp") return [inRows(glyph)];
    if (mark.legend === "parts") return [inParts(glyph)];
    if (mark.legend === "sizes" || mark.legend === "none") return [whole(glyph)];
    return glyph.series.map((series) => separate(glyph, series));
  }

  /** What the colours mean. There is no key if `colour` gives one series key several. */
  function swatches(): Swatch[] {
    if (colouredByPosition) {
      return positions().map((at) => ({
        label: positionLabel(layout, at),
        colour: positionColour(at),
      }));
    }
    if (keys.length < 2) return [];
    const used = keys.map(() => new Set<string>());
    for (const glyph of glyphs) {
      for (const one of glyph.series) used[keyIndex.get(one.key)!].add(seriesColour(one, glyph));
    }
    if (used.some((found) => found.size > 1)) return [];
    return keys.map((key, i) => ({ label: String(key ?? "No value"), colour: [...used[i]][0] }));
  }

  return { drawingsOf, swatches, nameOf, fullTotal, keys };
}
