// A package's public API as text: blocks, with a blank line between them.
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { entriesOf, root } from "../packages.js";
import { Declarations } from "./declarations.js";

const block = (heading, lines) => [heading, ...lines.map((line) => `    ${line}`)].join("\n");

function libraryBlocks(manifest) {
  const declarations = new Declarations();
  const entries = entriesOf(manifest).map(({ specifier, types }) =>
    block(`entry ${specifier}`, types ? declarations.exportsAt(join(manifest.folder, types)) : []),
  );
  return [...entries, ...declarations.reached];
}

function flagLine({ flags, mandatory, argChoices, defaultValue }) {
  const notes = [
    mandatory && "required",
    argChoices && `one of ${argChoices.join(" ")}`,
    defaultValue !== undefined && `default ${defaultValue}`,
  ];
  return [flags, ...notes.filter(Boolean)].join(", ");
}

async function commandBlocks({ folder }) {
  const { createProgram } = await import(pathToFileURL(join(folder, "dist/program.js")).href);
  return createProgram().commands.map((command) =>
    block(`command ${command.name()}`, [
      `usage: ${command.usage()}`,
      ...command.aliases().map((alias) => `alias: ${alias}`),
      ...command.options.map(flagLine).sort(),
    ]),
  );
}

export const snapshotPath = ({ folder }) => join(root, "api", `${basename(folder)}.txt`);

/** The API of a package as it is now built. */
export async function snapshotOf(manifest) {
  const blocks = manifest.bin ? await commandBlocks(manifest) : libraryBlocks(manifest);
  return `${blocks.join("\n\n")}\n`;
}
