import { isMap, isNode, isSeq, LineCounter, parseDocument } from "yaml";
import { keyText } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";

export const startsWith = (path: Path, start: Path): boolean =>
  start.every((key, depth) => String(key) === String(path[depth]));

/**
 * The part of the file that a message about `line` means. Of several on one line, it is the one that
 * holds the name in the message, or else the one last edited, or else what holds them all.
 */
export function locate(text: string, line: number, message: string, edited?: Path): Path | null {
  const lines = new LineCounter();
  const found: { path: Path; written: string }[] = [];
  function walk(node: unknown, path: Path) {
    const parts = isMap(node)
      ? node.items.map((pair) => [keyText(pair), pair.key, pair.value] as const)
      : (isSeq(node) ? node.items : []).map((item, index) => [index, item, item] as const);
    for (const [key, marker, value] of parts) {
      const from = isNode(marker) ? marker.range?.[0] : undefined;
      if (from !== undefined && lines.linePos(from).line === line) {
        const isLeaf = isNode(value) && !isMap(value) && !isSeq(value);
        const written = isLeaf ? text.slice(from, value.range?.[1]) : "";
        found.push({ path: [...path, key], written });
      }
      walk(value, [...path, key]);
    }
  }
  walk(parseDocument(text, { lineCounter: lines, logLevel: "silent" }).contents, []);

  const leaves = found.filter(({ written }) => written);
  const name = /"([^"]+)"/.exec(message)?.[1];
  const named = leaves.filter(({ written }) => name && written.includes(name));
  const likely = named.length > 0 ? named : leaves;
  const chosen =
    likely.length === 1
      ? likely[0]
      : likely.find((each) => edited && startsWith(each.path, edited));
  return (chosen ?? found.at(0))?.path ?? null;
}
