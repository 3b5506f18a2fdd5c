import { distanceKm, earthRadiusKm } from "@ism/geo";
import type { Position } from "geojson";

/** The distance from a place to the nearest of some lines, or `bound` if that is less. */
export type Ruler = (lon: number, lat: number, bound: number) => number;

const RADIANS = Math.PI / 180;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Along a piece this short, the distance from a place has one minimum. */
const LONGEST_PIECE_DEGREES = 0.5;

type Piece = readonly [lon: number, lat: number, east: number, north: number];

function* piecesOf(line: readonly Position[]): Iterable<Piece> {
  for (let i = 1; i < line.length; i++) {
    const [[lon, lat], to] = [line[i - 1], line[i]];
    const turn = to[0] - lon;
    // A step across the date line goes the short way round.
    const [east, north] = [turn - 360 * Math.round(turn / 360), to[1] - lat];
    const count = Math.ceil(Math.max(Math.abs(east), Math.abs(north)) / LONGEST_PIECE_DEGREES) || 1;
    for (let k = 0; k < count; k++) {
      yield [lon + (east * k) / count, lat + (north * k) / count, east / count, north / count];
    }
  }
}

/** A golden-section search, which needs nothing but the portable distance between points. */
function distanceToPiece(lon: number, lat: number, [x, y, east, north]: Piece): number {
  const at = (share: number) => distanceKm(lon, lat, x + share * east, y + share * north);
  const [start, end] = [at(0), at(1)];
  // Most often the piece leads away from the place, and an end is nearest.
  if (start <= end ? start <= at(1e-7) : end <= at(1 - 1e-7)) return Math.min(start, end);
  let [low, high, left, right] = [0, 1, 1 - GOLDEN, GOLDEN];
  let [atLeft, atRight] = [at(left), at(right)];
  while (high - low > 1e-9) {
    if (atLeft < atRight) {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - GOLDEN * (high - low);
      atLeft = at(left);
    } else {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + GOLDEN * (high - low);
      atRight = at(right);
    }
  }
  return Math.min(atLeft, atRight);
}

function inSpace(lon: number, lat: number): [x: number, y: number, z: number] {
  const ring = earthRadiusKm * Math.cos(lat * RADIANS);
  const z = earthRadiusKm * Math.sin(lat * RADIANS);
  return [ring * Math.cos(lon * RADIANS), ring * Math.sin(lon * RADIANS), z];
}

/** The great-circle distance to the nearest point of any line. */
export function greatCircleRuler(lines: readonly Position[][]): Ruler {
  const pieces = lines.flatMap((line) => [...piecesOf(line)]);
  if (pieces.length === 0) return (_lon, _lat, bound) => bound;
  // A ball around each piece. Balls only rule pieces out, with a margin, so the last bit of
  // Math.sin cannot reach a result.
  const balls = Float64Array.from(
    pieces.flatMap(([lon, lat, east, north]) => [
      ...inSpace(lon + east / 2, lat + north / 2),
      (Math.hypot(east, north) * RADIANS * earthRadiusKm) / 2 + 1e-6,
    ]),
  );
  const gaps = new Float64Array(pieces.length);
  return (lon, lat, bound) => {
    const [x, y, z] = inSpace(lon, lat);
    let likeliest = 0;
    for (let i = 0; i < gaps.length; i++) {
      const dx = balls[4 * i] - x;
      const dy = balls[4 * i + 1] - y;
      const dz = balls[4 * i + 2] - z;
      const chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
      // The first two terms of the arc over this chord, which is never shorter.
      const arc = chord * (1 + (chord * chord) / (24 * earthRadiusKm * earthRadiusKm));
      gaps[i] = arc - balls[4 * i + 3];
      if (gaps[i] < gaps[likeliest]) likeliest = i;
    }
    if (!(gaps[likeliest] < bound)) return bound;
    let least = Math.min(bound, distanceToPiece(lon, lat, pieces[likeliest]));
    for (let i = 0; i < gaps.length; i++) {
      if (gaps[i] < least && i !== likeliest) {
        least = Math.min(least, distanceToPiece(lon, lat, pieces[i]));
      }
    }
    return least;
  };
}

/** As FORECAST-Sites measures: to each line's nearest point in raw degrees, with the axes swapped. */
export function swappedAxesRuler(lines: readonly Position[][]): Ruler {
  const flat = lines.map((line) => Float64Array.from(line.flatMap(([x, y]) => [x, y])));
  return (lon, lat, bound) => {
    for (const line of flat) {
      let [nearest, nearLon, nearLat] = [Infinity, NaN, NaN];
      for (let i = 2; i < line.length; i += 2) {
        const east = line[i] - line[i - 2];
        const north = line[i + 1] - line[i - 1];
        const along = (lon - line[i - 2]) * east + (lat - line[i - 1]) * north;
        const share = Math.min(1, Math.max(0, along / (east * east + north * north) || 0));
        const x = line[i - 2] + share * east;
        const y = line[i - 1] + share * north;
        const square = (x - lon) * (x - lon) + (y - lat) * (y - lat);
        if (square < nearest) [nearest, nearLon, nearLat] = [square, x, y];
      }
      bound = Math.min(bound, distanceKm(lat, lon, nearLat, nearLon));
    }
    return bound;
  };
}
