import { basename, dirname } from "node:path";
import { cellAt, cellText, counted, InputError, numberColumn, Table, unknownName } from "@ism/core";
import type { AllocationMeta, GridCartogramOptions } from "@ism/gridmapper";
import { locate, writeGeoJson } from "@ism/io";
import type { Dataset } from "@ism/io";
import { Command, Option } from "commander";
import { openData, withDataOptions } from "../files/data.js";
import type { DataFlags } from "../files/data.js";
import { writeOutputs } from "../files/output.js";
import { formatNumber } from "../terminal/format.js";
import { numberLike } from "../terminal/options.js";
import { print, printJson, printWarnings } from "../terminal/print.js";
import { progress } from "../terminal/progress.js";

interface Flags
  extends
    DataFlags,
    Pick<GridCartogramOptions, "rows" | "cols" | "compactness" | "cellsPerArea" | "padding"> {
  readonly id: string;
  readonly out: string;
  readonly grid: "square" | "hex";
  readonly keepNeighbours?: boolean;
  readonly json?: boolean;
}

const KEEP_NEIGHBOURS = {
  pairwiseAdjacency: { enabled: true, nearestCells: Infinity, weight: 4 },
  adjacencyDiagonal: true,
};

/** Each row's own shape, or its point if it has none or `--x` and `--y` name one. */
function shapesOf(data: Dataset, flags: Flags) {
  if (data.geometries && flags.x === undefined && flags.y === undefined) {
    return { shapes: data.geometries, notes: [] };
  }
  const { points, notes } = locate(data, flags);
  if (!points) {
    throw new InputError("It has no shapes or coordinates. Name its columns with --x and --y.", {
      file: data.name,
    });
  }
  if (points.lon.some(Number.isNaN)) {
    const problem = "Every area needs a position. Mend or remove the rows that have none.";
    throw new InputError([problem, ...data.notes, ...notes].join("\n"), { file: data.name });
  }
  const shapes = Array.from(points.lon, (lon, row) => ({
    type: "Point" as const,
    coordinates: [lon, points.lat[row]],
  }));
  return { shapes, notes };
}

function describe({ rows, cols, quality }: AllocationMeta, areas: number, flags: Flags): string[] {
  const percent = (share: number) => `${Math.floor(1000 * share) / 10}%`;
  const cells = (distance: number) => formatNumber(Math.round(100 * distance) / 100);
  return [
    `Wrote ${counted(areas, "area")} to ${flags.out}, on a ${flags.grid} grid of ${counted(rows, "row")} and ${counted(cols, "column")}.`,
    `Neighbours kept: ${percent(quality.neighboursKept)}`,
    `Order kept: ${percent(quality.eastWestKept)} east-west, ${percent(quality.northSouthKept)} north-south`,
    `Cells moved: ${cells(quality.meanDisplacement)} on average, ${cells(quality.maxDisplacement)} at most`,
  ];
}

async function gridmap(path: string, flags: Flags): Promise<void> {
  const { gridCartogram } = await import("@ism/gridmapper");
  const { id, rows, cols, compactness, cellsPerArea, padding } = flags;
  const name = basename(path);
  const data = await openData(path, { ...flags, verbatim: [id] });
  const { table } = data;
  if (table.rowCount === 0) throw new InputError("It has no areas.", { file: name });
  if (!table.columns.has(id)) {
    throw new InputError(unknownName("column", id, table.colNames), { file: name });
  }
  const ids = data.verbatim?.get(id) ?? table.column(id);
  const { shapes, notes } = shapesOf(data, flags);
  const areas = shapes.map((geometry, row) => {
    const key = cellAt(ids, row);
    return { type: "Feature" as const, properties: { [id]: key && cellText(key) }, geometry };
  });

  const { features, meta } = await gridCartogram(areas, {
    id,
    gridType: flags.grid === "hex" ? "hex" : "rect",
    rows,
    cols,
    compactness,
    cellsPerArea,
    padding,
    ...(flags.keepNeighbours && KEEP_NEIGHBOURS),
    onProgress: progress.update,
  });

  const warnings = [...data.notes, ...notes];
  const columns = new Map(table.columns).set(id, ids);
  for (const axis of ["gridX", "gridY"] as const) {
    if (columns.has(axis)) warnings.push(`${name}: Its column "${axis}" was replaced.`);
    columns.set(axis, numberColumn(Float64Array.from(features, (f) => f.properties[axis])));
  }
  const cells = features.map(({ geometry }) => geometry);
  const content = () => writeGeoJson(new Table(columns), cells);
  await writeOutputs(dirname(flags.out), { [basename(flags.out)]: content }, [path]);

  progress.stop();
  printWarnings(warnings);
  if (!flags.json) return print(describe(meta, cells.length, flags));
  const { solver, score, errorBound, quality } = meta;
  const grid = { grid: flags.grid, rows: meta.rows, cols: meta.cols };
  printJson({ areas: cells.length, ...grid, solver, score, errorBound, quality, warnings });
}

export const gridmapCommand = (): Command =>
  withDataOptions(new Command("gridmap"))
    .description("Make a grid cartogram, with one cell for each area")
    .argument("<areas>", "a file of boundaries, or a table with coordinates")
    .requiredOption("--id <column>", "the column that identifies an area")
    .requiredOption("--out <file>", "write the cells there, as GeoJSON in WGS84")
    .addOption(
      new Option("--grid <shape>", "the cells' shape").choices(["square", "hex"]).default("square"),
    )
    .option("--rows <count>", "the grid's rows (default: to fit)", numberLike("12"))
    .option("--cols <count>", "the grid's columns (default: to fit)", numberLike("12"))
    .option(
      "--cells-per-area <number>",
      "the size of an automatic grid (default: 2)",
      numberLike("2"),
    )
    .option(
      "--compactness <0-1>",
      "0.5 as on the map, 1 one cluster (default: 0.6)",
      numberLike("0.6"),
    )
    .option("--padding <0-1>", "the share of a cell left as a gap (default: 0)", numberLike("0.1"))
    .option("--keep-neighbours", "search for a layout in which more bordering areas touch")
    .option("--json", "print the grid's size and quality as JSON")
    .action(gridmap);
