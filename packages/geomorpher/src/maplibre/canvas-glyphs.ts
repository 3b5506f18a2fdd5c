import { longitudeNear } from "@ism/geo";
import type { LonLat } from "@ism/geo";
import type { Frame } from "@ism/glyphmap";
import { checkShape, frameOf, paintGlyph } from "../glyphs/canvas.js";
import type { CanvasGlyph } from "../glyphs/canvas.js";
import { controlGlyphs } from "../glyphs/controller.js";
import type { GlyphController, Painter } from "../glyphs/controller.js";
import type { DefaultData, GlyphOptions, Pixel } from "../glyphs/source.js";
import { cameraOf } from "./camera.js";
import type { MapLibre } from "./library.js";

type Result = CanvasGlyph | null | undefined | false;
type Counts = { readonly glyphCount: number };

export interface CanvasGlyphOptions<Data = DefaultData> extends GlyphOptions<
  Result,
  Data,
  MapLibre.Map
> {
  readonly map: MapLibre.Map;
  /** Defaults for every glyph. */
  readonly glyphOptions?: CanvasGlyph;
}

export interface CanvasGlyphController extends GlyphController<Counts> {
  /** The id of the topmost glyph whose box holds a point on the screen. */
  readonly pick: (point: Pixel) => string | undefined;
}

/** One canvas over the map's own. */
class GlyphCanvas implements Painter<Result, Counts> {
  readonly #map: MapLibre.Map;
  readonly #defaults: CanvasGlyph;
  readonly #canvas = document.createElement("canvas");
  #glyphs: { id: string; position: LonLat; glyph: CanvasGlyph }[] = [];
  #painted: { id: string; frame: Frame }[] = [];

  constructor(map: MapLibre.Map, defaults: CanvasGlyph = {}) {
    this.#map = map;
    this.#defaults = defaults;
    this.#canvas.className = "geomorpher-glyph-canvas";
    Object.assign(this.#canvas.style, { position: "absolute", top: 0, left: 0 });
    this.#canvas.style.pointerEvents = "none";
    map.getCanvas().after(this.#canvas);
    map.on("move", this.#paint);
    map.on("resize", this.#paint);
  }

  readonly show: Painter<Result, Counts>["show"] = (placed) => {
    const glyphs = placed.flatMap(({ id, position, result }) =>
      result ? { id, position, glyph: { ...this.#defaults, ...result } } : [],
    );
    for (const { glyph } of glyphs) checkShape(glyph);
    this.#glyphs = glyphs;
    this.#paint();
    return glyphs.length;
  };

  counts(glyphCount: number): Counts {
    return { glyphCount };
  }

  pick({ x, y }: Pixel): string | undefined {
    return this.#painted.findLast(
      ({ frame }) =>
        Math.abs(x - frame.x) <= frame.width / 2 && Math.abs(y - frame.y) <= frame.height / 2,
    )?.id;
  }

  dispose(): void {
    this.#map.off("move", this.#paint).off("resize", this.#paint);
    this.#canvas.remove();
  }

  readonly #paint = (): void => {
    const [map, canvas, under] = [this.#map, this.#canvas, this.#map.getCanvas()];
    const [width, height] = [parseFloat(under.style.width), parseFloat(under.style.height)];
    if (canvas.width !== under.width) canvas.width = under.width;
    if (canvas.height !== under.height) canvas.height = under.height;
    Object.assign(canvas.style, { width: under.style.width, height: under.style.height });
    const context = canvas.getContext("2d")!;
    context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
    context.clearRect(0, 0, width, height);

    const middle = map.getRenderWorldCopies() ? map.getCenter().lng : 0;
    const inView = map.getPitch() > 60 ? map.getBounds() : undefined;
    this.#painted = [];
    for (const { id, position, glyph } of this.#glyphs) {
      const lon = longitudeNear(position[0], middle);
      const point = map.project([lon, position[1]]);
      const frame = frameOf(glyph, point.x, point.y);
      const reach = Math.max(frame.width, frame.height, glyph.size ?? 0);
      const offScreen =
        Math.abs(point.x - width / 2) > width / 2 + reach ||
        Math.abs(point.y - height / 2) > height / 2 + reach;
      // What is behind a steeply tilted camera would be mirrored into the sky.
      if (offScreen || (inView && !inView.contains([lon, position[1]]))) continue;
      paintGlyph(context, glyph, frame);
      this.#painted.push({ id, frame });
    }
  };
}

/** Paints a glyph for each feature on one canvas, which suits thousands of them. */
export async function createMapLibreCustomGlyphLayer<Data = DefaultData>(
  options: CanvasGlyphOptions<Data>,
): Promise<CanvasGlyphController> {
  const camera = cameraOf(options.map);
  let canvas: GlyphCanvas;
  const create = () => (canvas = new GlyphCanvas(camera.map, options.glyphOptions));
  const controller = await controlGlyphs<Result, Data, MapLibre.Map, Counts>(
    options,
    camera,
    create,
  );
  return { ...controller, pick: (point) => canvas.pick(point) };
}
