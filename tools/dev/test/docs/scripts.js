// A `js` block runs in Node, and a `js browser` block in Chromium. Each is a module with its own
// imports. It may use what earlier blocks of its page declared, and shows all that it prints in
// comments that start with an arrow.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseAst } from "vite";

const isNode = (value) => typeof value === "object" && value !== null;

/** The variables that a piece of syntax names, which leaves out the names of properties. */
function namesIn(node) {
  if (node.type === "Identifier") return [node.name];
  const isLabel = (key) => ["key", "property"].includes(key) && !node.computed;
  return Object.entries(node).flatMap(([key, part]) =>
    isNode(part) && !isLabel(key) ? namesIn(part) : [],
  );
}

const declaredBy = ({ id, declarations = [] }) =>
  (id ? [id] : declarations.map((declaration) => declaration.id)).flatMap(namesIn);

/** Writes one page's scripts to `folder` as modules. Gives each block with its `file` and `shown`. */
export function writeScripts(blocks, folder) {
  mkdirSync(folder, { recursive: true });
  const homes = new Map();
  return blocks.map((block, i) => {
    const { body } = parseAst(block.code);
    const declared = body.flatMap(declaredBy);
    const own = [...declared, ...body.flatMap(({ specifiers = [] }) => namesIn(specifiers))];
    const borrowed = [...new Set(namesIn(body))]
      .filter((name) => homes.has(name) && !own.includes(name))
      .map((name) => `import { ${name} } from "./${homes.get(name)}.js";`);
    for (const name of declared) homes.set(name, i);

    // The marker parts what this block prints from what the blocks that it borrows from do.
    const start = `${borrowed.join(" ")} globalThis.printed = [];`;
    const file = join(folder, `${i}.js`);
    writeFileSync(file, `${start} ${block.code}\nexport { ${declared.join(", ")} };\n`);
    const shown = Array.from(block.code.matchAll(/\/\/ → (.*)/g), ([, line]) => line).join("\n");
    return { ...block, file, shown };
  });
}

export const isScript = ({ language }) => language === "js" || language === "js browser";
