// What crosses between the page and the worker. All of it survives `structuredClone`.
import type { Points } from "@ism/geo";
import type { Events, ParameterValue, Progress, Summary } from "@ism/scenario";
import type { Geometry } from "geojson";

export type { Events, ParameterValue, Progress };

/** The parameters that the user has changed. */
export type Settings = Readonly<Record<string, ParameterValue>>;

/** A scenario file and the data files beside it, by name. */
export interface ProjectFiles {
  readonly scenario: string;
  readonly files: ReadonlyMap<string, Blob>;
}

export type Source = { readonly example: string } | ProjectFiles;

export interface Parameter {
  readonly name: string;
  readonly label: string;
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** As the scenario file has it. */
  readonly value: ParameterValue;
}

/** Something that can be mapped: an outcome, the count of events, or the share that had any. */
export interface Measure {
  readonly id: string;
  readonly kind: "outcome" | "events" | "reached";
  /** The outcome's name in the scenario file, or else the kind. */
  readonly name: string;
  readonly label: string;
  readonly unit?: string;
}

export interface Intervention {
  readonly name: string;
  readonly label: string;
  readonly requires: readonly string[];
  readonly excludes: readonly string[];
}

export interface StudyAreas {
  readonly names: readonly string[];
  readonly geometries: readonly (Geometry | null)[];
  readonly entityCounts: Int32Array;
}

/** What stays the same from one run of a scenario to the next. */
export interface Study {
  readonly title: string;
  readonly description?: string;
  readonly credits: readonly string[];
  /** The scenario file's name, then those of its data files. */
  readonly files: readonly string[];
  readonly steps: readonly string[];
  readonly stepName: "Year" | "Step";
  readonly interventions: readonly Intervention[];
  readonly parameters: readonly Parameter[];
  readonly measures: readonly Measure[];
  readonly entityCount: number;
  readonly points: Points | null;
  readonly areas: StudyAreas | null;
  /** West, south, east and north; null if nothing has a location. */
  readonly bounds: [number, number, number, number] | null;
}

/** A measure's running total at the end of each step. */
export interface Series {
  readonly overall: Float64Array;
  /** At `area * steps.length + step`. */
  readonly byArea: Float64Array;
}

export interface Result {
  readonly summary: Summary;
  readonly events: Events;
  /** By the measure's id. */
  readonly series: ReadonlyMap<string, Series>;
}

export interface Failure {
  readonly status: "failed";
  readonly message: string;
}

export type Opened =
  | { readonly status: "ready"; readonly study: Study; readonly result: Result }
  | { readonly status: "waiting"; readonly needed: readonly string[] }
  | Failure;

/** `study` is there only if a parameter changed which rows are read. */
export type Rerun =
  { readonly status: "ready"; readonly study?: Study; readonly result: Result } | Failure;
