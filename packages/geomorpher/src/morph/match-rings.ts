// The bundle is the one entry that loads alike in Node, in a page and through a bundler.
import flubber from "flubber/build/flubber.min.js";
import type { Position } from "geojson";
import { matchAlongRays } from "./rays.js";
import { between, crossesItself, distance, signedArea } from "./ring.js";
import type { Ring, RingPair } from "./ring.js";

/** flubber tries every start vertex, in quadratic time, so it sees only a sample of a longer ring. */
const MOST_VERTICES = 256;

/** The moments at which an outline is checked for crossing itself. */
const MOMENTS = [0.25, 0.5, 0.75];

/** flubber pads the shorter ring, then turns `from` to the start with the least squared travel. */
function matchVertices(from: Ring, to: Ring): RingPair {
  // Segments are not cut up: its default length is meant for pixels, and more vertices slow frames.
  const at = flubber.interpolate(from, to, { string: false, maxSegmentLength: 0 });
  return [at(0), at(1)];
}

/** Places on a ring, by the share of its perimeter that lies before them. */
function measured(ring: Ring) {
  const lengths = [0];
  ring.forEach((a, i) => lengths.push(lengths[i] + distance(a, ring[(i + 1) % ring.length])));
  const shares = lengths.map((length) => length / lengths[ring.length]);
  function at(share: number): Position {
    const within = share - Math.floor(share);
    let [low, high] = [0, ring.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (shares[middle] <= within) low = middle;
      else high = middle;
    }
    const along = (within - shares[low]) / (shares[high] - shares[low]) || 0;
    return between(ring[low], ring[high % ring.length], along);
  }
  const sample = Array.from({ length: MOST_VERTICES / 2 }, (_, i) => at((2 * i) / MOST_VERTICES));
  return { shares: shares.slice(0, -1), at, sample };
}

/** Matches by distance along the outline, from the start that flubber finds for even samples. */
function matchLengths(from: Ring, to: Ring): RingPair {
  const [a, b] = [measured(from), measured(to)];
  const [[start], [end]] = matchVertices(a.sample, b.sample);
  const shareOf = (position: Position, sample: Ring) => {
    const gaps = sample.map((other) => distance(position, other));
    return gaps.indexOf(Math.min(...gaps)) / sample.length;
  };
  const lead = shareOf(start, a.sample) - shareOf(end, b.sample);
  const shares = [...a.shares.map((share) => (share - lead + 2) % 1), ...b.shares];
  const ordered = [...new Set(shares)].sort((p, q) => p - q);
  return [ordered.map((share) => a.at(share + lead)), ordered.map((share) => b.at(share))];
}

const tangles = ([from, to]: RingPair) =>
  MOMENTS.filter((t) => crossesItself(from.map((start, i) => between(start, to[i], t)))).length;

/** Pairs the vertices of two anticlockwise rings, keeping every corner of both. */
export function matchRings(from: Ring, to: Ring): RingPair {
  const isLong = Math.max(from.length, to.length) > MOST_VERTICES;
  const matched = isLong ? matchLengths(from, to) : matchVertices(from, to);
  const knots = tangles(matched);
  if (knots === 0 || signedArea(from) === 0 || signedArea(to) === 0) return matched;
  const backwards = () => matchAlongRays(to, from)?.toReversed() as RingPair | undefined;
  const radial = matchAlongRays(from, to) ?? backwards();
  return radial && tangles(radial) < knots ? radial : matched;
}
