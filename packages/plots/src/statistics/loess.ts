import { bisectLeft } from "d3-array";

/** Beyond this many distinct x, the residuals come from a curve through that many of them. */
const KNOTS = 200;

/** Local quadratic regression with tricube weights and no robustness passes. `x` must ascend. */
export function loess(x: Float64Array, y: Float64Array, span: number) {
  const { length } = x;
  const window = Math.min(Math.max(Math.floor(span * length + 1e-9), 1), length);

  /** The fit, the sum of the squared weights that it gives to the y, and the weight of a y at `at`. */
  function fitAt(at: number) {
    let [from, last] = [0, length - window];
    while (from < last) {
      const middle = (from + last) >> 1;
      if (at - x[middle] > x[middle + window] - at) from = middle + 1;
      else last = middle;
    }
    const reach = Math.max(at - x[from], x[from + window - 1] - at) * Math.max(span, 1);
    // The window's furthest points have no weight. If that leaves none, it is widened to take them in.
    return local(at, reach) ?? local(at, reach * 1.001 || Number.MIN_VALUE)!;
  }

  function local(at: number, reach: number) {
    const [s, squared, t] = [new Float64Array(5), new Float64Array(5), new Float64Array(3)];
    for (let i = bisectLeft(x, at - reach); i < length && x[i] <= at + reach; i++) {
      const u = (x[i] - at) / reach;
      const near = Math.max(1 - Math.abs(u * u * u), 0);
      const weight = near * near * near;
      for (let power = 0, term = weight; power < 5; power++, term *= u) {
        s[power] += term;
        squared[power] += term * weight;
        if (power < 3) t[power] += term * y[i];
      }
    }
    if (!(s[0] > 1e-30)) return undefined;
    // The first row of the inverse of the normal equations, at the highest degree that the x allow.
    const quadratic = [
      s[2] * s[4] - s[3] * s[3],
      s[2] * s[3] - s[1] * s[4],
      s[1] * s[3] - s[2] * s[2],
    ];
    const candidates: [number[], number][] = [
      [quadratic, s[2] * s[4]],
      [[s[2], -s[1]], s[2]],
      [[1], 1],
    ];
    const dot = (row: number[], sums: Float64Array, shift = 0) =>
      row.reduce((sum, value, i) => sum + value * sums[i + shift], 0);
    const [cofactors] = candidates.find(([row, size]) => dot(row, s) > 1e-10 * s[0] * size)!;
    const row = cofactors.map((value) => value / dot(cofactors, s));
    const leverage = row.reduce((sum, value, i) => sum + value * dot(row, squared, i), 0);
    return { fit: dot(row, t), leverage, own: row[0] };
  }

  /** The residual variance and its degrees of freedom, n − 2 tr L + tr LᵀL. */
  function residuals() {
    const distinct = x.filter((value, i) => value !== x[i - 1]);
    const count = Math.min(distinct.length, KNOTS);
    const knots = Array.from(
      { length: count },
      (_, i) => distinct[Math.round((i * (distinct.length - 1)) / (count - 1 || 1))],
    );
    const fits = knots.map(fitAt);
    let [squares, freedom] = [0, length];
    x.forEach((value, i) => {
      const above = Math.max(bisectLeft(knots, value), 1);
      const share = (value - knots[above - 1]) / (knots[above] - knots[above - 1]);
      const part = (name: "fit" | "leverage" | "own") =>
        (1 - share) * fits[above - 1][name] + share * fits[above][name];
      squares += (y[i] - part("fit")) * (y[i] - part("fit"));
      freedom += part("leverage") - 2 * part("own");
    });
    return { variance: squares / freedom, freedom };
  }

  return { fitAt, residuals };
}
