import { InputError } from "@ism/core";
import type { Place } from "@ism/core";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { Document, YAMLError } from "yaml";

const MAX_ALIASES = 100;

/** Keys and list positions, from the top of the file. */
export type Path = readonly (string | number)[];

const keyText = (key: unknown) => String(isScalar(key) ? key.value : key);

/** Old Macs end lines with CR, and text pasted from a web page is spaced with no-break spaces. */
const tidy = (text: string) =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/(?<=^|[:,{[-])[ \u00a0]+/gm, (spaces) => " ".repeat(spaces.length));

function describe(error: YAMLError): string {
  const problem = error.message.replace(/\.?$/, ".");
  if (error.code === "TAB_AS_INDENT") return "YAML is indented with spaces. Replace the tabs.";
  if (error.code === "MULTIPLE_DOCS") return "A file holds one scenario. Remove the --- line.";
  if (error.code === "RESOURCE_EXHAUSTION") return "This is nested too deeply to be a scenario.";
  return (
    `This is not valid YAML. ${problem} Check the indentation, and put single quotes around ` +
    `an expression that starts with a backtick or a quote, or that has a colon in it.`
  );
}

/** A YAML or JSON text, with the line and the order of each of its keys. */
export class SourceDocument {
  readonly name: string;
  readonly value: unknown;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(text: string, name: string) {
    this.name = name;
    this.#document = parseDocument(tidy(text), {
      lineCounter: this.#lines,
      merge: true,
      prettyErrors: false,
      logLevel: "error",
      // The library's own check takes quadratic time, and tells 2026 from "2026".
      uniqueKeys: false,
    });
    const [error] = [...this.#document.errors, ...this.#document.warnings];
    if (error) throw new InputError(describe(error), this.#placeOf(error.pos[0]));
    this.#checkKeysAndAliases();
    try {
      this.value = this.#document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (cause) {
      const problem = `Aliases must repeat keys or values, at most ${MAX_ALIASES} times in all.`;
      throw new InputError(`${problem} Write the values out.`, { file: name }, { cause });
    }
  }

  /** The line of the deepest part of `path` that is written in the file. */
  place(path: Path): Place {
    return this.#placeOf(this.#find(path).offset);
  }

  /** The keys at `path` as they are written. An object would move keys such as 2030 first. */
  keysAt(path: Path): string[] {
    const { node } = this.#find(path);
    return isMap(node) ? node.items.map((pair) => keyText(pair.key)) : [];
  }

  #placeOf(offset: number | undefined): Place {
    return { file: this.name, line: this.#lines.linePos(offset ?? 0).line };
  }

  #find(path: Path): { node: unknown; offset: number | undefined } {
    let node: unknown = this.#document.contents;
    let offset = this.#document.contents?.range?.[0];
    for (const part of path) {
      const pair = isMap(node)
        ? node.items.find((p) => keyText(p.key) === String(part))
        : undefined;
      node = isSeq(node) ? node.items[Number(part)] : pair?.value;
      const marker = pair?.key ?? node;
      if (isNode(marker)) offset = marker.range?.[0];
      if (isAlias(node)) node = node.resolve(this.#document);
    }
    return { node, offset };
  }

  #checkKeysAndAliases(): void {
    const fail = (node: unknown, problem: string) => {
      throw new InputError(problem, this.#placeOf(isNode(node) ? node.range?.[0] : undefined));
    };
    let aliases = 0;
    visit(this.#document, {
      Alias: (_, alias) => {
        if (++aliases > MAX_ALIASES) {
          fail(alias, `A file may have at most ${MAX_ALIASES} aliases. Write the values out.`);
        }
        if (!alias.resolve(this.#document)) {
          fail(
            alias,
            `The alias *${alias.source} has no anchor. Define &${alias.source} above it.`,
          );
        }
      },
      Map: (_, map) => {
        const seen = new Set<string>();
        map.items.forEach(({ key, value }, index) => {
          const name = keyText(key);
          if (map.flow && value === null && index > 0) {
            fail(
              key,
              "Inside { }, a comma ends the value. Put quotes around an expression that has " +
                "commas, and write numbers without thousands separators.",
            );
          }
          if (name === "__proto__") fail(key, `"${name}" cannot be used as a name. Rename it.`);
          if (seen.has(name)) fail(key, `The key "${name}" is given twice. Remove one.`);
          seen.add(name);
        });
      },
    });
  }
}
