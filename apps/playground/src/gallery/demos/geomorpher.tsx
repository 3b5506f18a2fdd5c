import { GeoMorpher } from "@ism/geomorpher";
import {
  createMapLibreCustomGlyphLayer,
  createMapLibreGpuMorphLayer,
} from "@ism/geomorpher/maplibre";
import { gridCartogram } from "@ism/gridmapper";
import { demo, slider } from "../kit/index.js";
import { boroughs, credit } from "../kit/london.js";
import { openMap } from "../kit/map.js";

const morpher = new GeoMorpher({
  regularGeoJSON: boroughs,
  cartogramGeoJSON: await gridCartogram(boroughs, { gridType: "hex", padding: 0.04 }),
  geoJSONJoinColumn: "name",
});
const homesIn = new Map(boroughs.features.map(({ properties: p }) => [p.name, p.homes]));
const fullTotal = Math.max(...homesIn.values());

export default demo({
  about: "Slide from boroughs to hexagons. A bubble rides on each, sized by its generated homes.",
  credit,
  controls: { percent: slider("Towards the cartogram", 30, { max: 100, unit: "%" }) },
  async mount(stage) {
    const map = await openMap(stage, boroughs);
    const areas = await createMapLibreGpuMorphLayer({ map, morpher, colours: "#8fc3c7" });
    const glyphs = await createMapLibreCustomGlyphLayer({
      map,
      morpher,
      drawGlyph: ({ featureId }) => ({
        mark: "bubble",
        data: { values: [homesIn.get(featureId)!], fullTotal },
        style: { colour: "#0d4a51" },
      }),
    });
    stage.onLeave(() => glyphs.destroy());

    return ({ percent }) => {
      areas.updateMorphFactor(percent / 100);
      glyphs.updateGlyphs({ morphFactor: percent / 100 });
    };
  },
});
