export const isAbsolute = (path: string): boolean => /^([/\\]|[a-z]:)/i.test(path);

/** Windows and macOS ignore case in file names, and macOS stores accents apart from their letters. */
export const folded = (path: string): string => path.normalize().toLowerCase();

/** A path's folders and name, with ".." only at the start. */
export function partsOf(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts;
}

export const joined = (...paths: readonly string[]): string => partsOf(paths.join("/")).join("/");

/** The path that leads from a folder to a file. */
export function relativePath(folder: string, file: string): string {
  const [from, to] = [partsOf(folder), partsOf(file)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}
