import type { Step, Table, TextColumn } from "@ism/core";
import type { Points } from "@ism/geo";
import type { Geometry } from "geojson";
import type { ParameterChanges } from "../expression/parameters.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import type { ParameterValue } from "../file/schema.js";

export interface Entities {
  readonly count: number;
  /** The source columns, with those that joins added. */
  readonly table: Table;
  /** Key columns as they were typed, where reading them as numbers or dates changed that. */
  readonly verbatim?: ReadonlyMap<string, TextColumn>;
  readonly id: (row: number) => string;
  /** Where they are, or `null` if none has a location. */
  readonly points: Points | null;
  /** Each one's position in `areas`, or -1. */
  readonly area: Int32Array | null;
}

export interface Areas {
  readonly ids: string[];
  readonly names: string[];
  /** In WGS84. */
  readonly geometries: (Geometry | null)[];
}

/** The pots of a limit that has a file of its own. */
export interface PotSource {
  readonly name: string;
  readonly table: Table;
  readonly ids: readonly string[];
  readonly parents: Int32Array | undefined;
  /** With `nearest`: where the pots are, and each entity's pot or -1. */
  readonly points: Points | null;
  readonly nearest: Int32Array | undefined;
}

/** A scenario with its data read, joined and checked, ready to run any number of times. */
export interface Model {
  readonly title: string;
  readonly file: ScenarioFile;
  readonly steps: readonly Step[];
  readonly interventions: readonly string[];
  /** In the order that they first appear in the file. */
  readonly outcomes: readonly string[];
  readonly entities: Entities;
  readonly areas: Areas | null;
  readonly potSources: ReadonlyMap<string, PotSource>;
  /** The changes that it was loaded with, which every run starts from. */
  readonly set: ParameterChanges;
  /** The parameters that chose rows while loading. To change one, load the scenario again. */
  readonly fixedParameters: ReadonlyMap<string, ParameterValue>;
  /** What was guessed, skipped or left unmatched while loading. */
  readonly warnings: readonly string[];
}

export interface Progress {
  readonly task: string;
  readonly done: number;
  readonly total: number;
}
