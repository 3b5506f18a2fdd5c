import { counted } from "@ism/core";
import type { Geometry } from "geojson";
import { parseShp } from "shpjs";
import type { Zip } from "../archive/zip.js";
import { viewOf } from "../bytes/source.js";
import { readColumns } from "../cells/values.js";
import type { Dataset } from "../dataset.js";
import { withGeometries } from "../location/geometries.js";
import type { Reading } from "../reading.js";
import { readDbf } from "./dbf.js";

/** The shapefile whose .shp is at `path`. Its .prj goes to @ism/geo, which knows the datum shifts. */
export function readShapefile(zip: Zip, path: string, reading: Reading): Promise<Dataset> {
  return reading.parsing("a zipped shapefile", () => {
    const paths = ["shp", "dbf", "prj", "cpg"].map((part) => zip.find(path.slice(0, -3) + part));
    const files = zip.unpack(
      paths.filter((each) => each !== undefined),
      "wholeBytes",
    );
    const [shp, dbf, prj, cpg] = paths.map((each) =>
      each === undefined ? undefined : files[each],
    );
    const textOf = (bytes?: Uint8Array) => new TextDecoder().decode(bytes).trim() || undefined;

    if (2 * viewOf(shp!).getInt32(24) > shp!.length) throw new Error("the .shp file ends early");
    const shapes = parseShp(shp as unknown as ArrayBuffer) as (Geometry | null)[];
    // GeoJSON's boxes would be left behind by a change of coordinates.
    for (const shape of shapes) delete shape?.bbox;
    if (!dbf) reading.note(`There is no .dbf file beside ${path}, so its shapes have no columns.`);
    const { columns, deleted } = dbf
      ? readDbf(dbf, textOf(cpg), reading)
      : { columns: new Map<string, unknown[]>(), deleted: shapes.map(() => false) };
    if (deleted.length !== shapes.length) {
      throw reading.error(
        `The .shp file has ${counted(shapes.length, "shape")}, but the .dbf file has ${counted(deleted.length, "row")}. Export the shapefile again.`,
      );
    }
    const live = <T>(values: T[]) => values.filter((_, row) => !deleted[row]);
    const kept = live(shapes);
    if (kept.length < shapes.length)
      reading.note(`Skipped ${counted(shapes.length - kept.length, "deleted record")}.`);
    for (const [name, values] of columns) columns.set(name, live(values));
    if (!textOf(prj) && reading.options.crs === undefined) {
      reading.note("There is no .prj file to name the coordinate system.");
    }
    return withGeometries(readColumns(columns, kept.length, reading), kept, textOf(prj), reading);
  });
}
