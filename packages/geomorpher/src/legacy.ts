import { GeoMorpher } from "./morpher.js";
import type { GeoMorpherOptions } from "./options.js";

/** Prepares a morpher and returns all its views at once. `tweenLookup` is at `morphFactor`, default 0.5. */
export async function geoMorpher(options: GeoMorpherOptions & { readonly morphFactor?: number }) {
  const { morphFactor, ...rest } = options;
  const morpher = await new GeoMorpher(rest).prepare();
  return {
    morpher,
    keyData: morpher.getKeyData(),
    regularGeodataLookup: morpher.getGeographyLookup(),
    regularGeodataWgs84: morpher.getRegularFeatureCollection(),
    cartogramGeodataLookup: morpher.getCartogramLookup(),
    cartogramGeodataWgs84: morpher.getCartogramFeatureCollection(),
    tweenLookup: morpher.getInterpolatedLookup(morphFactor),
  };
}
