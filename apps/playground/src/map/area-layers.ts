import type { PanelPainter } from "@ism/glyphmap";
import type { Feature } from "geojson";
import type { Map as MapLibre, Point } from "maplibre-gl";
import type { StudyAreas } from "../engine/protocol.js";

const SOURCE = "areas";
const [FILL, EDGE, HIGHLIGHT] = ["area-fill", "area-edge", "area-highlight"];
const EDGE_OPACITY = 0.7;
const EDGE_PIXELS = 0.6;
const HIGHLIGHT_PIXELS = 1.5;

/** A scenario's areas on the map: outlines, and a fill for each that is given a colour. */
export class AreaLayers {
  readonly #map: MapLibre;
  readonly #geometries: StudyAreas["geometries"];
  readonly #colours: string[] = [];
  #outline: string | undefined;
  #highlighted: number | undefined;

  constructor(map: MapLibre, { geometries }: StudyAreas) {
    this.#map = map;
    this.#geometries = geometries;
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
    map.addLayer({
      ...line,
      id: EDGE,
      paint: { "line-width": EDGE_PIXELS, "line-opacity": EDGE_OPACITY },
    });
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
    this.#outline = outline;
    this.#map.setPaintProperty(EDGE, "line-color", outline);
    this.#map.setPaintProperty(HIGHLIGHT, "line-color", highlight);
  }

  /** By opacity, because a hidden layer loses its tiles and would blink on its return. */
  show(shown: boolean, fillOpacity = 1): void {
    this.#map.setPaintProperty(FILL, "fill-opacity", shown ? fillOpacity : 0);
    this.#map.setPaintProperty(EDGE, "line-opacity", shown ? EDGE_OPACITY : 0);
    this.#map.setPaintProperty(HIGHLIGHT, "line-width", shown ? HIGHLIGHT_PIXELS : 0);
  }

  /** Feature state recolours a shape without cutting it into tiles again. */
  fill(area: number, colour: string): void {
    if (this.#colours[area] === colour) return;
    this.#colours[area] = colour;
    this.#map.setFeatureState({ source: SOURCE, id: area }, { colour });
  }

  /** Draws them for a saved picture, perhaps in other shapes. */
  print(painter: PanelPainter, geometries = this.#geometries): void {
    const edge = { stroke: this.#outline, strokeOpacity: EDGE_OPACITY, lineWidth: EDGE_PIXELS };
    geometries.forEach((shape, area) =>
      painter.geometry(shape, { ...edge, fill: this.#colours[area] }),
    );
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
