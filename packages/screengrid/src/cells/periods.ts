import { finiteNumber } from "@ism/core";

/** How much of an ISO date and time names each period. */
export const PERIODS = { year: 4, month: 7, day: 10, hour: 13 };

export type Period = keyof typeof PERIODS;

/** A year as a number, or a shorter period as ISO text in UTC. A number below 10,000 is a year. */
export function periodOf(time: unknown, period: Period): number | string | undefined {
  const number = finiteNumber(time);
  if (Math.abs(number) < 10_000) return Math.floor(number);
  const date = new Date(
    time instanceof Date || (typeof time === "string" && Number.isNaN(number))
      ? inUtc(time)
      : number,
  );
  if (Number.isNaN(date.getTime())) return undefined;
  return period === "year" ? date.getUTCFullYear() : date.toISOString().slice(0, PERIODS[period]);
}

/** JavaScript reads a time with no zone as local, which would move it to another day or year. */
const inUtc = (time: Date | string) =>
  typeof time === "string" && /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(time)
    ? `${time.replace(" ", "T")}Z`
    : time;
