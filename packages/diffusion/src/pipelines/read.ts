import { cellAt, InputError, Table } from "@ism/core";
import type { FeatureCollection, Geometry, Position } from "geojson";
import { addOrRename } from "../input/sheet.js";

export interface Pipeline {
  /** The first year in which it carries hydrogen. */
  readonly opens: number;
  /** Each line is a list of [longitude, latitude], straight between them in degrees. */
  readonly lines: readonly Position[][];
}

/** GeoJSON in WGS84, or a dataset as `@ism/io` reads it. */
export type PipelineSource =
  | FeatureCollection<Geometry | null>
  | {
      readonly name?: string;
      readonly table: Table;
      readonly geometries?: readonly (Geometry | null)[];
    };

const YEAR = "Commissioning Year First";

function linesOf(geometry: Geometry | null | undefined): Position[][] {
  if (geometry?.type === "LineString") return [geometry.coordinates];
  if (geometry?.type === "MultiLineString") return geometry.coordinates;
  return geometry?.type === "GeometryCollection" ? geometry.geometries.flatMap(linesOf) : [];
}

const inDegrees = ([lon, lat]: Position) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90;

export function readPipelines(source: PipelineSource): Pipeline[] {
  const { name, table, geometries } =
    "features" in source
      ? {
          name: undefined,
          table: Table.fromRows(source.features.map(({ properties }) => properties ?? {})),
          geometries: source.features.map(({ geometry }) => geometry),
        }
      : source;
  const refuse = (problem: string) => new InputError(problem, { file: name });
  if (!geometries) throw refuse("The pipelines have no shapes. Give GeoJSON features with lines.");
  if (geometries.length === 0) return [];

  // A shapefile keeps only the first ten letters of a name.
  const spellings = [YEAR, YEAR.slice(0, 10)].map((text) => text.toLowerCase());
  const property = table.colNames.find((key) => spellings.includes(key.trim().toLowerCase()));
  if (property === undefined) {
    const remedy = addOrRename(YEAR, table.colNames);
    throw refuse(`The pipelines have no property "${YEAR}". ${remedy}`);
  }

  return geometries.map((geometry, row) => {
    const cell = cellAt(table.column(property), row);
    const opens = Number(cell ?? NaN);
    if (!(opens >= 1800 && opens <= 9999)) {
      throw refuse(`Pipeline ${row + 1} has ${JSON.stringify(cell)} as "${YEAR}". Give a year.`);
    }
    const lines = linesOf(geometry).filter((line) => line.length > 1);
    if (lines.length === 0) {
      throw refuse(`Pipeline ${row + 1} has no line. Give it a LineString, or remove it.`);
    }
    const stray = lines.flat().find((position) => !inDegrees(position));
    if (stray) {
      throw refuse(
        `Pipeline ${row + 1} passes through [${stray.join(", ")}]. Give longitude and latitude in degrees.`,
      );
    }
    return { opens, lines };
  });
}
