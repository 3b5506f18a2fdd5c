import type { Reading } from "../reading.js";

export const MANIFEST = "ism-project.json";
export const VERSION = 1;
const MOST_FILES = 1000;

/** What makes a zip a project. Its paths start from its own folder. */
export interface Manifest {
  readonly version: number;
  readonly scenario: string;
  /** Where a file is kept whose path has no place in a zip, such as C:\data\homes.csv. */
  readonly moved: Readonly<Record<string, string>>;
}

export function limitFiles(count: number, reading: Reading): void {
  if (count <= MOST_FILES) return;
  const most = MOST_FILES.toLocaleString("en");
  throw reading.error(`A project may hold at most ${most} data files. Leave out the unused ones.`);
}

export function parseManifest(text: string, reading: Reading): Manifest {
  const damaged = (cause?: unknown) =>
    reading.error(`Its ${MANIFEST} is damaged. Save the project again.`, undefined, cause);
  let value: Partial<Manifest>;
  try {
    value = JSON.parse(text) ?? {};
  } catch (cause) {
    throw damaged(cause);
  }
  const { version, scenario, moved = {} } = value;
  // Checked first, since a later version may have any other shape.
  if (typeof version === "number" && version > VERSION) {
    throw reading.error(
      `This project is version ${version}, and this release of ISM reads version ${VERSION}. Update ISM to open it.`,
    );
  }
  const isRecord = typeof moved === "object" && moved !== null;
  if (version !== VERSION || typeof scenario !== "string" || !isRecord) throw damaged();
  if (Object.values(moved).some((entry) => typeof entry !== "string")) throw damaged();
  return { version, scenario, moved };
}
