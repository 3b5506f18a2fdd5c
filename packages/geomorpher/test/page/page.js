import * as glyphmap from "@ism/glyphmap";
import * as L from "leaflet";
import "leaflet/dist/leaflet.css";
import * as maplibre6 from "maplibre-gl";
import maplibre5 from "maplibre-gl-5";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import "maplibre-gl/dist/maplibre-gl.css";
import * as ism from "../../src/index.ts";
import * as shapes from "../shapes.js";

maplibre6.setWorkerUrl(workerUrl);
const { areas, polygon, sq } = shapes;

/** Replaces the last map with an empty container. */
function container(width, height) {
  window.map?.remove();
  document.querySelector("#map")?.remove();
  const element = Object.assign(document.createElement("div"), { id: "map" });
  Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
  return document.body.appendChild(element);
}

async function openMapLibre(version, { width = 400, height = 300, ...options } = {}) {
  window.library = version === 5 ? maplibre5 : maplibre6;
  const layers = [{ id: "ground", type: "background", paint: { "background-color": "#fff" } }];
  window.map = new window.library.Map({
    container: container(width, height),
    style: { version: 8, transition: { duration: 0 }, sources: {}, layers },
    center: [4, 4],
    zoom: 4,
    attributionControl: false,
    canvasContextAttributes: { preserveDrawingBuffer: true },
    ...options,
  });
  await window.map.once("load");
}

function openLeaflet() {
  window.map = L.map(container(400, 300), { zoomAnimation: false }).setView([4, 4], 5);
}

/** Waits for a frame, then gives a function from a pixel or a place to its colour as "r,g,b". */
async function picture(source) {
  const { map } = window;
  map.triggerRepaint();
  await map.once("idle");
  const canvas = source ?? map.getCanvas();
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return (where) => {
    const { x, y } = Array.isArray(where) ? map.project(where) : where;
    const at = 4 * (Math.floor(y) * canvas.width + Math.floor(x));
    return data.slice(at, at + 3).join();
  };
}

const morphOf = (from, to, options) =>
  new ism.GeoMorpher({ regularGeoJSON: areas(from), cartogramGeoJSON: areas(to), ...options });

/** Three squares in a row, centred on longitudes 1, 4 and 7, that move from latitude 1 to 7. */
function threeSquares() {
  const row = (y) => ({
    a: polygon(sq(0, y, 2)),
    b: polygon(sq(3, y, 2)),
    c: polygon(sq(6, y, 2)),
  });
  return morphOf(row(0), row(6));
}

const failure = (attempt) =>
  Promise.resolve()
    .then(attempt)
    .then(
      () => "no error",
      (error) => error.message,
    );

Object.assign(window, shapes, { ism, glyphmap, L, openMapLibre, openLeaflet, picture });
Object.assign(window, { morphOf, threeSquares, failure });

/** A marker layer on whichever library's map is open. */
window.markerLayer = (options) =>
  window.map instanceof L.Map
    ? ism.createLeafletGlyphLayer({ L, map: window.map, ...options })
    : ism.createMapLibreGlyphLayer({
        maplibreNamespace: window.library,
        map: window.map,
        ...options,
      });

/** How many pixels the middle of an element is from a place. */
window.offBy = (element, [lon, lat]) => {
  const { map } = window;
  const at =
    map instanceof L.Map ? map.latLngToContainerPoint([lat, lon]) : map.project([lon, lat]);
  const { x, y, width, height } = element.getBoundingClientRect();
  return Math.hypot(x + width / 2 - at.x, y + height / 2 - at.y);
};
