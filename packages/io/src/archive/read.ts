import { examples } from "@ism/core";
import { chooseTable, isCollection, stemOf } from "../collection.js";
import type { Collection, Open } from "../collection.js";
import type { Dataset } from "../dataset.js";
import type { Reading } from "../reading.js";
import { Zip } from "./zip.js";

/** Folders, and what an operating system adds to an archive unasked. */
const clutter = /\/$|(^|\/)(__MACOSX\/|\.[^/.])/;
const tabular =
  /\.(shp|csv|tsv|(geo|topo|nd)?jsonl?|xls[xm]|ods|(geo)?parquet|sqlite3?|db|gpkg)(\.gz)?$/i;
const isShapefile = (path: string) => /\.shp$/i.test(path);

/** Each file by its name without folder or extension, or by its path where that is not unique. */
function byName(paths: readonly string[]): Map<string, string> {
  const stems = paths.map(stemOf);
  const unique = (stem: string) => stems.indexOf(stem) === stems.lastIndexOf(stem);
  return new Map(paths.map((path, i) => [unique(stems[i]) ? stems[i] : path, path]));
}

async function openFiles(zip: Zip, reading: Reading, open: Open): Promise<Dataset | Collection> {
  const all = [...zip.sizes.keys()].filter((path) => !clutter.test(path));
  let paths = all.filter((path) => tabular.test(path));
  if (paths.length === 0) paths = all.filter((path) => /\.(txt|zip)$/i.test(path));
  if (paths.length === 0) {
    const held = all.length > 0 ? `only ${examples(all)}` : "nothing";
    throw reading.error(
      `This zip archive holds ${held}. Expected a shapefile, a workbook or a table such as CSV.`,
    );
  }
  const openFile = (path: string, outer: Reading) =>
    open(
      zip.unpack([path], "unpackedBytes")[path],
      path,
      outer.within(undefined, { onProgress: undefined }),
    );
  if (paths.length === 1 && !isShapefile(paths[0])) return openFile(paths[0], reading);

  const files = byName(paths);
  return {
    kind: paths.every(isShapefile) ? "layer" : "file",
    names: [...files.keys()],
    size: (name) => zip.sizes.get(files.get(name)!)!,
    async read(name, inner) {
      const path = files.get(name)!;
      if (isShapefile(path))
        return (await import("../shapefile/read.js")).readShapefile(zip, path, inner);
      const content = await openFile(path, inner);
      try {
        return await chooseTable(content, inner.within(undefined, { sheet: undefined }));
      } finally {
        if (isCollection(content)) content.close?.();
      }
    },
  };
}

/** Workbooks are zip archives too, and are told by what they hold. */
export async function openZip(
  bytes: Uint8Array,
  reading: Reading,
  open: Open,
): Promise<Dataset | Collection> {
  const zip = new Zip(bytes, reading);
  if (zip.sizes.has("xl/workbook.xml"))
    return (await import("../workbook/xlsx.js")).openXlsx(zip, reading);
  if (zip.sizes.has("content.xml"))
    return (await import("../workbook/ods.js")).openOds(zip, reading);
  if (zip.sizes.has("xl/workbook.bin") || zip.sizes.has("Index/Document.iwa")) {
    throw reading.error(
      "This is an .xlsb or Numbers workbook, which cannot be read. Save it as .xlsx.",
    );
  }
  return openFiles(zip, reading, open);
}
