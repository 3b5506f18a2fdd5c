import { colourClasses, figureTheme, glyphMapSvg, layoutGlyphs, numberLabel } from "@ism/glyphmap";
import type { Glyph, GlyphLayout, GlyphMapOptions } from "@ism/glyphmap";
import type { Model, Population } from "@ism/scenario";
import type { Measure } from "./measure.js";
import { glyphLabel, glyphSize } from "./places.js";
import type { Places } from "./places.js";
import { legendCaption, stepNoun, unplacedNotes, withUnit } from "./wording.js";

/** What a series map says in words. */
export interface Heading extends Pick<GlyphMapOptions, "title" | "subtitle" | "credits"> {
  /** What it means for an area to be white. */
  readonly blank: string;
  readonly notes?: readonly string[];
}

type Subject = Population & Pick<Model, "steps">;

const NO_EVENTS = "#ffffff";

/** Bars need a few pixels each. Where they would be hairlines, a running total reads better. */
const barsFit = (places: number, steps: number) =>
  steps <= (places <= 20 ? 36 : places <= 120 ? 16 : 6);

/** Whether one shared scale would leave most glyphs flat, as Germany does to Malta. */
function dwarfed(all: readonly number[]): boolean {
  const sizes = Float64Array.from(all)
    .filter((size) => size > 0)
    .sort();
  return sizes.length > 0 && sizes[(sizes.length - 1) >> 1] < sizes.at(-1)! / 8;
}

function layOut(places: Places, measure: Measure, running: boolean, shared: boolean): GlyphLayout {
  const rows = places.list.flatMap(({ x, y }, place) => {
    let sum = 0;
    return Array.from(measure.byStep[place], (value, step) => ({
      place,
      x,
      y,
      step,
      value: running ? (sum += value) : value,
    }));
  });
  const layout = layoutGlyphs(rows, {
    key: "place",
    xMajor: "x",
    yMajor: "y",
    xMinor: "step",
    high: "value",
    zero: true,
    globalRescale: { y: shared },
    ...glyphSize(places),
  });
  // All zeros belong on the floor of their boxes, not across the middle.
  const glyphs = layout.glyphs.map((glyph): Glyph =>
    glyph.yDomain[0] === glyph.yDomain[1] ? { ...glyph, yDomain: [0, 1] } : glyph,
  );
  return { ...layout, glyphs };
}

/** Areas are tinted by their totals, which tells apart those whose glyphs are too low to compare. */
function areaOptions(
  model: Subject,
  places: Places,
  measure: Measure,
  { blank }: Heading,
): GlyphMapOptions {
  const { list } = places;
  const classes = colourClasses(
    measure.totals.filter((_, i) => measure.events[i] > 0),
    { depth: 0.42 },
  );
  const fills = new Map(
    list.map(({ area }, i) => [
      area,
      measure.events[i] > 0 ? (classes.colour(measure.totals[i]) ?? NO_EVENTS) : NO_EVENTS,
    ]),
  );
  const others = [
    [...fills.values()].includes(NO_EVENTS) && { colour: NO_EVENTS, label: blank },
    list.length < model.areas!.names.length && {
      colour: figureTheme.land.fill!,
      label: "Nothing modelled",
    },
  ].filter((swatch) => swatch !== false);
  return {
    glyphWidth: "fit",
    spread: true,
    fill: (area) => fills.get(area),
    label: glyphLabel(places),
    colourKey: { title: withUnit(measure, " in all"), classes, others },
  };
}

/** A measure as a time series at each place, with legend and credits. */
export function seriesMapSvg(
  model: Subject,
  places: Places,
  measure: Measure,
  heading: Heading,
): string {
  const { list, cell } = places;
  const running = !barsFit(list.length, model.steps.length);
  const sizes = measure.byStep.map((steps) =>
    steps.reduce((sum, value) => sum + Math.abs(value), 0),
  );
  const largest = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  // Cells have no tint to show their size, so they always share a scale.
  const shared = cell !== undefined || !dwarfed(sizes);

  return glyphMapSvg(layOut(places, measure, running, shared), {
    ...(cell ? { projection: "equirectangular" } : areaOptions(model, places, measure, heading)),
    theme: figureTheme,
    width: !cell && list.length > 150 ? 1400 : 1000,
    mark: running ? "area" : "bars",
    referenceLines: false,
    geography: model.areas?.geometries,
    focus: places.focus,
    title: heading.title,
    subtitle: heading.subtitle,
    tooltip: ({ key }) =>
      `${list[Number(key)].name}: ${numberLabel(measure.totals[Number(key)], measure)}`,
    legend: {
      key: largest,
      title: withUnit(measure, running ? ", running total" : ` each ${stepNoun(model)}`),
      caption: legendCaption(list[largest].name, cell !== undefined, shared),
      xLabel: (step) => String(model.steps[step].label),
    },
    notes: [...(heading.notes ?? []), ...unplacedNotes(measure, cell !== undefined)],
    credits: heading.credits,
  });
}
