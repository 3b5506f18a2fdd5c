import type { Points } from "@ism/geo";
import { rgb } from "d3-color";
import { MercatorCoordinate } from "maplibre-gl";
import type {
  CustomLayerInterface,
  CustomRenderMethodInput,
  Map as MapLibre,
  Point,
} from "maplibre-gl";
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
  /** The rows that have a location. */
  readonly #rows: Int32Array;
  /** Mercator x and y from `#origin`, because 32 bits cannot place a building on the whole globe. */
  readonly #offsets: Float32Array;
  readonly #origin: MercatorCoordinate;
  /** The typical gap between dots, in Mercator units. */
  readonly #spacing: number;
  readonly #classes: Uint8Array;
  readonly #colours = new Float32Array(3 * MOST_COLOURS);
  #stale = true;
  #gpu!: ReturnType<typeof pointProgram>;

  /** At least one of the points must have a location. */
  constructor(map: MapLibre, { lon, lat }: Points, style: PointStyle = {}) {
    const project = (row: number) =>
      MercatorCoordinate.fromLngLat([lon[row], Math.max(-85, Math.min(85, lat[row]))]);
    this.id = style.id ?? "points";
    this.#map = map;
    this.#style = style;
    this.#rows = Int32Array.from(lon.keys()).filter((row) => !Number.isNaN(lon[row] + lat[row]));
    this.#origin = project(this.#rows[0]);
    this.#classes = new Uint8Array(this.#rows.length);
    this.#offsets = new Float32Array(2 * this.#rows.length);
    this.#rows.forEach((row, dot) => {
      const { x, y } = project(row);
      this.#offsets[2 * dot] = x - this.#origin.x;
      this.#offsets[2 * dot + 1] = y - this.#origin.y;
    });
    this.#spacing = Math.sqrt((this.#spread(0) * this.#spread(1)) / this.#rows.length);
  }

  /** Gives each row a position in `colours`. Class 0 is drawn underneath. */
  colour(classByRow: Uint8Array, colours: readonly string[]): void {
    this.#rows.forEach((row, dot) => (this.#classes[dot] = classByRow[row]));
    const channels = colours.map((colour) => rgb(colour)).flatMap(({ r, g, b }) => [r, g, b]);
    this.#colours.set(channels.map((channel) => channel / 255));
    this.#stale = true;
    this.#map.triggerRepaint();
  }

  /** The row of the nearest dot to a point on the screen, if one is close. */
  rowAt(point: Point): number | undefined {
    const at = MercatorCoordinate.fromLngLat(this.#map.unproject(point));
    const [x, y] = [at.x - this.#origin.x, at.y - this.#origin.y];
    let least = (REACH_PIXELS / this.#pixelsPerUnit()) ** 2;
    let nearest: number | undefined;
    for (let dot = 0; dot < this.#rows.length; dot++) {
      const squared = (this.#offsets[2 * dot] - x) ** 2 + (this.#offsets[2 * dot + 1] - y) ** 2;
      if (squared >= least) continue;
      least = squared;
      nearest = this.#rows[dot];
    }
    return nearest;
  }

  onAdd(_: MapLibre, gl: WebGL2RenderingContext): void {
    this.#gpu = pointProgram(gl, this.#offsets);
  }

  onRemove(): void {
    this.#gpu.dispose();
  }

  render(_: WebGL2RenderingContext, { defaultProjectionData }: CustomRenderMethodInput): void {
    if (this.#stale) this.#gpu.upload(this.#classes, this.#colours);
    this.#stale = false;
    // The move to the origin is folded in here, in 64 bits.
    const toClip = defaultProjectionData.mainMatrix;
    const matrix = Float32Array.from(toClip);
    for (let i = 0; i < 4; i++) {
      matrix[12 + i] = toClip[i] * this.#origin.x + toClip[4 + i] * this.#origin.y + toClip[12 + i];
    }
    const gap = this.#spacing * this.#pixelsPerUnit() || Infinity;
    const diameter = Math.max(1.8, Math.min(11, 1.7 * Math.sqrt(gap)));
    const { extraPixels = 0, ring } = this.#style;
    const ratio = this.#map.getPixelRatio();
    this.#gpu.draw(matrix, (diameter + extraPixels) * ratio, ring ? RIM_PIXELS * ratio : 0);
  }

  #pixelsPerUnit(): number {
    return WORLD_PIXELS * 2 ** this.#map.getZoom();
  }

  /** The extent of the middle 80% along an axis, from a sample, so that strays do not count. */
  #spread(axis: 0 | 1): number {
    const length = Math.min(1000, this.#rows.length);
    const sample = Float32Array.from(
      { length },
      (_, i) => this.#offsets[2 * Math.floor((i * this.#rows.length) / length) + axis],
    ).sort();
    return sample[Math.floor(0.9 * length)] - sample[Math.floor(0.1 * length)];
  }
}
