import type { Points } from "@ism/geo";
import type { Geometry } from "geojson";

/** The parts of a scenario's run that its map reads. What `runScenario` returns is one. */
export interface MappedRun {
  readonly model: {
    readonly title: string;
    readonly file: {
      readonly definition: {
        readonly credits?: readonly string[];
        readonly display?: Readonly<
          Record<string, { readonly label?: string; readonly unit?: string }>
        >;
      };
    };
    readonly steps: readonly { readonly label: string | number; readonly year: number | null }[];
    readonly outcomes: readonly string[];
    readonly entities: {
      readonly count: number;
      readonly points: Points | null;
      /** -1 for none. */
      readonly area: Int32Array | null;
    };
    readonly areas: {
      readonly names: readonly string[];
      readonly geometries: readonly (Geometry | null)[];
    } | null;
  };
  readonly events: {
    readonly count: number;
    readonly row: ArrayLike<number>;
    readonly step: ArrayLike<number>;
    readonly outcomes: ReadonlyMap<string, Float64Array>;
  };
}

export type MappedModel = MappedRun["model"];
