import { InvalidArgumentError } from "commander";

/** A parser for an option that takes a plain number, such as `example`. */
export const numberLike =
  (example: string) =>
  (text: string): number => {
    if (/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text)) return Number(text);
    throw new InvalidArgumentError(`Give a plain number, such as ${example}.`);
  };

/** A parser for a repeatable option written `name=value`, as in `example`. A name may come once. */
export const namedLike =
  <Value>(example: string, read: (text: string) => Value) =>
  (text: string, earlier: Record<string, Value> = {}): Record<string, Value> => {
    const [name, value] = splitAssignment(text, example);
    if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`"${name}" is given twice.`);
    return { ...earlier, [name]: read(value) };
  };

export function splitAssignment(text: string, example: string): [name: string, value: string] {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError(`Write it as name=value, such as ${example}.`);
  return [match[1].trim(), match[2]];
}
