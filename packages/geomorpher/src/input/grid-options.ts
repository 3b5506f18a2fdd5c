import type { AnyCollection } from "./features.js";
import type { Row } from "./values.js";

export interface GridOptions {
  /** Default: the join property. */
  readonly idField?: string;
  /** Default "row", or "gridY" for gridmapper's assignments. */
  readonly rowField?: string;
  /** Default "col", or "gridX" for gridmapper's assignments. */
  readonly colField?: string;
  /** The share of a cell's width that is left as a gutter, 0 to 0.49. Default 0.08. */
  readonly cellPadding?: number;
  /** Where the first row is. Default "top", or "bottom" when rows are gridmapper's "gridY". */
  readonly rowOrientation?: "top" | "bottom";
  /** Where the first column is. Default "left". */
  readonly colOrientation?: "left" | "right";
  /** Default "rect". Hexagons point up, and odd rows are shifted half a cell on. */
  readonly gridType?: "rect" | "hex";
  /** `[minX, minY, maxX, maxY]` in the geography's units. Default: its bounding box. */
  readonly extent?: readonly number[];
  /** Whether cells keep their record's fields. Default true. */
  readonly includeSourceProperties?: boolean;
  /** Further properties for a cell. */
  readonly propertyMapper?: (cell: {
    source: Row;
    joinValue: string;
    row: number;
    col: number;
  }) => Row | null | undefined;
}

export interface GridInput {
  readonly records: readonly object[];
  /** Gives the extent, unless the options do. */
  readonly regularGeoJSON?: AnyCollection;
  /** Default "code". */
  readonly joinProperty?: string;
  readonly gridOptions?: GridOptions;
}
