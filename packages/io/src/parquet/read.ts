import { gunzipSync } from "fflate";
import type { Geometry } from "geojson";
import { parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import type { Compressors, FileMetaData, SchemaElement } from "hyparquet";
import { checkShape, readColumns } from "../cells/values.js";
import type { Dataset } from "../dataset.js";
import { withGeometries } from "../location/geometries.js";
import { geometryOfWkb } from "../location/wkb.js";
import type { Reading } from "../reading.js";

interface ProjJson {
  readonly name?: string;
  readonly id?: { readonly authority: string; readonly code: string | number };
}

interface GeoMetadata {
  readonly primary_column?: string;
  readonly columns?: Record<string, { encoding?: string; crs?: ProjJson | string | null }>;
}

function crsName(crs: ProjJson | string | null | undefined): string | undefined {
  if (typeof crs === "string")
    return crs.startsWith("{") ? crsName(JSON.parse(crs)) : crs.replace(/^srid:/, "");
  return crs ? JSON.stringify(crs) : undefined;
}

/** The column of shapes, by GeoParquet's metadata or by Parquet's own geometry types. */
function shapeColumn(metadata: FileMetaData, elements: SchemaElement[], reading: Reading) {
  const text = metadata.key_value_metadata?.find(({ key }) => key === "geo")?.value;
  const { primary_column: name, columns } = JSON.parse(text ?? "{}") as GeoMetadata;
  if (name !== undefined && columns?.[name]) {
    const { encoding, crs } = columns[name];
    if (encoding === "WKB") return { name, crs: crsName(crs) };
    reading.note(`Took no shapes, as they are encoded as "${encoding}". Save them as WKB.`);
  }
  for (const { name: each, logical_type: type } of elements) {
    if (type?.type === "GEOMETRY" || type?.type === "GEOGRAPHY")
      return { name: each, crs: crsName(type.crs) };
  }
  return undefined;
}

const utf8 = new TextDecoder();

/** Older writers do not mark text as such, so unmarked bytes are text unless they are not UTF-8. */
function textOrBytes(bytes: Uint8Array | undefined): unknown {
  const text = bytes && utf8.decode(bytes);
  return text?.includes("\uFFFD") ? bytes : text;
}

/** hyparquet has Snappy built in. fflate is several times quicker than its companion's gzip. */
async function decompressors(codecs: ReadonlySet<string>): Promise<Compressors> {
  const rare = [...codecs].some((codec) => !["UNCOMPRESSED", "SNAPPY", "GZIP"].includes(codec));
  return {
    ...(rare && (await import("hyparquet-compressors")).compressors),
    GZIP: (bytes, length) => gunzipSync(bytes, { out: new Uint8Array(length) }),
  };
}

/** A 32-bit 0.1 is 0.10000000149 as a double. The shortest decimal that gives it is what was meant. */
function widen(value: unknown): unknown {
  if (typeof value !== "number") return value;
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

export function readParquet(bytes: Uint8Array, reading: Reading): Promise<Dataset> {
  return reading.parsing("a Parquet file", async () => {
    const whole = bytes.byteLength === bytes.buffer.byteLength;
    const file = (whole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
    const metadata = parquetMetadata(file, { geoparquet: false });
    const elements = parquetSchema(metadata).children.map(({ element }) => element);
    const rowCount = Number(metadata.num_rows);
    checkShape(rowCount, elements.length, reading);
    const chunks = metadata.row_groups.flatMap(({ columns }) =>
      columns.flatMap(({ meta_data }) => meta_data ?? []),
    );
    reading.limit(
      "unpackedBytes",
      chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0),
    );
    const compressors = await decompressors(new Set(chunks.map(({ codec }) => codec)));

    const shapes = shapeColumn(metadata, elements, reading);
    const columns = new Map<string, unknown[]>();
    for (const { name, type, converted_type: converted, logical_type: logical } of elements) {
      const isText = converted === "UTF8" || logical?.type === "STRING";
      const values = Array.from<unknown>({ length: rowCount });
      const isShape = name === shapes?.name;
      const asBytes = (wkb: Uint8Array) => wkb;
      let filled = 0;
      await parquetRead({
        file,
        metadata,
        compressors,
        columns: [name],
        parsers: {
          ...(!isText && { stringFromBytes: isShape ? asBytes : textOrBytes }),
          geometryFromBytes: asBytes,
          geographyFromBytes: asBytes,
        },
        onChunk({ columnData, rowStart }) {
          for (let i = 0; i < columnData.length; i++) values[rowStart + i] = columnData[i];
          filled += columnData.length;
        },
      });
      if (filled !== rowCount)
        throw new Error(`column "${name}" has ${filled} of ${rowCount} rows`);
      columns.set(name, type === "FLOAT" ? values.map(widen) : values);
    }
    if (!shapes) return readColumns(columns, rowCount, reading);
    const geometries = columns
      .get(shapes.name)!
      .map((wkb): Geometry | null => (wkb instanceof Uint8Array ? geometryOfWkb(wkb) : null));
    columns.delete(shapes.name);
    return withGeometries(readColumns(columns, rowCount, reading), geometries, shapes.crs, reading);
  });
}
