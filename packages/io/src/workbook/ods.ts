import type { Zip } from "../archive/zip.js";
import { parseDate } from "../cells/dates.js";
import type { Collection } from "../collection.js";
import type { Reading } from "../reading.js";
import { workbook } from "./sheets.js";
import type { Sheet } from "./sheets.js";
import { walkXml } from "./xml.js";

type Attributes = Record<string, string | undefined>;

/** A cell's own value, or `undefined` if that is the text that it shows. */
function valueOf(cell: Attributes): unknown {
  if (cell["calcext:value-type"] === "error") return undefined;
  switch (cell["office:value-type"]) {
    case "float":
    case "percentage":
    case "currency": {
      const number = Number(cell["office:value"]);
      return Number.isFinite(number) ? number : undefined;
    }
    case "boolean":
      return cell["office:boolean-value"] === "true";
    case "date": {
      const date = parseDate(cell["office:date-value"] ?? "");
      return date && new Date(date["day-first"]);
    }
    default:
      return undefined;
  }
}

const isCell = (tag: string) => tag === "table:table-cell" || tag === "table:covered-table-cell";
/** Comments and drawings lie inside cells, and hold paragraphs that are not the cell's. */
const isAside = (tag: string) => tag === "office:annotation" || tag.startsWith("draw:");
const times = (count: string | undefined) => Math.max(1, Math.floor(Number(count)) || 1);

const noOddities = () => ({ unsavedFormulas: 0, hiddenRows: 0, tallCells: 0 });

/** Sheets end with an empty row or cell repeated up to a million times, so only filled ones are kept. */
function parseSheets(xml: string, reading: Reading): Map<string, Sheet> {
  const sheets = new Map<string, Sheet>();
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let rows: unknown[][] = [];
  let row: unknown[] = [];
  let oddities = noOddities();
  let rowIsHidden = false;
  let [rowAt, rowRepeats, columnAt, cells, asides] = [0, 1, 0, 0, 0];
  let cell: Attributes = {};
  let paragraphs: string[] = [];
  let inParagraph = false;
  const write = (text: string) => {
    if (inParagraph && asides === 0) paragraphs[paragraphs.length - 1] += text;
  };

  walkXml(xml, {
    text: write,
    open(tag, attributes, decode) {
      if (isAside(tag)) asides++;
      if (asides > 0) return;
      if (isCell(tag)) [cell, paragraphs] = [attributes(), []];
      else if (tag === "text:p") inParagraph = paragraphs.push("") > 0;
      else if (tag === "text:s") write(" ".repeat(Math.min(times(attributes()["text:c"]), 1000)));
      else if (tag === "text:line-break") write("\n");
      else if (tag === "text:tab") write("\t");
      else if (tag === "table:table-row") {
        const { "table:number-rows-repeated": repeats, "table:visibility": shown = "visible" } =
          attributes();
        [row, columnAt, rowRepeats, rowIsHidden] = [[], 0, times(repeats), shown !== "visible"];
      } else if (tag === "table:table") {
        const { "table:name": name = "", "table:style-name": styled } = attributes();
        [rows, rowAt, oddities] = [[], 0, noOddities()];
        sheets.set(decode(name), { rows, oddities, hidden: hiddenStyles.has(styled) });
      } else if (tag === "style:style") style = attributes()["style:name"];
      else if (tag === "style:table-properties" && attributes()["table:display"] === "false") {
        hiddenStyles.add(style);
      }
    },
    close(tag) {
      if (isAside(tag)) asides--;
      else if (asides > 0) return;
      else if (tag === "text:p") inParagraph = false;
      else if (isCell(tag)) {
        const value = valueOf(cell) ?? paragraphs.join("\n").trim();
        const end = columnAt + times(cell["table:number-columns-repeated"]);
        if (value !== "") {
          reading.limit("columns", end);
          if (times(cell["table:number-rows-spanned"]) > 1) oddities.tallCells++;
          while (columnAt < end) row[columnAt++] = value;
        } else if (cell["table:formula"] && !cell["office:value-type"] && paragraphs.length === 0)
          oddities.unsavedFormulas++;
        columnAt = end;
      } else if (tag === "table:table-row") {
        const end = rowAt + rowRepeats;
        if (row.length > 0) {
          reading.limit("rows", end);
          reading.limit("sheetCells", (cells += rowRepeats * row.length));
          if (rowIsHidden) oddities.hiddenRows += rowRepeats;
          while (rowAt < end) rows[rowAt++] = row;
        }
        rowAt = end;
      }
    },
  });
  return sheets;
}

export function openOds(zip: Zip, reading: Reading): Promise<Collection> {
  return reading.parsing("an OpenDocument workbook", () => {
    const xml = new TextDecoder().decode(zip.unpack(["content.xml"], "wholeBytes")["content.xml"]);
    if (!xml.includes("<office:spreadsheet")) {
      throw reading.error(
        "This is an OpenDocument file, but not a workbook, or it has a password. Save the data as .ods or .xlsx.",
      );
    }
    return workbook(parseSheets(xml, reading));
  });
}
