import { cellAt, cellText, counted } from "@ism/core";
import type { Table } from "@ism/core";
import { inspectDataset } from "@ism/io";
import type { Dataset, Inspection } from "@ism/io";
import { Command } from "commander";
import { openData, withDataOptions } from "../files/data.js";
import type { DataFlags } from "../files/data.js";
import { formatNumber, formatTable } from "../terminal/format.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

function firstValue(table: Table, name: string): string {
  const column = table.column(name);
  for (let row = 0; row < table.rowCount; row++) {
    const cell = cellAt(column, row);
    if (cell !== null) return cellText(cell).replace(/(?<=^.{39}).{2,}/su, "…");
  }
  return "";
}

function formatInspection({ name, table }: Dataset, inspection: Inspection): string[] {
  const { rows, columns, bounds, sheet, sheets } = inspection;
  const sums = columns.map(({ sum }) => (sum === undefined ? "" : formatNumber(sum)));
  const width = Math.max(...sums.map((sum) => sum.length));
  const cells = columns.map((column, i) => [
    column.name,
    column.type,
    column.missing,
    sums[i].padStart(width),
    firstValue(table, column.name),
  ]);
  const [west, south, east, north] = (bounds ?? []).map((degrees) => degrees.toFixed(5));
  return [
    `${name}${sheet ? `, "${sheet}"` : ""}: ${counted(rows, "row")}, ${counted(columns.length, "column")}`,
    bounds ? `Longitude ${west} to ${east}, latitude ${south} to ${north}` : "No locations",
    ...(sheets ? [`For --sheet: ${sheets.map((each) => `"${each}"`).join(", ")}`] : []),
    "",
    ...formatTable(["Column", "Type", "Missing", "Sum".padStart(width), "First value"], cells),
  ];
}

export const inspectCommand = (): Command =>
  withDataOptions(new Command("inspect"))
    .description("Show how a data file is read: its columns, its extent and every guess")
    .argument("<file>", "CSV, a workbook, GeoJSON, a zipped shapefile, Parquet, SQLite and others")
    .option("--json", "print it as JSON")
    .action(async (path: string, { json, ...flags }: DataFlags & { json?: boolean }) => {
      const dataset = await openData(path, flags);
      const inspection = inspectDataset(dataset, flags);
      progress.stop();
      if (json) printJson(inspection);
      else print(formatInspection(dataset, inspection));
      printWarnings(inspection.warnings);
    });
