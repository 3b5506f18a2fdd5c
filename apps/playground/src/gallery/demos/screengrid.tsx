import { Legend, ScreenGridLayerGL } from "@ism/screengrid";
import { choice, demo, slider } from "../kit/index.js";
import { boroughs, credit, homePoints, homes } from "../kit/london.js";
import { openMap } from "../kit/map.js";

export default demo({
  about: "The heat demand of 30,000 homes, gathered again whenever you pan or zoom.",
  credit,
  controls: {
    size: slider("Cell size", 22, { min: 8, max: 60, step: 2, unit: "px" }),
    mode: choice("Cells", ["screen-hex", "screen-grid"]),
    total: choice("Each cell shows", ["sum", "mean", "max"]),
  },
  async mount(stage) {
    const map = await openMap(stage, boroughs);
    const layer = new ScreenGridLayerGL({
      data: homePoints,
      getWeight: Float64Array.from(homes, ({ heatKwh }) => heatKwh / 1e6),
      colorScale: (share) => [30, 150, 160, 30 + 225 * share],
      legendUnit: "GWh",
    });
    map.addLayer(layer);
    const legend = new Legend({ layer, title: "Heat a year" });
    stage.onLeave(() => legend.remove());

    return ({ size, mode, total }) =>
      layer.setConfig({ cellSizePixels: size, aggregationMode: mode, aggregationFunction: total });
  },
});
