// What crosses between the page and its workers.
import type { Prices, Run, Settings } from "@ism/diffusion";

export interface Dropped {
  /** A file arrives in a worker as a new object, so this says whether it has been read before. */
  readonly id: number;
  readonly file: File;
}

/** All that a run depends on, so that a new worker can take over from one that was stopped. */
export interface Request {
  /** None for the built-in example. */
  readonly files: readonly Dropped[];
  /** What the controls have changed in the files' settings. */
  readonly changes: Settings;
  readonly prices: Prices;
}

/** What the files hold, besides their tables and shapes. */
export interface Source {
  readonly names: readonly string[];
  readonly settings: Settings;
  readonly scenarios: readonly number[];
  readonly hasPipelines: boolean;
  /** What was guessed in reading. */
  readonly notes: readonly string[];
}

/** What no price alters. `baseline` is the run at the prices of the settings. */
export interface Prepared {
  readonly source: Source;
  readonly baseline: Run;
}

export type Answer =
  | { readonly status: "done"; readonly prepared?: Prepared; readonly run: Omit<Run, "model"> }
  | { readonly status: "no-tables" }
  | {
      readonly status: "failed";
      readonly message: string;
      readonly unreadable?: readonly number[];
    };

export const DOWNLOADS = ["units.csv", "decisions.csv", "output.sqlite", "sites.geojson"] as const;
export type Download = (typeof DOWNLOADS)[number];

/** Requests with the same key have the same model. */
export const modelKey = ({ files, changes }: Request): string =>
  JSON.stringify([files.map(({ id }) => id), changes]);

/** A file replaces an earlier one of its name. */
export const newest = (files: readonly Dropped[]): Dropped[] =>
  files.filter((each) => each === files.findLast(({ file }) => file.name === each.file.name));
