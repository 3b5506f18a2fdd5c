// JavaScript engines round Math.exp, Math.log and Math.pow differently (Node 20 and Chromium
// disagree on about one value in ten), and one bit can decide a ranking. These use only + - * /
// and square roots, which every engine rounds alike. Intermediate values are pairs of doubles
// (Dekker 1971), which keeps results within about one unit in the last place.

const bits = new DataView(new ArrayBuffer(8));

// ln 2 in two parts. The first has few enough bits that its multiples are exact.
const LN2_HIGH = 2977044471 / 4294967296;
const LN2_LOW = 1.9082149292705877e-10;

/** What rounding lost from `a * b`. */
function productError(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding lost from `a + b`. */
function sumError(a: number, b: number): number {
  const added = a + b - a;
  return a - (a + b - added) + (b - added);
}

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

function logPair(x: number): [number, number] {
  const lift = x < 1e-300 ? 200 : 0;
  x *= powerOfTwo(lift);
  bits.setFloat64(0, x);
  let k = (bits.getUint32(0) >>> 20) - 1023;
  let m = x / powerOfTwo(k);
  if (m > Math.SQRT2) [m, k] = [m / 2, k + 1];
  k -= lift;

  // ln m = 2 (s + s³/3 + s⁵/5 + …), where s = (m - 1) / (m + 1).
  const s = (m - 1) / (m + 1);
  const sLow = (m - 1 - s * (m + 1) - productError(s, m + 1) - s * sumError(m, 1)) / (m + 1);
  let series = 0;
  for (let n = 27; n > 1; n -= 2) series = (series + 1 / n) * s * s;
  const high = k * LN2_HIGH + 2 * s;
  const low = sumError(k * LN2_HIGH, 2 * s) + k * LN2_LOW + 2 * (sLow / (1 - s * s) + s * series);
  return [high + low, sumError(high, low)];
}

function expPair(high: number, low: number): number {
  if (high > 710) return Infinity;
  if (high < -746) return 0;
  const k = Math.round(high / Math.LN2);
  const reduced = high - k * LN2_HIGH;
  const rest = low - k * LN2_LOW;
  const r = reduced + rest;
  let series = 1;
  for (let n = 15; n > 2; n--) series = 1 + (series * r) / n;
  const tail = (r * r * series) / 2 + sumError(reduced, rest) * (1 + r);
  // Scaling in two halves reaches the largest and the subnormal numbers.
  return (1 + r + (sumError(1, r) + tail)) * powerOfTwo(k >> 1) * powerOfTwo(k - (k >> 1));
}

/** Repeated squaring, so that 10^15 and its like are exact. */
function wholePower(x: number, y: number): number {
  let [high, low] = [1, 0];
  for (let bit = 31 - Math.clz32(Math.abs(y)); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if ((Math.abs(y) >> bit) & 1) {
      low = productError(high, x) + low * x;
      high *= x;
    }
  }
  if (y > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}

/** `Math.exp`, with the same bits in every JavaScript engine. */
export function exp(x: number): number {
  return expPair(x, 0);
}

/** `Math.log`, with the same bits in every JavaScript engine. */
export function log(x: number): number {
  return x > 0 && x < Infinity ? logPair(x)[0] : Math.log(x);
}

/** `Math.pow`, with the same bits in every JavaScript engine. */
export function pow(x: number, y: number): number {
  // The language fixes these results exactly.
  if (x === 0 || y === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return Math.pow(x, y);
  if (y === 2) return x * x;
  if (y === 0.5) return Math.sqrt(x);
  const whole = Number.isInteger(y);
  if (x < 0) return whole ? (y % 2 === 0 ? 1 : -1) * pow(-x, y) : NaN;
  if (x === 1) return 1;
  if (whole && Math.abs(y) <= 1024) {
    const power = wholePower(x, y);
    if (power > 1e-280 && power < 1e280) return power;
  }
  const [high, low] = logPair(x);
  return expPair(y * high, productError(y, high) + y * low);
}
