import type { Points } from "@ism/geo";
import { rgb } from "d3-color";
import { MercatorCoordinate } from "maplibre-gl";
import type {
  CustomLayerInterface,
  CustomRenderMethodInput,
  Map as MapLibre,
  Point,
} from "maplibre-gl";
import { dotsOf } from "./point-places.js";
import type { Dots } from "./point-places.js";
import { MOST_COLOURS, pointProgram } from "./point-program.js";

const WORLD_PIXELS = 512;
const REACH_PIXELS = 8;
const RIM_PIXELS = 1.75;

interface PointStyle {
  readonly id?: string;
  /** Added to the diameter that the dots' spacing gives. */
  readonly extraPixels?: number;
  /** Draws rings, and nothing for class 0. */
  readonly ring?: boolean;
}

/**
 * Dots drawn straight from typed arrays. A GeoJSON source would cut every point into tiles again
 * at each step of the slider; here a step uploads one byte for each.
 */
export class PointLayer implements CustomLayerInterface {
  readonly id: string;
  readonly type = "custom";
  readonly #map: MapLibre;
  readonly #style: PointStyle;
  readonly #dots: Dots;
  readonly #classes: Uint8Array;
  readonly #colours = new Float32Array(3 * MOST_COLOURS);
  #stale = true;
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
    for (let dot = 0; dot < rows.length; dot++) classes[dot] = classByRow[rows[dot]];
    const channels = colours.map((colour) => rgb(colour)).flatMap(({ r, g, b }) => [r, g, b]);
    this.#colours.set(channels.map((channel) => channel / 255));
    this.#stale = true;
    this.#map.triggerRepaint();
  }

  /** The row of the nearest dot to a point on the screen, if one is close. */
  rowAt(point: Point): number | undefined {
    const at = MercatorCoordinate.fromLngLat(this.#map.unproject(point));
    const { rows, offsets, origin } = this.#dots;
    const [x, y] = [at.x - origin.x, at.y - origin.y];
    let least = (REACH_PIXELS / this.#pixelsPerUnit()) ** 2;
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
    this.#gpu = pointProgram(gl, this.#dots.offsets);
  }

  onRemove(): void {
    this.#gpu.dispose();
  }

  render(_: WebGL2RenderingContext, { defaultProjectionData }: CustomRenderMethodInput): void {
    if (this.#stale) this.#gpu.upload(this.#classes, this.#colours);
    this.#stale = false;
    // The move to the origin is folded in here, in 64 bits.
    const { origin, spacing } = this.#dots;
    const toClip = defaultProjectionData.mainMatrix;
    const matrix = Float32Array.from(toClip);
    for (let i = 0; i < 4; i++) {
      matrix[12 + i] = toClip[i] * origin.x + toClip[4 + i] * origin.y + toClip[12 + i];
    }
    const gap = spacing * this.#pixelsPerUnit() || Infinity;
    const diameter = Math.max(1.8, Math.min(11, 1.7 * Math.sqrt(gap)));
    const { extraPixels = 0, ring } = this.#style;
    const ratio = this.#map.getPixelRatio();
    this.#gpu.draw(matrix, (diameter + extraPixels) * ratio, ring ? RIM_PIXELS * ratio : 0);
  }

  #pixelsPerUnit(): number {
    return WORLD_PIXELS * 2 ** this.#map.getZoom();
  }
}
