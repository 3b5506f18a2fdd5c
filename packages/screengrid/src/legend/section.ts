export interface LegendItem {
  readonly label: string;
  /** A swatch; with `radius`, a circle of that many pixels. */
  readonly color?: string;
  readonly radius?: number;
  /** A figure shown after the label. */
  readonly note?: string;
}

/** What a legend says, apart from how it is shown. */
export interface LegendSection {
  readonly type: string;
  readonly items: readonly LegendItem[];
  readonly caption?: string;
}
