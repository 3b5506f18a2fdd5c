export type DateOrder = "day-first" | "month-first";

/** Milliseconds since 1970 under each order: `NaN` where it cannot be read so. */
export interface WrittenDate extends Readonly<Record<DateOrder, number>> {
  readonly shortYear: boolean;
}

const months =
  "january february march april may june july august september october november december".split(
    " ",
  );

const clock =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)? ?([ap]m)? ?(?:Z|UTC|([-+])(\d\d):?(\d\d)?)?$/i;

function utc(year: string, month: string, day: string): number {
  const y = year.length > 2 ? Number(year) : Number(year) + (Number(year) < 50 ? 2000 : 1900);
  const m = Number(month) || months.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const date = new Date(0);
  date.setUTCFullYear(y, m - 1, Number(day));
  return date.getUTCMonth() === m - 1 && date.getUTCDate() === Number(day) ? date.getTime() : NaN;
}

function timeOfDay([, h, m, s = "0", part = "0", half, sign, zoneH = "0", zoneM = "0"]: string[]) {
  if (Number(h) > (half ? 12 : 23) || Number(m) > 59 || Number(s) > 59) return NaN;
  const hours = half ? (Number(h) % 12) + (/p/i.test(half) ? 12 : 0) : Number(h);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneH) + Number(zoneM));
  const seconds = 60 * (60 * hours + Number(m) - zone) + Number(s);
  return 1000 * seconds + Number(part.padEnd(3, "0").slice(0, 3));
}

/** A whole date, perhaps with a time, which is UTC unless it says otherwise. "Sep-26" is not one. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > 50) return undefined;
  const time = clock.exec(text);
  const day = time ? text.slice(0, time.index) : text;
  const dated = (year: string, month: string, dayOfMonth: string, swappable = false) => {
    const offset = time ? timeOfDay(time) : 0;
    const first = utc(year, month, dayOfMonth) + offset;
    const second = swappable ? utc(year, dayOfMonth, month) + offset : first;
    if (Number.isNaN(first) && Number.isNaN(second)) return undefined;
    return { "day-first": first, "month-first": second, shortYear: year.length === 2 };
  };
  let m = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(day);
  if (m) return dated(m[1], m[3], m[4]);
  // 1.2.10 and 10-11-12 are more often codes than dates.
  m = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|(?<=\/)\d\d)$/.exec(day);
  if (m) return dated(m[4], m[3], m[1], true);
  m = /^(\d\d?)(?:st|nd|rd|th)?[- /]([a-z]{3,9})[- /](\d{4}|\d\d)$/i.exec(day);
  if (m) return dated(m[3], m[2], m[1]);
  m = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i.exec(day);
  return m ? dated(m[3], m[1], m[2]) : undefined;
}
