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

/** The yearly payment on a lease of `capex`. `NaN` where {@link annuity} is. */
export function leasePayment(capex: number, rate: number, years: number): number {
  return capex * annuity(rate, years);
}

/** The first year's payment under a power purchase agreement. */
export function ppaPayment(kwh: number, pricePerKwh: number): number {
  return kwh * pricePerKwh;
}

/**
 * What `payment` at the end of each year is worth today, if it grows by `escalation` a year from
 * the second. A last part of a year pays its share. `NaN` if `years` is negative, or a rate is -1
 * or less.
 * @example netPresentValue(240, 0.05, 3) // 653.57…
 */
export function netPresentValue(
  payment: number,
  discountRate: number,
  years: number,
  escalation = 0,
): number {
  if (!(years >= 0 && discountRate > -1 && escalation > -1)) return NaN;
  // A growing payment is a level one, discounted at the rate net of its growth.
  const netRate = (discountRate - escalation) / (1 + escalation);
  const whole = Math.floor(years);
  const wholeYears = whole === 0 ? 0 : 1 / annuity(netRate, whole);
  const partYear = years > whole ? (years - whole) * pow(1 + netRate, -whole - 1) : 0;
  return (payment / (1 + escalation)) * (wholeYears + partYear);
}
