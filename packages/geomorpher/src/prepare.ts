import { counted, examples, finiteNumber, InputError, unknownOptions } from "@ism/core";
import { mapPositions } from "@ism/geo";
import type { Position } from "geojson";
import { enrich } from "./enrichment/enrich.js";
import { normalizeCartogramInput } from "./input/cartogram.js";
import { featuresById } from "./input/features.js";
import type { AnyFeature } from "./input/features.js";
import { projectionsFor } from "./input/projection.js";
import type { Projection } from "./input/projection.js";
import type { Row } from "./input/values.js";
import { packArrays } from "./morph/arrays.js";
import type { MorphArrays } from "./morph/arrays.js";
import { centroidOf } from "./morph/centroid.js";
import { copyGeometry } from "./morph/geometry.js";
import { matchShapes } from "./morph/match-shapes.js";
import type { Shape } from "./morph/match-shapes.js";
import { MORPHER_OPTIONS } from "./options.js";
import type { GeoMorpherOptions, KeyData, MorphFeature, Unmatched } from "./options.js";

/** What the frames of one feature share. */
export interface Morphing {
  readonly id: string | number | undefined;
  readonly properties: Row;
  readonly multi: boolean;
  readonly ends: readonly [Shape, Shape];
}

export interface Prepared {
  readonly regular: ReadonlyMap<string, MorphFeature>;
  readonly cartogram: ReadonlyMap<string, MorphFeature>;
  readonly keyData: Record<string, KeyData>;
  readonly arrays: MorphArrays;
  /** In the order of the arrays' ids. */
  readonly morphing: readonly Morphing[];
  readonly unmatched: Unmatched;
  readonly warnings: readonly string[];
}

const NO_SHAPE: Shape = { geometry: null, centroid: null };

function inWgs84(features: Map<string, AnyFeature>, projection: Projection, side: string) {
  const projected = new Map<string, MorphFeature>();
  for (const [id, { bbox: _stale, ...feature }] of features) {
    const toGeo = ([x, y]: Position): Position => {
      const [lon, lat] = projection.toGeo([x, y]) ?? [];
      // A cartogram of the world may poke past a pole; metres taken for degrees go far further.
      if (Math.abs(lon) < 1000 && Math.abs(lat) < 180) return [lon, lat];
      throw new InputError(
        `Feature "${id}" of ${side} has the position [${x}, ${y}], which the projection does not turn into a longitude and latitude. Check projection.`,
      );
    };
    const geometry = feature.geometry ? mapPositions(feature.geometry, toGeo) : null;
    const properties = { ...feature.properties };
    projected.set(id, { ...feature, properties, geometry, centroid: centroidOf(geometry) });
  }
  return projected;
}

async function rowsOf({ data, getData }: GeoMorpherOptions): Promise<readonly object[]> {
  const rows: unknown = Array.isArray(data) || !getData ? (data ?? []) : await getData();
  if (Array.isArray(rows)) return rows;
  throw new InputError("data, or what getData gives, must be an array of rows.");
}

function describe({ regularOnly, cartogramOnly, dataOnly }: Unmatched): string[] {
  const lists = [
    [regularOnly, "in the geography but not in the cartogram"],
    [cartogramOnly, "in the cartogram but not in the geography"],
    [dataOnly, "in the data but on neither map"],
  ] as const;
  return lists
    .filter(([ids]) => ids.length > 0)
    .map(([ids, where]) => `Found ${counted(ids.length, "id")} ${where}: ${examples(ids)}.`);
}

export async function prepare(options: GeoMorpherOptions): Promise<Prepared> {
  const { regularGeoJSON, geoJSONJoinColumn: column = "code" } = options;
  const { joinColumn = "lsoa", aggregations, normalize = true } = options;
  const warnings = unknownOptions(options, MORPHER_OPTIONS);
  const sources = featuresById(regularGeoJSON, column, "regularGeoJSON");
  const cartogramGeoJSON = normalizeCartogramInput({
    input: options.cartogramGeoJSON,
    regularGeoJSON,
    joinProperty: column,
    gridOptions: options.cartogramGridOptions,
  });
  if (typeof options.cartogramGeoJSON === "string" && options.cartogramGeoJSON.includes("\uFFFD")) {
    warnings.push(
      "Some letters of cartogramGeoJSON were lost when its file was read. Save it as UTF-8.",
    );
  }
  const cells = featuresById(cartogramGeoJSON, column, "cartogramGeoJSON");
  const projections = projectionsFor(
    options.projection,
    regularGeoJSON,
    cartogramGeoJSON,
    warnings,
  );
  const regular = inWgs84(sources, projections[0], "regularGeoJSON");
  const cartogram = inWgs84(cells, projections[1], "cartogramGeoJSON");

  const enrichment = { joinColumn, aggregations: aggregations ?? {}, normalize };
  const results = enrich(await rowsOf(options), regular, enrichment, warnings);
  for (const [id, feature] of [...regular, ...cartogram]) {
    const key = feature.properties[column] ?? id;
    feature.properties = { ...feature.properties, ...results.get(id), [column]: key };
  }
  const keyData = Array.from(sources, ([code, source]): [string, KeyData] => {
    const properties = { ...regular.get(code)!.properties };
    const data = { ...source, properties, geometry: copyGeometry(source.geometry ?? null) };
    return [code, { code, population: finiteNumber(properties.population) || 0, data }];
  });

  const unmatched = {
    regularOnly: [...regular.keys()].filter((id) => !cartogram.has(id)),
    cartogramOnly: [...cartogram.keys()].filter((id) => !regular.has(id)),
    dataOnly: [...results.keys()].filter((id) => !regular.has(id) && !cartogram.has(id)),
  };
  const ids = [...regular.keys(), ...unmatched.cartogramOnly];
  const morphing = ids.map((code): Morphing => {
    const { id, properties } = regular.get(code) ?? cartogram.get(code)!;
    const ends = [regular.get(code) ?? NO_SHAPE, cartogram.get(code) ?? NO_SHAPE] as const;
    const multi = ends.some(({ geometry }) => geometry?.type === "MultiPolygon");
    return { id, properties: { ...properties, code, morph_factor: 0.5 }, multi, ends };
  });
  const shapes = morphing.map(({ ends }) => matchShapes(...ends));
  return {
    regular,
    cartogram,
    keyData: Object.fromEntries(keyData),
    arrays: packArrays(ids, shapes),
    morphing,
    unmatched,
    warnings: [...warnings, ...describe(unmatched)],
  };
}
