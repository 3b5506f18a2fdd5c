export interface Context {
  /** The keys above the cursor, without list positions. */
  readonly path: readonly string[];
  readonly isKey: boolean;
  /** The key or value so far, without YAML's own opening quote. */
  readonly typed: string;
}

const LEAD = /^ *(?:- +)?/;

/**
 * Where the end of `before` is in the file; null in a comment. It goes by indentation and braces,
 * since a line that is half typed is seldom valid YAML.
 */
export function contextAt(before: string): Context | null {
  const lines = before.split("\n");
  const line = lines.pop()!;
  if (/(^|\s)#/.test(line)) return null;
  let depth = LEAD.exec(line)![0].length;
  let typed = line.slice(depth);
  const path: string[] = [];
  for (const above of lines.toReversed()) {
    const indent = LEAD.exec(above)![0].length;
    const key = /^([^#:]+):(\s|$)/.exec(above.slice(indent))?.[1];
    if (key === undefined || indent >= depth) continue;
    path.unshift(key);
    depth = indent;
  }

  // Each entry of a { } that is still open, and then the key of the value being typed.
  for (let isFlow = false; ;) {
    const entry = /^([^:]+): +(.*)$/.exec(typed);
    if (!entry) return { path, isKey: true, typed };
    const [, key, value] = entry;
    const next =
      isFlow && /^(?:"[^"]*"|'[^']*'|\{[^}]*\}|\[[^\]]*\]|[^,"'{[][^,]*), *(.*)$/.exec(value);
    if (next) typed = next[1];
    else if (value.startsWith("{")) {
      path.push(key);
      typed = value.slice(1).trimStart();
      isFlow = true;
    } else return { path: [...path, key], isKey: false, typed: value.replace(/^["']/, "") };
  }
}
