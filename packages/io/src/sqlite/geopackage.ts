import type { Geometry } from "geojson";
import type { Database } from "sql.js";
import { geometryOfWkb } from "../location/wkb.js";
import { viewOf } from "../bytes/source.js";

/** The tables that a GeoPackage lists as data, without its own bookkeeping and indexes. */
export function layersOf(database: Database): string[] {
  const sql =
    "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes', 'aspatial')";
  return (database.exec(sql)[0]?.values ?? []).map(([name]) => String(name));
}

const isShape = (value: unknown): value is Uint8Array =>
  value instanceof Uint8Array && value[0] === 0x47 && value[1] === 0x50;

/** Bytes in the box before the shape, by the code in its flags (GeoPackage 1.3, table 5). */
const envelopeBytes = [0, 32, 48, 48, 64];

/** The system with this id, as `AUTHORITY:code` and as WKT. Ids 0 and -1 stand for none. */
function systemOf(database: Database, id: number): string | undefined {
  const sql =
    "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?";
  const [authority, code, wkt] = (database.exec(sql, [id])[0]?.values[0] ?? []).map(String);
  if (id <= 0 || authority === undefined) return undefined;
  if (wkt.includes("[") && !/^(ENGCRS|LOCAL_CS)/.test(wkt)) return wkt;
  return authority === "NONE" ? undefined : `${authority}:${code}`;
}

/** Takes the column of shapes, if there is one, out of `columns`. It is known by its content. */
export function takeShapes(
  database: Database,
  columns: Map<string, unknown[]>,
): { shapes: (Geometry | null)[]; crs: string | undefined } | undefined {
  for (const [name, values] of columns) {
    const first = values.find((value) => value !== null);
    if (!isShape(first)) continue;
    columns.delete(name);
    const shapes = values.map((value) =>
      isShape(value) && !(value[3] & 16)
        ? geometryOfWkb(value, 8 + envelopeBytes[(value[3] >> 1) & 7])
        : null,
    );
    return { shapes, crs: systemOf(database, viewOf(first).getInt32(4, (first[3] & 1) === 1)) };
  }
  return undefined;
}
