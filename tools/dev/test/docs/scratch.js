import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll } from "vitest";
import { root, within } from "./pages.js";

/** The optional peers that the pages import, and a package that has each. */
const PEERS = { "glpk.js": "gridmapper", leaflet: "geomorpher", "maplibre-gl": "geomorpher" };

/** A folder outside the checkout, set up as if a reader had installed every package in it. */
export function scratchProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ism-docs-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  const link = (path, name) => symlinkSync(join(root, path), join(folder, "node_modules", name));
  mkdirSync(join(folder, "node_modules/@ism"), { recursive: true });
  for (const path of within("packages")) link(path, `@ism/${basename(path)}`);
  for (const [name, owner] of Object.entries(PEERS)) {
    link(`packages/${owner}/node_modules/${name}`, name);
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}
