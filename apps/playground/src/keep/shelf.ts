// What the browser keeps: the user's latest projects, newest first. Later releases must read this.
import { InputError } from "@ism/core";

const VERSION = 1;
export const MOST_WORKS = 5;

/** One project, as it last stood. */
export interface Work {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly title: string;
  /** The scenario file's name, and its text. */
  readonly name: string;
  readonly text: string;
  /** The built-in example whose data it uses, in place of `files`. */
  readonly example?: string;
  /** Each data file's name, and the key under which its content is stored. */
  readonly files: readonly (readonly [name: string, key: string])[];
  /** An example or a link that was only looked at, which is kept until something else is opened. */
  readonly untouched: boolean;
}

export interface Shelf {
  readonly version: number;
  readonly works: readonly Work[];
}

export const shelfOf = (works: readonly Work[]): Shelf => ({ version: VERSION, works });

const isWork = (work: Partial<Work> | null) =>
  [work?.id, work?.title, work?.name, work?.text].every((part) => typeof part === "string") &&
  Array.isArray(work?.files);

/** The works in what was stored. Throws for anything that this release must not write over. */
export function worksIn(stored: unknown): readonly Work[] {
  if (stored === undefined) return [];
  const { version, works } = (stored ?? {}) as Partial<Shelf>;
  if (typeof version === "number" && version > VERSION) {
    throw new InputError(
      "This browser holds work from a later release of ISM, which is left as it is. Open that release to see it.",
    );
  }
  if (version === VERSION && Array.isArray(works) && works.every(isWork)) return works;
  throw new InputError(
    "What this browser holds is damaged, and is left as it is. Clear this site's data to start afresh.",
  );
}

/** The works with this one first. What was only looked at never pushes out what was worked on. */
export function withWork(works: readonly Work[], work: Work): Work[] {
  const others = works.filter(({ id, untouched }) => id !== work.id && !untouched);
  return [work, ...others.slice(0, work.untouched ? MOST_WORKS : MOST_WORKS - 1)];
}
