import { pow } from "./maths.js";

/**
 * The yearly payment that repays 1 over `years` at interest `rate`: r / (1 - (1 + r)^-n).
 * `NaN` unless `years` is positive and `rate` is above -1.
 */
export function annuity(rate: number, years: number): number {
  if (!(years > 0 && rate > -1)) return NaN;
  // Near a rate of zero the formula cancels to noise, and its series is exact to rounding.
  if (Math.abs(rate) * (years + 1) < 1e-4) {
    return (1 + (rate * (years + 1)) / 2 + (rate * rate * (years * years - 1)) / 12) / years;
  }
  return rate / (1 - pow(1 + rate, -years));
}
