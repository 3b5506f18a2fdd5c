import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export const manifestIn = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every package that is released, as its manifest with its `folder`. */
export const published = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ ...manifestIn(folder), folder }))
  .filter((manifest) => !manifest.private);

/** What a package's users can import, as `{ specifier, types }`. A JSON file has no `types`. */
export const entriesOf = ({ name, exports = {} }) =>
  Object.entries(exports).map(([path, { types }]) => ({ specifier: name + path.slice(1), types }));

/** Where the package `name` is, as seen from `folder`, if it is installed. */
export function locate(name, folder) {
  const place = join(folder, "node_modules", name);
  if (existsSync(place)) return realpathSync(place);
  return dirname(folder) === folder ? undefined : locate(name, dirname(folder));
}

/** The package in `folder` and all that is installed for it to run, as manifests by folder. */
export function withDependencies(folder, found = new Map(), { peers = true } = {}) {
  if (found.has(folder)) return found;
  const manifest = manifestIn(folder);
  found.set(folder, manifest);
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  for (const name in { ...dependencies, ...optionalDependencies, ...(peers && peerDependencies) }) {
    const place = locate(name, folder);
    if (place) withDependencies(place, found, { peers });
  }
  return found;
}
