import { seededRandom } from "@ism/core";
import * as grid from "../../src/index.js";
import { makeMap } from "./map.js";

const map = await makeMap(800, 600);
let layer;

async function frame() {
  map.triggerRepaint();
  await map.once("render");
}

/** Replaces the layer, moves the camera, and waits for a frame. */
async function show(camera, options, projection = "mercator") {
  if (layer && map.getLayer(layer.id)) map.removeLayer(layer.id);
  map.setProjection({ type: projection });
  map.jumpTo({ pitch: 0, bearing: 0, roll: 0, padding: { left: 0 }, ...camera });
  map.addLayer((layer = new grid.ScreenGridLayerGL(options)));
  await frame();
  return layer;
}

/** Generated points, bunched about a centre. */
function scatter([lon, lat], degrees, count) {
  const random = seededRandom(1);
  const offset = () => (random() + random() - 1) * degrees;
  return Array.from({ length: count }, () => ({
    coordinates: [lon + offset(), lat + offset() / 2],
    n: random(),
  }));
}

/** The layer's red, green, blue and alpha at a CSS pixel. */
function pixel(x, y) {
  const canvas = document.querySelector(".screengrid-canvas");
  return [
    ...canvas.getContext("2d").getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data,
  ];
}

const at = (x, y, fields) => ({ coordinates: map.unproject([x, y]).toArray(), ...fields });

window.kit = { ...grid, map, frame, show, scatter, pixel, at };
