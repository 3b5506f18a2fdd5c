import { clamp, counted, InputError, unknownName } from "@ism/core";
import { figureTheme, glyphMapSvg, layoutGlyphs } from "@ism/glyphmap";
import type { GlyphLayout, GlyphMapOptions, Mark } from "@ism/glyphmap";
import type { Model, Sweep } from "@ism/scenario";
import { noRegretClasses } from "./no-regret-classes.js";
import { glyphLabel, glyphSize, mappableRows, placesOf } from "./places.js";
import type { Places } from "./places.js";
import { creditsOf } from "./wording.js";

export interface NoRegretMapOptions {
  /** Default: any intervention counts. */
  readonly intervention?: string;
}

/** Past this, dots would hide one another and make a file of many megabytes. */
const MOST_DOTS = 50_000;

const { labels, indexOf: classOf, percent } = noRegretClasses;

/** Darker is more often, and only "no run" is grey. */
const CLASSES = [
  { short: "0", colour: "#d3d7db" },
  { short: "<⅓", colour: "#e3cb55" },
  { short: "⅓–⅔", colour: "#5fbb97" },
  { short: ">⅔", colour: "#2782b6" },
  { short: "all", colour: figureTheme.mark.colour },
];

const dot = (radius: number): Mark => ({
  draw: (surface, { frame: { x, y }, style }) =>
    surface.shape((pen) => pen.arc(x, y, radius, 0, 2 * Math.PI), { fill: style.colour }),
});

interface Drawing {
  readonly layout: GlyphLayout;
  readonly options: GlyphMapOptions;
  /** How many entities it shows. */
  readonly shown: number;
}

const CHANNELS = { key: "key", xMajor: "x", yMajor: "y", xMinor: "at", high: "value" } as const;

/** A dot for each entity, or its area's own shape where it is alone there. */
function singly(model: Model, shares: Float64Array): Drawing | undefined {
  const { points, area, id, count } = model.entities;
  if (!points || count > MOST_DOTS) return undefined;
  const located = mappableRows(points);
  const spots = new Set(located.map(({ x, y }) => `${x},${y}`)).size;
  // Entities that took their area's own point would all be one dot.
  if (spots === 0 || spots < located.length / 2) return undefined;

  const rowOfArea = new Map(Array.from(area ?? [], (at, row) => [at, row]));
  const ownShapes = rowOfArea.size === count && !rowOfArea.has(-1);
  const colour = (row: number) => CLASSES[classOf(shares[row])].colour;
  const rows = located
    .sort((a, b) => shares[a.row] - shares[b.row])
    .map(({ row, x, y }) => ({ key: row, x, y, at: 0, value: shares[row] }));
  const radius = clamp(150 / Math.sqrt(rows.length), 1.1, 7);
  return {
    layout: layoutGlyphs(rows, { ...CHANNELS, width: 1, height: 1 }),
    shown: ownShapes ? count : rows.length,
    options: {
      mark: dot(ownShapes ? Math.min(radius, 3) : radius),
      glyphWidth: 2 * radius,
      boxes: false,
      legend: false,
      focus: ownShapes ? undefined : located,
      fill: (at) => (!ownShapes ? "#fff" : rowOfArea.has(at) ? colour(rowOfArea.get(at)!) : "#fff"),
      colour: (_, { key }) => colour(Number(key)),
      tooltip: ({ key }) => `${id(Number(key))}: ${percent(shares[Number(key)])}`,
    },
  };
}

/** For each place, bars of how its entities divide among the classes. */
function byPlace(places: Places, shares: Float64Array): Drawing {
  const { list, ofEntity, cell, focus } = places;
  const counts = list.map(() => CLASSES.map(() => 0));
  ofEntity.forEach((place, row) => place >= 0 && counts[place][classOf(shares[row])]++);
  const sizes = counts.map((own) => own.reduce((sum, count) => sum + count));
  const rows = list.flatMap(({ x, y }, key) =>
    counts[key].map((count, at) => ({ key, x, y, at, value: (100 * count) / sizes[key] })),
  );
  const bars: Mark = {
    banded: true,
    draw(surface, { data: { values }, scales: { xAt, y, band } }) {
      CLASSES.forEach(({ colour }, i) =>
        surface.shape(
          (pen) => pen.rect(xAt(i) - 0.45 * band, y(values[i]), 0.9 * band, y(0) - y(values[i])),
          { fill: colour },
        ),
      );
    },
  };
  const largest = sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
  return {
    layout: layoutGlyphs(rows, { ...CHANNELS, ...glyphSize(places), zero: true }),
    shown: sizes.reduce((sum, count) => sum + count),
    options: {
      ...(cell ? { projection: "equirectangular" } : { glyphWidth: "fit", spread: true }),
      mark: bars,
      focus,
      label: glyphLabel(places),
      tooltip: ({ key }) =>
        `${list[Number(key)].name}: ${counts[Number(key)].at(-1)} of ${sizes[Number(key)]} in every run`,
      legend: {
        key: largest,
        title: "Entities by how often they are chosen (%)",
        caption: `${list[largest].name}. Every chart has these axes.`,
        xLabel: (at) => CLASSES[at].short,
      },
    },
  };
}

/**
 * The share of a sweep's runs that chose each entity. Those chosen in every run are worth doing
 * whatever the uncertain parameters turn out to be. `null` when nothing has a location.
 */
export function noRegretMapSvg(
  sweep: Sweep,
  { intervention }: NoRegretMapOptions = {},
): string | null {
  const { model, summary } = sweep;
  const index = intervention === undefined ? -1 : model.interventions.indexOf(intervention);
  if (intervention !== undefined && index < 0) {
    throw new InputError(unknownName("intervention", intervention, model.interventions));
  }
  const shares = index < 0 ? sweep.shares.any : sweep.shares.each[index];
  const places = placesOf(model);
  if (!places) return null;
  const { layout, options, shown } = singly(model, shares) ?? byPlace(places, shares);

  const counts = CLASSES.map(() => 0);
  for (const share of shares) counts[classOf(share)]++;
  const entities = (count: number) => counted(count, "entity", "entities");
  const others = CLASSES.map(({ colour }, i) => ({
    colour,
    label: `${labels[i]} (${counts[i].toLocaleString("en")})`,
  }));
  const hidden = shares.length - shown;
  return glyphMapSvg(layout, {
    ...options,
    theme: figureTheme,
    width: shown > 10_000 ? 1400 : 1000,
    referenceLines: false,
    geography: model.areas?.geometries,
    title: `${model.title}: no-regret choices`,
    subtitle:
      `${counted(summary.runs - summary.failures.length, "run")}, varying ` +
      `${summary.parameters.join(", ")}. Chosen in every run: ${entities(counts.at(-1)!)}.`,
    colourKey: {
      title: intervention === undefined ? "Chosen in" : `Given ${intervention} in`,
      classes: { breaks: [], colours: [], colour: () => undefined },
      others: others.reverse(),
    },
    notes: hidden > 0 ? [`Not shown: ${entities(hidden)} with no place on this map.`] : [],
    credits: creditsOf(model),
  });
}
