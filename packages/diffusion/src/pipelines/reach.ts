import type { Rules } from "../rules.js";
import { greatCircleRuler, swappedAxesRuler } from "./distance.js";
import type { Pipeline } from "./read.js";

/** A site can adopt a hydrogen process if an open pipeline is no further away than this. */
export const REACH_KM = 50;

/** EUR a year for each km to a pipeline that is not close by. */
const CHARGE_PER_KM = 100;

/** So large that a hydrogen plant with no pipeline at all is replaced if anything else will do. */
const CHARGE_WITHOUT_PIPELINE = 1e13;

/** EUR a year for a hydrogen process. It weighs in a reinvestment, but in no reported cost. */
export function pipelineCharge(distanceKm: number, rules: Rules): number {
  if (distanceKm < REACH_KM) return rules.neutralCharge;
  return Number.isNaN(distanceKm) ? CHARGE_WITHOUT_PIPELINE : CHARGE_PER_KM * distanceKm;
}

/** Gives a function from a place to its distance from an open pipeline in each year, or `NaN`. */
export function distanceFinder(
  pipelines: readonly Pipeline[],
  years: readonly number[],
  rules: Rules,
): (lon: number, lat: number) => Float64Array {
  const rulerFor = rules.swapsAxes ? swappedAxesRuler : greatCircleRuler;
  const steps = years.map((year, step) => {
    const before = years[step - 1] ?? -Infinity;
    const opening = pipelines.filter(({ opens }) => opens > before && opens <= year);
    return {
      ruler: rulerFor(opening.flatMap(({ lines }) => lines)),
      blind:
        (rules.blindInFirstYear && step === 0) ||
        (rules.blindWhenAllOpen && pipelines.every(({ opens }) => opens <= year)),
    };
  });
  return (lon, lat) => {
    // Pipelines never close, so each is measured once, in the year that it opens.
    let least = Infinity;
    return Float64Array.from(steps, ({ ruler, blind }) => {
      least = ruler(lon, lat, least);
      return blind || least === Infinity ? NaN : least;
    });
  };
}
