import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, withDependencies } from "../packages.js";

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

function noticeOf([folder, { name, version, license = "see its text" }]) {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`## ${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The credits of the examples' data, and the licence of each library that `apps` may bundle. */
export function creditsFor(...apps) {
  const examples = readFileSync(join(root, "packages/examples/README.md"), "utf8");
  const [, data] = /^## Credits\n([^]*?)(?=^## |(?![^]))/m.exec(examples);
  const bundled = new Map();
  for (const app of apps) withDependencies(join(root, "apps", app), bundled, { peers: false });
  const notices = [...bundled]
    .filter(([, { name }]) => !/^@(ism|types)\//.test(name))
    .map(noticeOf);
  return `# Credits\n\n## Data\n${data}\n${notices.sort().join("\n\n")}\n`;
}
