import { InputError } from "@ism/core";

export const baseName = (path: string): string => path.split(/[/\\]/).at(-1)!;

// Windows and macOS ignore case in file names, and macOS stores accents apart from their letters.
const folded = (name: string) => name.normalize().toLowerCase();

const withoutDots = (path: string) => path.replaceAll("\\", "/").replace(/(?<=^|\/)\.\//g, "");

/**
 * Finds the file for each path in a scenario. A browser tells a page only a file's own name, so
 * folders are ignored. Returns the files by path, and the names of those that are not there.
 */
export function matchFiles<File>(
  paths: readonly string[],
  files: ReadonlyMap<string, File>,
  { scenario }: { scenario: string },
): { found: Map<string, File>; needed: string[] } {
  const loosely = new Map(Array.from(files, ([name, file]) => [folded(name), file]));
  const pathByName = new Map<string, string>();
  const found = new Map<string, File>();
  const needed = new Set<string>();
  for (const path of paths) {
    const name = baseName(path);
    const other = pathByName.get(folded(name)) ?? path;
    if (withoutDots(other) !== withoutDots(path)) {
      throw new InputError(
        `"${other}" and "${path}" have the same name, and a browser cannot see folders. Rename one.`,
        { file: scenario },
      );
    }
    pathByName.set(folded(name), path);
    const file = files.get(name) ?? loosely.get(folded(name));
    if (file === undefined) needed.add(name);
    else found.set(path, file);
  }
  return { found, needed: [...needed] };
}

/** The file for one path in a scenario, if it is there. */
export const fileFor = <File>(path: string, files: ReadonlyMap<string, File>): File | undefined =>
  matchFiles([path], files, { scenario: "" }).found.get(path);
