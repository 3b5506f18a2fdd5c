// Small files in each binary format, made without the package's own writers.
import { strToU8, zipSync } from "fflate";
import initSqlJs from "sql.js";

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [
        path,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
  );

/** Sheets as rows of numbers, texts, nulls, or `{ xml }` for what follows a cell's address. Style 1 is a date. */
export function xlsx(sheets, { hidden = [], after = "" } = {}) {
  const names = Object.keys(sheets);
  const cell = (value) =>
    value.xml ??
    (typeof value === "number" ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`);
  const row = (cells, r) =>
    `<row r="${r + 1}">${cells.map((value, c) => (value === null ? "" : `<c r="${value.address ?? "ABCDEFGH"[c] + (r + 1)}"${cell(value)}</c>`)).join("")}</row>`;
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  return zip({
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" ${hidden.includes(name) ? 'state="hidden"' : ""} r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="s${i}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData>${after}</worksheet>`,
      ]),
    ),
  });
}

export const ods = (rows) =>
  zip({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "content.xml": `<office:document-content><office:spreadsheet><table:table table:name="A &amp; B">${rows}</table:table></office:spreadsheet></office:document-content>`,
  });

export function shp(points) {
  const bytes = Buffer.alloc(100 + 28 * points.length);
  bytes.writeInt32BE(9994, 0);
  bytes.writeInt32BE(bytes.length / 2, 24);
  bytes.writeInt32LE(1, 32);
  points.forEach(([x, y], i) => {
    const at = 100 + 28 * i;
    bytes.writeInt32BE(i + 1, at);
    bytes.writeInt32BE(10, at + 4);
    bytes.writeInt32LE(1, at + 8);
    bytes.writeDoubleLE(x, at + 12);
    bytes.writeDoubleLE(y, at + 20);
  });
  return bytes;
}

/** `fields` are names with their dBASE types. A row that starts with "*" is deleted. */
export function dbf(fields, rows, encoding: BufferEncoding = "latin1") {
  const width = 20;
  const count = Object.keys(fields).length;
  const header = Buffer.alloc(33 + 32 * count);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + width * count, 10);
  Object.entries<string>(fields).forEach(([name, type], i) => {
    header.write(name, 32 + 32 * i);
    header.write(type, 43 + 32 * i);
    header[48 + 32 * i] = width;
  });
  header[header.length - 1] = 13;
  const records = rows.map(([flag, ...cells]) => {
    const record = Buffer.alloc(1 + width * count, " ");
    record.write(flag);
    cells.forEach((cell, i) => record.write(cell, 1 + width * i, encoding));
    return record;
  });
  return Buffer.concat([header, ...records]);
}

export function wkbPoint(x, y) {
  const bytes = Buffer.from([1, 1, 0, 0, 0, ...Array(16).fill(0)]);
  bytes.writeDoubleLE(x, 5);
  bytes.writeDoubleLE(y, 13);
  return bytes;
}

export async function sqlite(sql) {
  const database = new (await initSqlJs()).Database();
  database.run(sql);
  return database.export();
}

/** As Esri's software writes it: no EPSG code and no datum shift. */
export const esriGrid =
  'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]';
