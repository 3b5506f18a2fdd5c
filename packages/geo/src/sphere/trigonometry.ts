// Math.sin, Math.cos and Math.asin differ in the last bit between JavaScript engines. These use
// only + - * / and the square root, which IEEE 754 rounds in one way everywhere.

export const radiansPerDegree = Math.PI / 180;

/** The first `count` coefficients of a power series that starts at 1. */
function series(count: number, ratio: (k: number) => number): Float64Array {
  const terms = new Float64Array(count).fill(1);
  for (let k = 1; k < count; k++) terms[k] = terms[k - 1] * ratio(k);
  return terms;
}

// Taylor series in x², long enough for full precision up to π/4 (sine, cosine) and 1/2 (arcsine).
const sine = series(9, (k) => -1 / (2 * k * (2 * k + 1)));
const cosine = series(10, (k) => -1 / (2 * k * (2 * k - 1)));
const arcsine = series(25, (k) => ((2 * k - 1) * (2 * k - 1)) / (2 * k * (2 * k + 1)));

function polynomial(terms: Float64Array, x: number): number {
  let sum = 0;
  for (let k = terms.length - 1; k >= 0; k--) sum = sum * x + terms[k];
  return sum;
}

/** The sine of `degrees` plus a number of right angles. In degrees, the reduction is exact. */
function turnedSine(degrees: number, rightAngles: number): number {
  const nearest = Math.round(degrees / 90);
  const x = (degrees - 90 * nearest) * radiansPerDegree;
  const quadrant = (nearest + rightAngles) & 3;
  const value = quadrant & 1 ? polynomial(cosine, x * x) : x * polynomial(sine, x * x);
  return quadrant & 2 ? -value : value;
}

export const sinDegrees = (degrees: number): number => turnedSine(degrees, 0);
export const cosDegrees = (degrees: number): number => turnedSine(degrees, 1);

/** In radians, for `x` from 0 to 1. */
export function asin(x: number): number {
  if (x > 0.5) return Math.PI / 2 - 2 * asin(Math.sqrt((1 - x) / 2));
  return x * polynomial(arcsine, x * x);
}
