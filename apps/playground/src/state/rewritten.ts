import type { Document } from "yaml";
import type { Project } from "../engine/protocol.js";

/** Maps are written by hand, as an object would put keys such as 2030 first, and order has meaning. */
function json(value: unknown, indent: string, margin = "\n"): string {
  const inner = margin + indent;
  const block = (open: string, items: string[], close: string) =>
    items.length === 0 ? open + close : open + inner + items.join(`,${inner}`) + margin + close;
  const child = (item: unknown) => json(item, indent, inner);
  if (Array.isArray(value)) return block("[", value.map(child), "]");
  if (!(value instanceof Map)) return JSON.stringify(value ?? null);
  const pairs = Array.from(
    value,
    ([key, item]) => `${JSON.stringify(String(key))}: ${child(item)}`,
  );
  return block("{", pairs, "}");
}

/** The text of an edited scenario, in the format that its file had: YAML or JSON. */
export function rewritten(
  document: Document,
  { name, text }: Pick<Project, "name" | "text">,
): string {
  if (!/\.json$/i.test(name) || !/^\s*\{/.test(text)) return document.toString({ lineWidth: 0 });
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  return `${json(document.toJS({ mapAsMap: true }), indent)}\n`;
}
