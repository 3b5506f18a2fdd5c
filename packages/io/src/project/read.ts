import { Zip } from "../archive/zip.js";
import { openSource } from "../bytes/source.js";
import { decodeText } from "../bytes/text.js";
import type { Bytes, ReadOptions } from "../dataset.js";
import { excerpt, Reading } from "../reading.js";
import { limitFiles, MANIFEST, parseManifest } from "./manifest.js";
import { folded, isAbsolute, joined, partsOf, relativePath } from "./paths.js";
import type { SavedProject } from "./project.js";

const MOST_TEXT_BYTES = 10_000_000;

/** Folders, and what an operating system adds when a folder is zipped again. */
const clutter = /[/\\]$|(^|[/\\])(__MACOSX[/\\]|\.DS_Store$|Thumbs\.db$)/;

async function zipOf(bytes: Bytes, reading: Reading): Promise<Zip | null> {
  const source = await openSource(bytes, reading);
  try {
    const isZip = [0x50, 0x4b, 3, 4].every((byte, i) => source.head[i] === byte);
    return isZip ? new Zip(await source.whole(), reading) : null;
  } finally {
    await source.close();
  }
}

export async function openProject(
  bytes: Bytes,
  options: Pick<ReadOptions, "name">,
): Promise<SavedProject | null> {
  const reading = new Reading(options);
  const zip = await zipOf(bytes, reading);
  if (!zip) return null;
  const entries = [...zip.sizes.keys()].filter((entry) => !clutter.test(entry));
  // Zipping an unpacked project again often puts it in a folder.
  const [manifestEntry] = entries
    .filter((entry) => partsOf(entry).at(-1) === MANIFEST)
    .sort((a, b) => partsOf(a).length - partsOf(b).length);
  if (manifestEntry === undefined) return null;

  const unpack = (entry: string) => zip.unpack([entry], "unpackedBytes")[entry];
  const textOf = (entry: string) => {
    if (zip.sizes.get(entry)! > MOST_TEXT_BYTES)
      throw reading.error(`"${excerpt(entry)}" is past the limit of 10 MB. Is it a data file?`);
    return decodeText(unpack(entry), { name: entry }).text;
  };
  const manifest = parseManifest(textOf(manifestEntry), reading);
  limitFiles(entries.length - 2, reading);
  const total = entries.reduce((sum, entry) => sum + zip.sizes.get(entry)!, 0);
  reading.limit("unpackedBytes", total);

  const root = joined(manifestEntry, "..");
  const find = (path: string) =>
    entries.find((entry) => joined(entry) === path) ??
    entries.find((entry) => folded(joined(entry)) === folded(path));
  const scenario = find(joined(root, manifest.scenario));
  if (scenario === undefined) {
    const missing = excerpt(manifest.scenario);
    throw reading.error(`Its scenario, "${missing}", is missing. Save the project again.`);
  }
  const folder = joined(scenario, "..");
  const entryOf = (path: string) => {
    if (Object.hasOwn(manifest.moved, path)) return find(joined(root, manifest.moved[path]));
    return isAbsolute(path) ? undefined : find(joined(folder, path));
  };
  const movedFrom = new Map(Object.keys(manifest.moved).map((path) => [entryOf(path), path]));
  return {
    name: partsOf(scenario).at(-1)!,
    text: textOf(scenario),
    paths: entries
      .filter((entry) => entry !== manifestEntry && entry !== scenario)
      .map((entry) => movedFrom.get(entry) ?? relativePath(folder, entry)),
    read(path) {
      const entry = entryOf(path);
      return entry === undefined ? undefined : unpack(entry);
    },
  };
}
