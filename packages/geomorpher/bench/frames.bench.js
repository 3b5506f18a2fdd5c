import { ok } from "node:assert";
import { createRequire } from "node:module";
import { compare, machine, measure, spread } from "@ism/dev/bench";
import { polygonsOf } from "@ism/geo";
import { gridCartogram } from "@ism/gridmapper";
import flubber from "flubber/build/flubber.min.js";
import { feature } from "topojson-client";
import { GeoMorpher } from "../dist/index.js";

const FRAMES = 30;

// The 48 adjoining states and the District of Columbia.
const atlas = createRequire(import.meta.url)("us-atlas/counties-10m.json");
const features = feature(atlas, atlas.objects.counties)
  .features.filter(({ id }) => id < "57" && !/^(02|15)/.test(id))
  .map((county) => ({ ...county, properties: { ...county.properties, code: county.id } }));
const regularGeoJSON = { type: "FeatureCollection", features };
const cartogramGeoJSON = await gridCartogram(regularGeoJSON);
const preparing = await measure(
  () => new GeoMorpher({ regularGeoJSON, cartogramGeoJSON }).prepare(),
  { runs: 1, warmUps: 0 },
);
const morpher = preparing.result;

// The baseline keeps one interpolator for each outer ring, and adds no vertices of its own.
const [geography, cells] = [morpher.getGeographyLookup(), morpher.getCartogramLookup()];
const plain = features.map(({ id, properties }) => {
  const rings = polygonsOf(geography[id].geometry).map(([outer]) => outer);
  const longest = rings.reduce((a, b) => (b.length > a.length ? b : a), []);
  const interpolators = rings.map((ring) => {
    const target = ring === longest ? cells[id].geometry.coordinates[0] : [ring[0]];
    return flubber.interpolate(ring, target, { string: false, maxSegmentLength: Infinity });
  });
  return { id, properties, interpolators, from: geography[id].centroid, to: cells[id].centroid };
});
const plainFrame = (t) => ({
  type: "FeatureCollection",
  features: plain.map(({ id, properties, interpolators, from, to }) => {
    const coordinates = interpolators.map((at) => {
      const ring = at(t);
      ring.push(ring[0]);
      return [ring];
    });
    return {
      type: "Feature",
      id,
      properties: { ...properties, morph_factor: t },
      geometry: { type: "MultiPolygon", coordinates },
      centroid: from && [from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t],
    };
  }),
});

/** Milliseconds for one frame, over sweeps of the slider. */
async function perFrame(frame) {
  const { median, min, max, result } = await measure(() => {
    let last;
    for (let i = 1; i <= FRAMES; i++) last = frame(i / (FRAMES + 1));
    return last;
  });
  ok(result.length > 0 || result.features.length === features.length);
  return { median: median / FRAMES, min: min / FRAMES, max: max / FRAMES };
}

const out = morpher.getFrame(0);
console.log(machine());
console.log(
  `${features.length} counties, ${out.length / 2} vertices, prepared in ${spread(preparing)}`,
);
const baseline = await perFrame(plainFrame);
const asGeoJson = await perFrame((t) => morpher.getInterpolatedFeatureCollection(t));
compare("A frame as new GeoJSON", { baseline, ours: asGeoJson, target: 5 });
const reused = morpher.getInterpolatedFeatureCollection();
const inPlace = await perFrame((t) => morpher.getInterpolatedFeatureCollection(t, reused));
compare("A frame as GeoJSON, over the last", { baseline, ours: inPlace, target: 5 });
const asArray = await perFrame((t) => morpher.getFrame(t, out));
compare("A frame as a typed array", { baseline, ours: asArray, target: 30 });
