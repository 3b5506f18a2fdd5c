import type { Feature } from "geojson";
import type { Map as MapLibre, Point } from "maplibre-gl";
import type { StudyAreas } from "../engine/protocol.js";

const SOURCE = "areas";
const [FILL, EDGE, HIGHLIGHT] = ["area-fill", "area-edge", "area-highlight"];
const EDGE_OPACITY = 0.7;
const HIGHLIGHT_PIXELS = 1.5;

/** A scenario's areas on the map: outlines, and a fill for each that is given a colour. */
export class AreaLayers {
  readonly #map: MapLibre;
  readonly #colours: string[] = [];
  #highlighted: number | undefined;

  constructor(map: MapLibre, { geometries }: StudyAreas) {
    this.#map = map;
    const features = geometries.flatMap((geometry, id): Feature[] =>
      geometry ? [{ type: "Feature", id, geometry, properties: null }] : [],
    );
    map.addSource(SOURCE, { type: "geojson", data: { type: "FeatureCollection", features } });
    map.addLayer({
      id: FILL,
      type: "fill",
      source: SOURCE,
      paint: {
        "fill-color": ["to-color", ["coalesce", ["feature-state", "colour"], "transparent"]],
      },
    });
    const line = { type: "line", source: SOURCE, layout: { "line-join": "round" } } as const;
    map.addLayer({ ...line, id: EDGE, paint: { "line-width": 0.6, "line-opacity": EDGE_OPACITY } });
    map.addLayer({
      ...line,
      id: HIGHLIGHT,
      paint: {
        "line-width": HIGHLIGHT_PIXELS,
        "line-opacity": ["case", ["to-boolean", ["feature-state", "highlighted"]], 1, 0],
      },
    });
  }

  paintEdges(outline: string, highlight: string): void {
    this.#map.setPaintProperty(EDGE, "line-color", outline);
    this.#map.setPaintProperty(HIGHLIGHT, "line-color", highlight);
  }

  /** By opacity, because a hidden layer loses its tiles and would blink on its return. */
  show(shown: boolean): void {
    this.#map.setPaintProperty(FILL, "fill-opacity", shown ? 1 : 0);
    this.#map.setPaintProperty(EDGE, "line-opacity", shown ? EDGE_OPACITY : 0);
    this.#map.setPaintProperty(HIGHLIGHT, "line-width", shown ? HIGHLIGHT_PIXELS : 0);
  }

  /** Feature state recolours a shape without cutting it into tiles again. */
  fill(area: number, colour: string): void {
    if (this.#colours[area] === colour) return;
    this.#colours[area] = colour;
    this.#map.setFeatureState({ source: SOURCE, id: area }, { colour });
  }

  areaAt(point: Point): number | undefined {
    return this.#map.queryRenderedFeatures(point, { layers: [FILL] })[0]?.id as number | undefined;
  }

  highlight(area: number | undefined): void {
    if (area === this.#highlighted) return;
    for (const id of [this.#highlighted, area]) {
      if (id === undefined) continue;
      this.#map.setFeatureState({ source: SOURCE, id }, { highlighted: id === area });
    }
    this.#highlighted = area;
  }

  remove(): void {
    for (const layer of [FILL, EDGE, HIGHLIGHT]) this.#map.removeLayer(layer);
    this.#map.removeSource(SOURCE);
  }
}
