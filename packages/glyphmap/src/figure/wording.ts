import type { GlyphLayout } from "../layout/layout.js";
import { numberLabel } from "../style/labels.js";
import type { ValueInfo } from "./look.js";

/** A position as it was given: a category, a date or a number. */
export function positionLabel({ xAxis: { dates, levels } }: GlyphLayout, position: number): string {
  if (levels?.length === 0) return "";
  if (!dates) return levels?.[position - 1] ?? String(Number(position.toPrecision(6)));
  return new Date(position).toISOString().slice(0, 16).replace("T00:00", "").replace("T", " ");
}

/** Such as "Leeds, Heat pumps, 2027: 340". */
export function describeValue(
  layout: GlyphLayout,
  name: string,
  { series, index }: ValueInfo,
): string {
  const [low, middle, high] = [series.low[index], series.middle?.[index], series.values[index]];
  const range = low === high ? numberLabel(high) : `${numberLabel(low)} to ${numberLabel(high)}`;
  const place = [name, String(series.key ?? ""), positionLabel(layout, series.at[index])];
  const amount = middle === undefined ? range : `${numberLabel(middle)} (${range})`;
  return `${place.filter(Boolean).join(", ")}: ${amount}`;
}
