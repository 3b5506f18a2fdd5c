import Flatbush from "flatbush";

export interface Centre {
  readonly x: number;
  readonly y: number;
}

/** A spatial index of at least one centre. */
export function indexCentres(centres: readonly Centre[]): Flatbush {
  const index = new Flatbush(centres.length);
  for (const { x, y } of centres) index.add(x, y, x, y);
  index.finish();
  return index;
}

/** The distance from each centre to the nearest other; Infinity for a lone one. */
export function nearestGaps(centres: readonly Centre[]): Float64Array {
  if (centres.length < 2) return new Float64Array(centres.length).fill(Infinity);
  const index = indexCentres(centres);
  return Float64Array.from(centres, ({ x, y }) => {
    const other = centres[index.neighbors(x, y, 2)[1]];
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  });
}

/** Finds the centres whose glyphs overlap one at a given place. Touching is not overlap. */
export function overlapFinder(centres: readonly Centre[], width: number, height: number) {
  const index = indexCentres(centres);
  return ({ x, y }: Centre): number[] =>
    index.search(
      x - width,
      y - height,
      x + width,
      y + height,
      (i) => Math.abs(centres[i].x - x) < width && Math.abs(centres[i].y - y) < height,
    );
}

/** The connected sets of overlapping glyphs, as ascending indices. */
export function overlappingSets(
  centres: readonly Centre[],
  width: number,
  height: number,
): number[][] {
  if (centres.length === 0) return [];
  const overlapping = overlapFinder(centres, width, height);
  const seen = new Uint8Array(centres.length);
  const sets: number[][] = [];
  for (let first = 0; first < centres.length; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    const set = [first];
    for (const member of set) {
      for (const other of overlapping(centres[member])) {
        if (!seen[other]) set.push(other);
        seen[other] = 1;
      }
    }
    sets.push(set.sort((a, b) => a - b));
  }
  return sets;
}
