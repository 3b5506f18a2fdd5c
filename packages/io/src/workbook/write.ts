import { cellAt, cellText, counted, InputError } from "@ism/core";
import type { Column, Table } from "@ism/core";
import { ZipWriter } from "../archive/write.js";
import { serialOf } from "../cells/serials.js";
import { inChunks } from "../chunks.js";

/** Excel's own limits. */
const most = { rows: 1_048_575, columns: 16_384, characters: 32_767, name: 31 };

const schemas = "http://schemas.openxmlformats.org";
const main = `xmlns="${schemas}/spreadsheetml/2006/main"`;
const relation = `${schemas}/officeDocument/2006/relationships`;

/** Positions in `cellXfs`. */
const style = { header: 1, date: 2, dateTime: 3, text: 4 };
const styles =
  `<styleSheet ${main}><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>` +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="5"><xf numFmtId="0"/>' +
  '<xf numFmtId="49" fontId="1" applyFont="1"/>' +
  [164, 165, 49].map((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`).join("") +
  '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** What XML cannot hold is written as _x0001_, so text that looks like that is escaped too. */
const escape = (text: string) =>
  text
    .replaceAll(
      /_(?=x[\da-f]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu,
      (odd) => `_x${odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replaceAll(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") +
  String.fromCharCode(65 + (column % 26));

/** A string cell is never run as a formula, and the text format keeps it so when it is edited. */
function textCell(text: string, styled = style.text): string {
  if (text.length > most.characters) {
    throw new InputError(
      `A cell of xlsx holds at most ${counted(most.characters, "character")}, and "${text.slice(0, 20)}…" has more. Choose another format.`,
    );
  }
  return ` s="${styled}" t="inlineStr"><is><t xml:space="preserve">${escape(text)}</t></is>`;
}

/** For each row, a cell's XML from after its address, or "" if it is missing. */
function cellsOf(column: Column): (row: number) => string {
  if (column.type === "text") {
    const cells: string[] = [];
    const { codes, dictionary } = column;
    return (row) =>
      codes[row] < 0 ? "" : (cells[codes[row]] ??= textCell(dictionary[codes[row]]));
  }
  return (row) => {
    const cell = cellAt(column, row);
    if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v>`;
    if (!(cell instanceof Date)) return Number.isFinite(cell) ? `><v>${cell}</v>` : "";
    const days = serialOf(cell);
    // Spreadsheets disagree on days before March 1900.
    if (days < 61) return textCell(cellText(cell));
    return ` s="${Number.isInteger(days) ? style.date : style.dateTime}"><v>${days}</v>`;
  };
}

function* sheetXml({ colNames, columns, rowCount }: Table): Iterable<string> {
  const widths = colNames.map(
    (name, i) =>
      `<col min="${i + 1}" max="${i + 1}" width="${Math.min(50, Math.max(columns.get(name)!.type === "date" ? 20 : 14, name.length + 2))}" customWidth="1"/>`,
  );
  yield `<worksheet ${main}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`;
  yield `${widths.length > 0 ? `<cols>${widths.join("")}</cols>` : ""}<sheetData>`;
  const addresses = colNames.map((_, i) => letters(i));
  const line = (number: number, cells: string[]) =>
    `<row r="${number}">${cells.map((cell, i) => cell && `<c r="${addresses[i]}${number}"${cell}</c>`).join("")}</row>`;
  yield line(
    1,
    colNames.map((name) => textCell(name, style.header)),
  );
  const writers = Array.from(columns.values(), cellsOf);
  for (let row = 0; row < rowCount; row++)
    yield line(
      row + 2,
      writers.map((write) => write(row)),
    );
  yield "</sheetData></worksheet>";
}

function check(tables: ReadonlyMap<string, Table>): void {
  if (tables.size === 0) throw new RangeError("A workbook needs at least one table.");
  const seen = new Set<string>();
  for (const [name, { rowCount, columns }] of tables) {
    if (
      !/^(?!')[^[\]/\\:*?]+(?<!')$/.test(name) ||
      name.length > most.name ||
      seen.has(name.toLowerCase())
    ) {
      throw new InputError(
        `A sheet cannot be called "${name}". Use a name of its own, of up to ${most.name} characters, without []/\\:*?.`,
      );
    }
    seen.add(name.toLowerCase());
    if (rowCount > most.rows || columns.size > most.columns) {
      throw new InputError(
        `"${name}" has ${counted(rowCount, "row")} and ${counted(columns.size, "column")}, but a sheet holds at most ${counted(most.rows, "row")} and ${counted(most.columns, "column")}. Choose CSV, Parquet or SQLite.`,
      );
    }
  }
}

function parts(tables: ReadonlyMap<string, Table>): [path: string, xml: Iterable<string>][] {
  const sheets = Array.from(tables, ([name, table], i) => ({
    name,
    table,
    id: i + 1,
    path: `worksheets/sheet${i + 1}.xml`,
  }));
  const each = (xml: (sheet: (typeof sheets)[number]) => string) => sheets.map(xml).join("");
  const link = (id: number, type: string, path: string) =>
    `<Relationship Id="rId${id}" Type="${relation}/${type}" Target="${path}"/>`;
  const links = (xml: string) => [
    `<Relationships xmlns="${schemas}/package/2006/relationships">${xml}</Relationships>`,
  ];
  const typed = (path: string, type: string) =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const types =
    typed("workbook.xml", "sheet.main") +
    typed("styles.xml", "styles") +
    each(({ path }) => typed(path, "worksheet"));
  const names = each(
    ({ name, id }) => `<sheet name="${escape(name)}" sheetId="${id}" r:id="rId${id}"/>`,
  );
  return [
    [
      "[Content_Types].xml",
      [
        `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types}</Types>`,
      ],
    ],
    ["_rels/.rels", links(link(1, "officeDocument", "xl/workbook.xml"))],
    [
      "xl/workbook.xml",
      [
        `<workbook ${main} xmlns:r="${relation}"><bookViews><workbookView/></bookViews><sheets>${names}</sheets></workbook>`,
      ],
    ],
    [
      "xl/_rels/workbook.xml.rels",
      links(
        each(({ id, path }) => link(id, "worksheet", path)) +
          link(sheets.length + 1, "styles", "styles.xml"),
      ),
    ],
    ["xl/styles.xml", [styles]],
    ...sheets.map(({ path, table }): [string, Iterable<string>] => [`xl/${path}`, sheetXml(table)]),
  ];
}

/** Rows are packed as they are made, so a sheet's XML is never held whole. */
export function xlsxBytes(tables: ReadonlyMap<string, Table>): Uint8Array<ArrayBuffer> {
  check(tables);
  const zip = new ZipWriter();
  const encoder = new TextEncoder();
  for (const [path, xml] of parts(tables)) {
    zip.start(path);
    zip.write(encoder.encode('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const chunk of inChunks(xml)) zip.write(encoder.encode(chunk));
  }
  return zip.finish();
}
