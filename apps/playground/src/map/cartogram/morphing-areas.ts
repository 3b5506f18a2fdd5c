import type { PanelPainter } from "@ism/glyphmap";
import { effect, signal } from "@preact/signals";
import type { Map as MapLibre, Point } from "maplibre-gl";
import type { StudyAreas } from "../../engine/protocol.js";
import { cellShape, morphFactor } from "../../state/view.js";
import type { CellShape } from "../../state/view.js";
import { AreaLayers } from "../area-layers.js";
import { drawn, reporting } from "../status.js";
import { streetsOn } from "../streets/tiles.js";
import { cartogramOf } from "./client.js";
import { addMorphLayers } from "./morph-layers.js";
import type { AreaPaint, MorphLayers } from "./morph-layers.js";

/** Enough for the colours to match the legend, while streets show through. */
const OPACITY_OVER_STREETS = 0.75;

/**
 * Areas that follow the morph slider. They are plain map layers until it first moves, and only then
 * is the cartogram laid out and its code fetched.
 */
export class MorphingAreas {
  readonly #plain: AreaLayers;
  readonly #morph = signal<MorphLayers | null>(null);
  readonly #paint = signal<AreaPaint | null>(null);
  readonly #stops: (() => void)[];

  /** `atOnce` is for glyphs, which take their size from the cells even on the true map. */
  constructor(map: MapLibre, areas: StudyAreas, { atOnce = false } = {}) {
    this.#plain = new AreaLayers(map, areas);
    const wanted = signal(atOnce);
    this.#stops = [
      effect(() => {
        if (morphFactor.value > 0) wanted.value = true;
      }),
      effect(() => {
        if (!wanted.value) return undefined;
        const [shape, job] = [cellShape.value, new AbortController()];
        void reporting("Laying out the cartogram…", job.signal, () =>
          this.#load(map, areas, shape, job.signal),
        );
        return () => job.abort();
      }),
      effect(() => {
        if (this.#paint.value) this.#morph.value?.paint(this.#paint.value);
      }),
      effect(() => {
        const [morph, factor] = [this.#morph.value, morphFactor.value];
        drawn.value = false;
        morph?.moveTo(factor);
        this.#plain.show(!morph || factor === 0, streetsOn.value ? OPACITY_OVER_STREETS : 1);
      }),
    ];
  }

  /** The last cartogram stays until the next is ready. */
  async #load(map: MapLibre, areas: StudyAreas, shape: CellShape, stop: AbortSignal) {
    const [cartogram, library] = await Promise.all([
      cartogramOf(areas, shape, stop),
      import("./library.js"),
    ]);
    if (stop.aborted) return;
    this.#morph.peek()?.remove();
    const morph = await addMorphLayers(library, map, cartogram);
    if (stop.aborted) morph.remove();
    else this.#morph.value = morph;
  }

  paint(paint: AreaPaint): void {
    this.#plain.paintEdges(paint.edge, paint.highlight);
    paint.fills.forEach((colour, area) => this.#plain.fill(area, colour));
    this.#paint.value = paint;
  }

  print(painter: PanelPainter): void {
    const [morph, factor] = [this.#morph.value, morphFactor.value];
    this.#plain.print(painter, morph && factor > 0 ? morph.shapesAt(factor) : undefined);
    morph?.printGlyphs(painter, factor);
  }

  areaAt(point: Point): number | undefined {
    return (this.#morph.value ?? this.#plain).areaAt(point);
  }

  /** Highlights the area at a point on the screen, and returns it. */
  pointAt(point: Point | null): number | undefined {
    const morph = this.#morph.value;
    const area = point ? this.areaAt(point) : undefined;
    this.#plain.highlight(area);
    morph?.highlight(area);
    return area;
  }

  remove(): void {
    for (const stop of this.#stops) stop();
    this.#morph.peek()?.remove();
    this.#plain.remove();
  }
}
