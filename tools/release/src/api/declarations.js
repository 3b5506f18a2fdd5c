import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "vite";

const nameOf = (node) => node.name ?? node.value;

/** The parts of a name such as `kinds.Colour`. */
const partsOf = ({ name, left, right, object, property }) =>
  name ? [name] : [...partsOf(left ?? object), (right ?? property).name];

/** Where each kind of node holds the name of something that it refers to. */
const REFERENCES = {
  TSTypeReference: "typeName",
  TSTypeQuery: "exprName",
  TSInterfaceHeritage: "expression",
  TSClassImplements: "expression",
  ClassDeclaration: "superClass",
};

function* nodesIn(value) {
  if (typeof value !== "object" || value === null) return;
  if (value.type) yield value;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

/** One compiled `.d.ts` file. A link is `{ from, name }`, and without `from` it is to this file. */
class DeclarationFile {
  declared = new Map();
  imported = new Map();
  exported = new Map();
  /** The modules of which it exports everything. */
  stars = [];

  constructor(path) {
    this.path = path;
    this.text = readFileSync(path, "utf8");
    const { program, comments } = parseSync(path, this.text);
    this.comments = comments;
    for (const statement of program.body) this.#read(statement);
  }

  #read({ type, source, specifiers = [], exported, declaration, exportKind, ...rest }) {
    const from = source?.value;
    if (type === "ImportDeclaration") {
      for (const { type: kind, local, imported } of specifiers) {
        const whole = kind === "ImportNamespaceSpecifier" ? "*" : "default";
        this.imported.set(local.name, { from, name: imported ? nameOf(imported) : whole });
      }
    } else if (type === "ExportAllDeclaration") {
      if (exported) this.exported.set(nameOf(exported), { from, name: "*" });
      else this.stars.push(from);
    } else if (type === "ExportDefaultDeclaration") {
      this.exported.set("default", { name: declaration.name ?? this.#declare(declaration)[0] });
    } else if (type === "ExportNamedDeclaration") {
      for (const each of specifiers) {
        const isType = [exportKind, each.exportKind].includes("type");
        this.exported.set(nameOf(each.exported), { from, name: nameOf(each.local), isType });
      }
      for (const name of declaration ? this.#declare(declaration) : []) {
        this.exported.set(name, { name });
      }
    } else this.#declare({ type, ...rest });
  }

  #declare(node) {
    const names = (node.declarations ?? [node]).map(({ id }) => id?.name ?? "default");
    for (const name of names) this.declared.set(name, [...(this.declared.get(name) ?? []), node]);
    return names;
  }

  /** A declaration as it is written, without its comments and private members. */
  textOf({ start, end }) {
    let text = this.text.slice(start, end);
    for (const each of this.comments.toReversed()) {
      if (each.start < start || each.end > end) continue;
      text = text.slice(0, each.start - start) + text.slice(each.end - start);
    }
    const lines = text.replace(/^declare /, "").split("\n");
    return lines
      .filter((line) => !/^\s*($|#private;|private (?!constructor))/.test(line))
      .join("\n");
  }
}

/** The declarations of one package. What it takes from another is named, but not followed. */
export class Declarations {
  #files = new Map();
  #reached = new Map();

  #file(path) {
    if (!this.#files.has(path)) this.#files.set(path, new DeclarationFile(path));
    return this.#files.get(path);
  }

  #beside(file, from) {
    if (!from.startsWith(".")) return undefined;
    return this.#file(join(dirname(file.path), from.replace(/\.js$/, ".d.ts")));
  }

  #exportsOf(file) {
    const starred = file.stars.flatMap((from) => {
      const other = this.#beside(file, from);
      const names = other ? [...this.#exportsOf(other).keys()] : [`* from "${from}"`];
      return names.map((name) => [name, other ? { from, name } : { name }]);
    });
    return new Map([...starred, ...file.exported]);
  }

  /** Follows a link to its declaration, and keeps that with all that it refers to. */
  #reach(file, link) {
    const { from, name } = link;
    if (from === undefined && file.imported.has(name))
      return this.#reach(file, file.imported.get(name));
    if (from !== undefined) {
      const other = this.#beside(file, from);
      if (!other) return link;
      const next = this.#exportsOf(other).get(name);
      if (!next) throw new Error(`${file.path}: "${name}" of ${from} cannot be followed.`);
      return this.#reach(other, next);
    }
    const nodes = file.declared.get(name);
    if (nodes && !this.#reached.has(nodes)) {
      this.#reached.set(nodes, { name, text: nodes.map((node) => file.textOf(node)).join("\n") });
      for (const node of nodesIn(nodes)) {
        const reference = node[REFERENCES[node.type]];
        if (reference) {
          const [first, member] = partsOf(reference);
          const imported = file.imported.get(first);
          this.#reach(
            file,
            imported?.name === "*" ? { ...imported, name: member } : { name: first },
          );
        } else if (node.type === "TSImportType") {
          const [name] = node.qualifier ? partsOf(node.qualifier) : ["*"];
          this.#reach(file, { from: node.source.value, name });
        }
      }
    }
    return link;
  }

  /** A line for each export of the entry point at `path`. */
  exportsAt(path) {
    const file = this.#file(path);
    const lines = Array.from(this.#exportsOf(file), ([as, link]) => {
      const { from, name } = this.#reach(file, link);
      const notes = [
        name !== as && ` = ${name}`,
        from && ` from "${from}"`,
        link.isType && " (type)",
      ];
      return as + notes.filter(Boolean).join("");
    });
    return lines.sort();
  }

  /** Every declaration that those exports reach, by name, so that moving one changes nothing. */
  get reached() {
    const keyed = Array.from(this.#reached.values(), ({ name, text }) => `${name} ${text}`);
    return [...new Set(keyed)].sort().map((each) => each.slice(each.indexOf(" ") + 1));
  }
}
