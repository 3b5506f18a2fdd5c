import { counted, examples } from "@ism/core";
import { containingAreas, polygonsOf } from "@ism/geo";
import type { Points } from "@ism/geo";
import { swappedAxesWarning } from "@ism/io";
import { fillPoints, findEntities, matchEntities, takePoints } from "./entities.js";
import { keyAt, KeyIndex } from "./keys.js";
import type { Loader } from "./loader.js";
import type { Areas, Entities } from "./model.js";

const PATH = ["areas"];

function byContainment(points: Points | null, areas: Areas, loader: Loader): Int32Array {
  if (!points) {
    throw loader.file.error(
      PATH,
      'The entities have no coordinates to place them in areas. Name their "x" and "y" columns, ' +
        'or match them to areas by a column with "on".',
    );
  }
  const areaOf = containingAreas(points, areas.geometries);
  const swapped = swappedAxesWarning(points, areas.geometries, areaOf);
  if (swapped) loader.warn(PATH, swapped);
  return areaOf;
}

/** Reads the areas, if there are any, and gives each entity its own. */
export async function loadAreas(
  entities: Entities,
  loader: Loader,
): Promise<{ entities: Entities; areas: Areas | null }> {
  const definition = loader.file.definition.areas;
  if (!definition) return { entities, areas: null };
  const source = await loader.source(definition, PATH);
  const { geometries, name: fileName } = source.data;
  if (!geometries?.some((shape) => polygonsOf(shape).length > 0)) {
    const problem = `${fileName} has no polygons. Areas need a boundary file, such as GeoJSON or a zipped shapefile.`;
    throw loader.file.error([...PATH, "file"], problem);
  }
  const idOf = source.ids(definition.id);
  const ids = geometries.map((_, row) => idOf(row));
  const labels = definition.name === undefined ? null : source.column(definition.name, "name");
  const names = ids.map((id, row) => (labels && keyAt(labels, row)) ?? id);
  const areas = { ids, names, geometries };

  const { on } = definition;
  let { points } = entities;
  let area: Int32Array;
  if (on === undefined) area = byContainment(points, areas, loader);
  else {
    if (definition.id === undefined) {
      throw loader.file.error(
        [...PATH, "on"],
        `Add "id": the column of ${fileName} that "${on}" matches.`,
      );
    }
    area = matchEntities(entities, new KeyIndex(ids, fileName), { on, path: PATH, loader });
    const inside = !points || points.lon.some(Number.isNaN) ? source.locate() : null;
    points = fillPoints(points, inside && takePoints(inside, area));
  }

  const outside = findEntities(entities, (row) => area[row] < 0);
  if (outside.count > 0) {
    loader.warn(
      PATH,
      `In no area: ${outside.count.toLocaleString("en")} of ${counted(entities.count, "entity", "entities")} ` +
        `(${examples(outside.ids, outside.count)}). They stay in the totals.`,
    );
  }
  return { entities: { ...entities, points, area }, areas };
}
