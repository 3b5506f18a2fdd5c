import { strToU8 } from "fflate";
import { ZipWriter } from "../archive/write.js";
import type { Bytes } from "../dataset.js";
import { Reading } from "../reading.js";
import { limitFiles, MANIFEST, VERSION } from "./manifest.js";
import type { Manifest } from "./manifest.js";
import { folded, isAbsolute, joined, partsOf, relativePath } from "./paths.js";
import type { ProjectContent } from "./project.js";

const nameOf = (path: string) => partsOf(path).findLast((part) => part !== "..") ?? "unnamed";

/**
 * The zip's files by path. The scenario lies as deep as its paths climb, so that none leads out of
 * the zip and the unpacked folder runs as it is.
 */
function layOut({ name, text, files }: ProjectContent): Map<string, Bytes> {
  const climbs = [...files.keys()].map((path) => partsOf(path).lastIndexOf("..") + 1);
  const folder = "scenario/".repeat(Math.max(0, ...climbs));
  const scenario = folder + nameOf(name);
  const entries = new Map<string, Bytes>([[scenario, strToU8(text)]]);
  const taken = new Set([MANIFEST, folded(scenario)]);
  const moved: [string, string][] = [];
  for (const [path, bytes] of files) {
    // A path such as ../scenario/x.csv must not be taken for x.csv.
    const fits = !isAbsolute(path) && relativePath(folder, joined(folder, path)) === joined(path);
    const natural = fits ? joined(folder, path) : undefined;
    let entry = natural;
    for (let n = 1; entry === undefined || taken.has(folded(entry)); n++)
      entry = `moved-${n}/${nameOf(path)}`;
    if (entry !== natural) moved.push([path, entry]);
    taken.add(folded(entry));
    entries.set(entry, bytes);
  }
  const manifest: Manifest = { version: VERSION, scenario, moved: Object.fromEntries(moved) };
  return new Map([[MANIFEST, strToU8(`${JSON.stringify(manifest, null, 2)}\n`)], ...entries]);
}

export async function projectBytes(content: ProjectContent): Promise<Uint8Array<ArrayBuffer>> {
  const reading = new Reading({ name: content.name });
  limitFiles(content.files.size, reading);
  const zip = new ZipWriter();
  let unpacked = 0;
  for (const [path, bytes] of layOut(content)) {
    zip.start(path);
    for await (const piece of ArrayBuffer.isView(bytes) ? [bytes] : bytes) {
      reading.limit("unpackedBytes", (unpacked += piece.length));
      zip.write(piece);
      reading.limit("wholeBytes", zip.size);
    }
  }
  const packed = zip.finish();
  reading.limit("wholeBytes", packed.length);
  return packed;
}
