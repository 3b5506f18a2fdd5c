import { clamp } from "@ism/core";
import type { Points } from "@ism/geo";
import { rgb } from "d3-color";
import { MercatorCoordinate } from "maplibre-gl";
import type {
  CustomLayerInterface,
  CustomRenderMethodInput,
  Map as MapLibre,
  Point,
} from "maplibre-gl";
import { worldPixels } from "./basemap.js";
import { dotsOf } from "./point-places.js";
import type { Dots } from "./point-places.js";
import { visibleDots } from "./point-thinning.js";
import { MOST_COLOURS, pointProgram } from "./point-program.js";

const REACH_PIXELS = 8;
const RIM_PIXELS = 1.75;
/** Dots that are at most this share of their diameter apart count as hiding one another. */
const CELL_SHARE = 0.75;
/** So many rings would run together, so they shrink to their dots until there is room. */
const CROWD = 5000;

interface PointStyle {
  readonly id?: string;
  /** Added to the diameter that the dots' spacing gives. */
  readonly extraPixels?: number;
  /** Draws rings, and nothing for class 0. */
  readonly ring?: boolean;
}

/**
 * Dots drawn straight from typed arrays. A GeoJSON source would cut every point into tiles again
 * at each step of the slider; here a step uploads only those that can be seen.
 */
export class PointLayer implements CustomLayerInterface {
  readonly id: string;
  readonly type = "custom";
  /** As the dots were last drawn. */
  diameterPixels = 0;
  readonly #map: MapLibre;
  readonly #style: PointStyle;
  readonly #dots: Dots;
  readonly #classes: Uint8Array;
  readonly #colours = new Float32Array(3 * MOST_COLOURS);
  /** That of the thinning which the GPU holds; NaN if its colours are out of date. */
  #cellSize = NaN;
  /** How many dots have a class above 0. */
  #marked = 0;
  #gpu!: ReturnType<typeof pointProgram>;

  /** At least one of the points must have a location. */
  constructor(map: MapLibre, points: Points, style: PointStyle = {}) {
    this.id = style.id ?? "points";
    this.#map = map;
    this.#style = style;
    this.#dots = dotsOf(points);
    this.#classes = new Uint8Array(this.#dots.rows.length);
  }

  /** Gives each row a position in `colours`. Class 0 is drawn underneath. */
  colour(classByRow: Uint8Array, colours: readonly string[]): void {
    const [{ rows }, classes] = [this.#dots, this.#classes];
    let marked = 0;
    for (let dot = 0; dot < rows.length; dot++)
      if ((classes[dot] = classByRow[rows[dot]])) marked++;
    this.#marked = marked;
    const channels = colours.map((colour) => rgb(colour)).flatMap(({ r, g, b }) => [r, g, b]);
    this.#colours.set(channels.map((channel) => channel / 255));
    this.#cellSize = NaN;
    this.#map.triggerRepaint();
  }

  /** The row of the nearest dot to a point on the screen, if one is close. */
  rowAt(point: Point): number | undefined {
    const at = MercatorCoordinate.fromLngLat(this.#map.unproject(point));
    const { rows, offsets, origin } = this.#dots;
    const [x, y] = [at.x - origin.x, at.y - origin.y];
    let least = (REACH_PIXELS / worldPixels(this.#map)) ** 2;
    let nearest: number | undefined;
    for (let dot = 0; dot < rows.length; dot++) {
      const squared = (offsets[2 * dot] - x) ** 2 + (offsets[2 * dot + 1] - y) ** 2;
      if (squared >= least) continue;
      least = squared;
      nearest = rows[dot];
    }
    return nearest;
  }

  onAdd(_: MapLibre, gl: WebGL2RenderingContext): void {
    this.#gpu = pointProgram(gl);
    this.#cellSize = NaN;
  }

  onRemove(): void {
    this.#gpu.dispose();
  }

  render(_: WebGL2RenderingContext, { defaultProjectionData }: CustomRenderMethodInput): void {
    // The move to the origin is folded in here, in 64 bits.
    const { origin, spacing } = this.#dots;
    const toClip = defaultProjectionData.mainMatrix;
    const matrix = Float32Array.from(toClip);
    for (let i = 0; i < 4; i++) {
      matrix[12 + i] = toClip[i] * origin.x + toClip[4 + i] * origin.y + toClip[12 + i];
    }
    const gap = spacing * worldPixels(this.#map) || Infinity;
    const diameter = clamp(1.7 * Math.sqrt(gap), 1.8, 11);
    const { ring } = this.#style;
    const room = this.#marked > CROWD ? Math.min(1, gap / 6) : 1;
    const extraPixels = room * (this.#style.extraPixels ?? 0);
    const ratio = this.#map.getPixelRatio();
    // In steps, so that a zoom thins them again only now and then.
    const cell = (CELL_SHARE * (diameter + extraPixels)) / worldPixels(this.#map);
    this.#upload(2 ** (Math.floor(2 * Math.log2(cell)) / 2));
    this.diameterPixels = diameter + extraPixels;
    this.#gpu.draw(matrix, this.diameterPixels * ratio, ring ? RIM_PIXELS * ratio : 0);
  }

  #upload(cellSize: number): void {
    if (cellSize === this.#cellSize) return;
    this.#cellSize = cellSize;
    const order = visibleDots(this.#dots, this.#classes, { cellSize, withZero: !this.#style.ring });
    const [from, to] = [this.#dots.offsets, new Float32Array(2 * order.length)];
    const classes = new Uint8Array(order.length);
    for (let i = 0; i < order.length; i++) {
      to[2 * i] = from[2 * order[i]];
      to[2 * i + 1] = from[2 * order[i] + 1];
      classes[i] = this.#classes[order[i]];
    }
    this.#gpu.upload(to, classes, this.#colours);
  }
}
