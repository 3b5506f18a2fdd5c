import { exp, pow } from "@ism/core";
import { deviation, quantileSorted } from "d3-array";
import { checkNumber, toNumbers, type Numbers } from "../state/kinds.js";

const STEPS = 512;

/** A Gaussian kernel density at 512 places, reaching three bandwidths past the values. */
export function kernelDensity(values: Numbers, options: { bandwidth?: number } = {}) {
  const sorted = toNumbers(values, "values").filter(Number.isFinite).sort();
  const { length } = sorted;
  if (length === 0) return { x: sorted, y: sorted, bandwidth: NaN };
  const quartile = (share: number) => quantileSorted(sorted as unknown as number[], share)!;
  const sd = deviation(sorted) ?? 0;
  const spread =
    Math.min(sd, (quartile(0.75) - quartile(0.25)) / 1.34) || sd || Math.abs(sorted[0]) || 1;
  const bandwidth = checkNumber(
    "bandwidth",
    options.bandwidth ?? 0.9 * spread * pow(length, -0.2),
    "positive",
  );
  const start = sorted[0] - 3 * bandwidth;
  const step = (sorted[length - 1] + 3 * bandwidth - start) / (STEPS - 1);
  // Each value is shared between its two nearest places, so the cost does not grow with n × places.
  const mass = new Float64Array(STEPS + 1);
  for (const value of sorted) {
    const place = (value - start) / step;
    mass[Math.floor(place)] += 1 - (place % 1);
    mass[Math.floor(place) + 1] += place % 1;
  }
  const kernel = mass.map((_, gap) =>
    exp((-gap * gap * step * step) / (2 * bandwidth * bandwidth)),
  );
  const area = step * length * (2 * kernel.reduce((sum, weight) => sum + weight) - 1);
  const x = Float64Array.from({ length: STEPS }, (_, i) => start + i * step);
  const y = x.map(
    (_, i) => mass.reduce((sum, part, j) => sum + part * kernel[Math.abs(i - j)], 0) / area,
  );
  return { x, y, bandwidth };
}
