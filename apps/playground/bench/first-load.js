// What a visit has fetched, for the benchmark and for a browser test.
import { readdir, readFile } from "node:fs/promises";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";

export const MOST_BYTES = 1_500_000;

/** Text that only each of these holds, since the names of bundles say little. */
const ON_DEMAND = {
  "the solver": "Highs_run",
  "the SQLite reader": "sqlite3_open",
  "the Parquet reader": "parquet file invalid",
  "the workbook reader": "sharedStrings",
  "the editor": "cm-content",
};

/** Those files with their gzipped sizes, the example's data apart, and what should not be among them. */
export async function weigh(paths) {
  const files = await Promise.all(
    [...paths].map(async (path) => {
      const name = path.endsWith("/") ? "index.html" : path.match(/(assets\/)?[^/]+$/)[0];
      const content = await readFile(new URL(`../dist/${name}`, import.meta.url));
      return { name: basename(name), content, bytes: gzipSync(content).length };
    }),
  );
  const data = files.filter(({ name }) => name.startsWith("european-towns-"));
  const code = files.filter((file) => !data.includes(file));
  const sum = (some) => some.reduce((total, { bytes }) => total + bytes, 0);
  return { code, bytes: sum(code), dataBytes: sum(data), early: onDemandIn(code) };
}

const onDemandIn = (files) =>
  Object.keys(ON_DEMAND).filter((what) =>
    files.some(({ content }) => content.includes(ON_DEMAND[what])),
  );

/** What no bundle of the whole site can be told by any longer, so that its absence would prove nothing. */
export async function unrecognised() {
  const folder = new URL("../dist/assets/", import.meta.url);
  const names = (await readdir(folder)).filter((name) => name.endsWith(".js"));
  const files = await Promise.all(
    names.map(async (name) => ({ content: await readFile(new URL(name, folder)) })),
  );
  const found = onDemandIn(files);
  return Object.keys(ON_DEMAND).filter((what) => !found.includes(what));
}
