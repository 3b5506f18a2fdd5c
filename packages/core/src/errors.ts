/** Where in a user's files a fault lies. Lines count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** A fault in what the user gave. Its message names the place and the remedy, and is fit to show. */
export class InputError extends Error {
  override name = "InputError";
  readonly file: string | undefined;
  readonly line: number | undefined;
  /** The message without the place. */
  readonly problem: string;

  constructor(problem: string, place: Place = {}, options?: ErrorOptions) {
    super(withPlace(problem, place), options);
    this.problem = problem;
    this.file = place.file;
    this.line = place.line;
  }
}

/** @example withPlace("No such key.", { file: "a.yaml", line: 3 }) // "a.yaml, line 3: No such key." */
export function withPlace(text: string, { file, line }: Place): string {
  const where = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(", ");
  return where ? `${where}: ${text}` : text;
}

/** Optimal string alignment distance: a swap of neighbours is one edit, like any other slip. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], older[j - 2] + 1);
      }
    }
    [older, above] = [above, row];
  }
  return above[b.length];
}

/** The valid name that is most like `name`, ignoring case; `undefined` if there are none. */
export function nearestName(name: string, valid: Iterable<string>): string | undefined {
  const simplify = (text: string) => text.slice(0, 100).toLowerCase();
  const typed = simplify(name);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of valid) {
    const text = simplify(candidate);
    let distance = editDistance(typed, text) / Math.max(typed.length, text.length, 1);
    // The start of a long header is a likelier slip than a short name that shares a few letters.
    if (typed.length > 2 && text.includes(typed)) distance /= text.startsWith(typed) ? 4 : 2;
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** @example unknownName("column", "cots", ["id", "cost"]) // 'Unknown column "cots". Did you mean "cost"?' */
export function unknownName(kind: string, name: string, valid: Iterable<string>): string {
  const nearest = nearestName(name, valid);
  const remedy = nearest === undefined ? "There are none." : `Did you mean "${nearest}"?`;
  return `Unknown ${kind} "${name}". ${remedy}`;
}

/** `value`, if it is one of `valid`. If not, throws an `InputError` that names the nearest. */
export function oneOf<T extends string>(kind: string, value: T, valid: readonly T[]): T {
  if (valid.includes(value)) return value;
  throw new InputError(unknownName(kind, String(value), valid));
}

/** A warning for each of `options` that is not a key of `known`, and so has no effect. */
export function unknownOptions(options: object, known: object): string[] {
  return Object.keys(options)
    .filter((name) => !Object.hasOwn(known, name))
    .map((name) => `${unknownName("option", name, Object.keys(known))} It was ignored.`);
}
