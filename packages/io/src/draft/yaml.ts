/** Users' text on one line, without anything that YAML would refuse or take for a line end. */
const oneLine = (text: string): string => text.replaceAll(/[\p{Cc}\p{Cs}\s\ufffe\uffff]+/gu, " ");

/** A value as YAML, quoted only where it must be. */
function scalar(value: unknown): string {
  if (typeof value !== "string") return JSON.stringify(value);
  const plain = /^(?:\p{L}|\.\.?\/)(?:[\p{L}\d _./()-]|:(?=\d))*(?<! )$/u.test(value);
  return plain && !/^(?:true|false|null|yes|no|on|off)$/i.test(value)
    ? value
    : JSON.stringify(value);
}

/** A line such as `id: code # why`. A value that is `undefined` gives no line. */
export function entry(key: string, value: unknown, why?: string): string[] {
  return value === undefined ? [] : [`${key}: ${scalar(value)}${why ? ` # ${oneLine(why)}` : ""}`];
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** Text as comment lines of about 100 characters. */
export const comment = (text: string): string[] =>
  oneLine(text)
    .match(/\S.{0,95}(?=\s|$)|\S+/g)!
    .map((line) => `# ${line}`);
