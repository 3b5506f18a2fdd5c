import type { Map as MapLibre, Point } from "maplibre-gl";
import type { Study } from "../../engine/protocol.js";
import type { Scene } from "../../state/view.js";
import type { StepSeries } from "../glyphs/card.js";

export interface LegendItem {
  readonly colour: string;
  readonly label: string;
}

export interface Legend {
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

/** What is said about the thing under the pointer. */
export interface Details {
  readonly title: string;
  readonly rows: readonly (readonly [label: string, value: string])[];
}

/** A view's layers, while they are on the map. */
export interface Layers {
  draw(scene: Scene): void;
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
  /** Whether it shows something other than the chosen measure. */
  readonly ignoresMeasure?: boolean;
  suits(study: Study): boolean;
  legend(scene: Scene): Legend;
  /** The layers outlast edits to the rules, so they keep only the study's points and areas. */
  addTo(map: MapLibre, study: Study): Layers;
}
