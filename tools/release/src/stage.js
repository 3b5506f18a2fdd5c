// Each package's `prepack`. It gathers what is released in the folder that pnpm then packs.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packedReadme } from "./pack/readme.js";
import { addSite } from "./pack/site.js";
import { manifestIn, root } from "./packages.js";

const { files, publishConfig, ...manifest } = manifestIn(".");
const target = publishConfig.directory;
delete manifest.scripts;
delete manifest.devDependencies;

/** The compiler leaves the output of a source file that has since been moved or deleted. */
function isCurrent(path) {
  const [, stem] = /^dist[/\\](.*?)\.(js|js\.map|d\.ts)$/.exec(path) ?? [];
  if (basename(path).startsWith(".")) return false;
  return stem === undefined || existsSync(`src/${stem}.ts`);
}

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });
for (const path of [...files, ...(existsSync("CHANGELOG.md") ? ["CHANGELOG.md"] : [])]) {
  cpSync(path, join(target, path), { recursive: true, filter: isCurrent });
}
cpSync(join(root, "LICENSE"), join(target, "LICENSE"));
if (manifest.name === "@ism/cli") addSite(target, ["playground"]);

const readme = packedReadme(readFileSync("README.md", "utf8"), { folder: process.cwd(), files });
writeFileSync(join(target, "README.md"), readme.text);
for (const [path, source] of readme.pictures) cpSync(source, join(target, path));
writeFileSync(join(target, "package.json"), JSON.stringify(manifest, null, 2));
