import { counted, InputError } from "@ism/core";
import { containingAreas, polygonsOf } from "@ism/geo";
import type { Points } from "@ism/geo";
import type { Dataset, ReadOptions } from "../dataset.js";
import { locate, swappedAxesWarning } from "../location/locate.js";
import type { LocateOptions } from "../location/locate.js";
import { guessId, guessJoin, guessLabel } from "./keys.js";
import { comment, entry, indented } from "./yaml.js";

/** A file that has been read, with what a scenario must say to read it the same way. */
export interface DraftSource {
  readonly dataset: Dataset;
  /** The path from the scenario's folder. Default: the dataset's name. */
  readonly file?: string;
  readonly options?: Omit<ReadOptions, "name" | "verbatim" | "onProgress"> & LocateOptions;
}

/** Above this, shapes are more likely buildings than areas to add up by. */
const mostOwnAreas = 5000;

const hasPolygons = ({ geometries }: Dataset) =>
  !!geometries?.some((shape) => polygonsOf(shape).length > 0);

function sourceLines({ dataset, file = dataset.name, options = {} }: DraftSource): string[] {
  const { sheet, sheets = [] } = dataset;
  const keys = [
    "query",
    "headerRow",
    "encoding",
    "separator",
    "decimal",
    "dateOrder",
    "types",
    "crs",
  ] as const;
  return [
    ...entry("file", file),
    ...entry("sheet", sheets.length > 1 ? sheet : undefined),
    ...keys.flatMap((key) => entry(key, options[key])),
  ];
}

function areaLines(
  entities: Dataset,
  points: Points | null,
  areas: DraftSource,
  notes: string[],
): string[] {
  const { table, geometries, name } = areas.dataset;
  if (!hasPolygons(areas.dataset)) {
    throw new InputError(
      "This has no polygons. Areas need a boundary file, such as GeoJSON or a zipped shapefile.",
      { file: name },
    );
  }
  const share = (count: number) =>
    `${count.toLocaleString("en")} of ${counted(entities.table.rowCount, "row")}`;
  const found = points && containingAreas(points, geometries!);
  const inside = found?.filter((area) => area >= 0).length ?? 0;
  const join = inside < entities.table.rowCount ? guessJoin(entities.table, table) : undefined;
  const byKey = join && join.matched > inside ? join : undefined;
  const id = byKey?.id ?? guessId(table);
  const swapped = found && swappedAxesWarning(points, geometries!, found);
  if (swapped) notes.push(swapped);
  const lines = [
    "areas:",
    ...indented([
      ...sourceLines(areas),
      ...entry("id", id),
      ...entry("name", guessLabel(table, id)),
      ...(byKey
        ? entry(
            "on",
            byKey.on,
            `the entities' column that names their area; it matches for ${share(byKey.matched)}`,
          )
        : found
          ? comment(
              `Each entity is in the area that contains it: ${share(inside)} are in one. To match by a column, add "on".`,
            )
          : ["on: # the entities' column that holds these ids"]),
    ]),
  ];
  if (byKey || found) return lines;
  const why = `${entities.name} has no coordinates, and no column that matches one of ${name}, so the areas are commented out.`;
  notes.push(why);
  return [...comment(why), ...lines.map((line) => `# ${line}`)];
}

/** The `entities` and `areas` of a scenario, and the columns that they take up. */
export function draftSources(
  entities: DraftSource,
  areas: DraftSource | undefined,
  notes: string[],
) {
  const { dataset } = entities;
  const { table } = dataset;
  if (table.rowCount === 0)
    throw new InputError("This has no rows. Check the file.", { file: dataset.name });
  const { points, columns: [x, y] = [], notes: located } = locate(dataset, entities.options);
  notes.push(...located);
  const id = guessId(table);
  const lines = [
    "# The things to which something can be done: one for each row.",
    "entities:",
    ...indented([
      ...sourceLines(entities),
      ...(id === undefined
        ? comment(
            'No column names each row once, so rows are numbered from 1. "id" names one that does.',
          )
        : entry("id", id, "names each entity once")),
      ...entry("x", x, "longitude or easting"),
      ...entry("y", y, "latitude or northing"),
      "# where: ... # an expression that keeps only some rows",
    ]),
  ];
  const heading = ["", "# The shapes by which results are added up and drawn."];
  if (areas) lines.push(...heading, ...areaLines(dataset, points, areas, notes));
  else if (id !== undefined && table.rowCount <= mostOwnAreas && hasPolygons(dataset)) {
    const keys = [
      ...entry("id", id),
      ...entry("name", guessLabel(table, id)),
      ...entry("on", id, "each entity is its own area"),
    ];
    lines.push(...heading, "areas:", ...indented([...sourceLines(entities), ...keys]));
  }
  return { lines, taken: [id, x, y] };
}
