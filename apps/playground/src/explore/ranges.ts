// Finds the ranges of some columns that hold a selection and nothing else.

/** `from` ≤ value ≤ `to`. An end that shuts nobody out is left open. */
export interface Range {
  from: number;
  to: number;
}

/** The number with the fewest digits that is at least `least`, and below `limit`. */
function roundestFrom(least: number, limit: number): number {
  if (least <= 0 && limit > 0) return 0;
  const top = Math.ceil(Math.log10(Math.abs(least)));
  for (let power = top; power > top - 15; power--) {
    const round = Number(`${Math.ceil(least / Number(`1e${power}`))}e${power}`);
    if (round >= least && round < limit) return round;
  }
  return least;
}

/** A range for each column, in round numbers, or null if the selection is no such box. */
export function rangesOf(columns: readonly Float64Array[], selected: Uint8Array): Range[] | null {
  const ranges = columns.map((values) => {
    const range = { from: Infinity, to: -Infinity };
    for (let row = 0; row < selected.length; row++) {
      if (!selected[row]) continue;
      range.from = Math.min(range.from, values[row]);
      range.to = Math.max(range.to, values[row]);
    }
    return range;
  });
  if (!ranges.every(({ from, to }) => Number.isFinite(from + to))) return null;

  for (const [axis, values] of columns.entries()) {
    const range = ranges[axis];
    const holdsElsewhere = (row: number) =>
      columns.every(
        (other, i) => i === axis || (other[row] >= ranges[i].from && other[row] <= ranges[i].to),
      );
    let [below, above] = [-Infinity, Infinity];
    for (let row = 0; row < selected.length; row++) {
      const value = values[row];
      if (selected[row] || !(value > below && value < above) || !holdsElsewhere(row)) continue;
      if (value < range.from) below = value;
      else if (value > range.to) above = value;
      else return null;
    }
    range.from = below === -Infinity ? below : 0 - roundestFrom(-range.from, -below);
    range.to = above === Infinity ? above : roundestFrom(range.to, above);
  }
  return ranges;
}
