import type { PanelPainter } from "@ism/glyphmap";
import type { Map as MapLibre, Point } from "maplibre-gl";
import type { Study } from "../../engine/protocol.js";
import { chosenMeasure } from "../../state/view.js";
import type { Scene } from "../../state/view.js";
import type { StepSeries } from "../glyphs/card.js";

export interface LegendItem {
  readonly colour: string;
  readonly label: string;
  readonly isBelowZero?: boolean;
}

interface Legend {
  /** Default: the measure's label. */
  readonly title?: string;
  readonly caption: string;
  readonly swatch?: "area" | "point";
  /** The one for zero, then the rest from least to most. */
  readonly items?: readonly LegendItem[];
  /** One of the map's glyphs, to be shown with axes. */
  readonly glyph?: StepSeries & { readonly name: string };
}

/** The caption of a view that shows what each step adds. */
export const addedCaption = ({ measure, study }: Scene): string =>
  `${measure.unit ?? "Amount"}, added each ${study.stepName.toLowerCase()}`;

/** A list to choose one thing from. */
export interface Choice {
  readonly label: string;
  /** Each option's value and text. */
  readonly options: readonly (readonly [string, string])[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

type Named = Pick<Scene["measure"], "id" | "label">;

export const measureChoice = (measures: readonly Named[], shown: Named): Choice => ({
  label: "What the map shows",
  options: measures.map(({ id, label }) => [id, label]),
  value: shown.id,
  onChange: (id) => (chosenMeasure.value = id),
});

/** What is said about the thing under the pointer. */
export interface Details {
  readonly title: string;
  readonly rows: readonly (readonly [label: string, value: string])[];
}

/** A view's layers, while they are on the map. */
export interface Layers {
  draw(scene: Scene): void;
  /** Draws the same again, for a saved picture. */
  print(painter: PanelPainter, scene: Scene): void;
  /** Says what is at a point on the screen, and may highlight it. Null: the pointer has left. */
  inspect(point: Point | null, scene: Scene): Details | null | Promise<Details | null>;
  /** The entity, or the area, that a click there is on. */
  rowAt?(point: Point): number | undefined;
  areaAt?(point: Point): number | undefined;
  remove(): void;
}

/** One way of showing a plan on the map. To add another, list it in `index.ts`. */
export interface MapView {
  readonly id: string;
  readonly label: string;
  /** Whether it follows the slider from map to cartogram. */
  readonly morphs?: boolean;
  /** The titles of two maps that move together, if it has two. */
  readonly sides?: readonly [string, string];
  /** What to frame. Default: the whole study. */
  readonly bounds?: Study["bounds"];
  /** What can be chosen in it. Default: the measure. */
  choices?(scene: Scene): readonly Choice[];
  /** Why it should not be taken at face value, such as being out of date. */
  warning?(): string | null;
  /** What a saved picture must add, as it has no panel beside it. */
  notes?(): readonly string[];
  suits(study: Study): boolean;
  legend(scene: Scene): Legend;
  /**
   * The layers outlast edits to the rules, so they keep only the study's points and areas.
   * `side` is 1 on the second of two maps.
   */
  addTo(map: MapLibre, study: Study, side: number): Layers;
}
