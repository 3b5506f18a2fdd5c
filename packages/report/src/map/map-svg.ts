import { colourClasses, figureTheme, glyphMapSvg, layoutGlyphs, numberLabel } from "@ism/glyphmap";
import type { Glyph, GlyphLayout, GlyphMapOptions } from "@ism/glyphmap";
import type { Model, Run } from "@ism/scenario";
import { measureOf, type Measure } from "./measure.js";
import { placesOf, type Places } from "./places.js";
import { legendCaption, stepNoun, subtitleOf, unplacedNotes, withUnit } from "./wording.js";

export interface MapOptions {
  /** Default: the scenario's first outcome, or the number of interventions if it has none. */
  readonly outcome?: string;
}

const MOST_LABELS = 60;
const NO_EVENTS = "#ffffff";

/** Bars need a few pixels each. Where they would be hairlines, a running total reads better. */
const barsFit = (places: number, steps: number) =>
  steps <= (places <= 20 ? 36 : places <= 120 ? 16 : 6);

/** Whether one shared scale would leave most glyphs flat, as Germany does to Malta. */
function dwarfed(totals: readonly number[]): boolean {
  const sizes = Float64Array.from(totals, Math.abs)
    .filter((size) => size > 0)
    .sort();
  return sizes.length > 0 && sizes[(sizes.length - 1) >> 1] < sizes.at(-1)! / 8;
}

function layOut(
  { list, cell }: Places,
  measure: Measure,
  running: boolean,
  shared: boolean,
): GlyphLayout {
  const rows = list.flatMap(({ x, y }, place) => {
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
    // For areas, only the proportions matter.
    width: cell ? 0.92 * cell.width : 3,
    height: cell ? 0.9 * cell.height : 2,
  });
  // All zeros belong on the floor of their boxes, not across the middle.
  const glyphs = layout.glyphs.map((glyph): Glyph =>
    glyph.yDomain[0] === glyph.yDomain[1] ? { ...glyph, yDomain: [0, 1] } : glyph,
  );
  return { ...layout, glyphs };
}

/** Areas are tinted by their totals, which tells apart those whose glyphs are too low to compare. */
function areaOptions(model: Model, { list }: Places, measure: Measure): GlyphMapOptions {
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
  const blank =
    measure.events.some((count) => count > 0) && classes.colours.length === 0
      ? "Zero"
      : "No interventions";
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
    label: list.length <= MOST_LABELS ? ({ key }) => list[Number(key)].name : undefined,
    colourKey: { title: withUnit(measure, " in all"), classes, others },
  };
}

/**
 * A run's result as a glyph map with title, legend and credits: a time series for each area or,
 * failing areas, for each cell of a grid. `null` when nothing has a location.
 */
export function mapSvg(run: Run, { outcome }: MapOptions = {}): string | null {
  const { model } = run;
  const places = placesOf(model);
  if (!places) return null;
  const { list, cell } = places;
  const measure = measureOf(run, places, outcome);
  const running = !barsFit(list.length, model.steps.length);
  const sizes = measure.totals.map(Math.abs);
  const largest = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0);
  // Cells have no tint to show their size, so they always share a scale.
  const shared = cell !== undefined || !dwarfed(measure.totals);

  return glyphMapSvg(layOut(places, measure, running, shared), {
    ...(cell ? { projection: "equirectangular" } : areaOptions(model, places, measure)),
    theme: figureTheme,
    width: !cell && list.length > 150 ? 1400 : 1000,
    mark: running ? "area" : "bars",
    referenceLines: false,
    geography: model.areas?.geometries,
    focus: places.focus,
    title: model.title,
    subtitle: subtitleOf(run, measure),
    tooltip: ({ key }) =>
      `${list[Number(key)].name}: ${numberLabel(measure.totals[Number(key)], measure)}`,
    legend: {
      key: largest,
      title: withUnit(measure, running ? ", running total" : ` each ${stepNoun(model)}`),
      caption: legendCaption(list[largest].name, cell !== undefined, shared),
      xLabel: (step) => String(model.steps[step].label),
    },
    notes: unplacedNotes(measure, cell !== undefined),
    credits: [...(model.file.definition.credits ?? []), "Made with ISM"],
  });
}
