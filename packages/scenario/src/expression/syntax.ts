import { parse, SyntaxError as GrammarError } from "#grammar";
import { InputError } from "@ism/core";
import type { Expression } from "../file/schema.js";

const MAX_LENGTH = 10_000;
const MAX_NESTING = 100;

/** Operators are calls too: `a + b` calls "+". */
export type Syntax =
  | { readonly kind: "literal"; readonly value: number | string | boolean }
  | NameSyntax
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Syntax[] };

export interface NameSyntax {
  readonly kind: "name";
  readonly name: string;
  /** Whether it was written in backticks. */
  readonly quoted: boolean;
}

const QUOTED = /`[^`]*`|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs;

/** What people type from habit, and what to type instead. The first match is shown. */
const SLIPS: readonly [RegExp, string][] = [
  [/[“”‘’]/, 'Use straight quotes (") around text.'],
  [/["'`]/, "A quote or backtick is not closed."],
  [/<>|!==/, "Write != for not equal."],
  [/=>|=</, "Write >= or <=."],
  [/(?<![=!<>])=(?!=)|===/, "Write == to compare."],
  [/&|\||!(?!=)|\b(?:AND|OR|NOT)\b/, "Write and, or and not as lower-case words."],
  [/\*\*/, "Write ^ for a power."],
  [/^[^([]*\d,\d|\d_\d/, "Write numbers with a decimal point and no thousands separators."],
  [/[<>]=?[^<>(),]*[<>]/, "Compare two values at a time: a < b and b < c."],
  [/\bin\s*\(/, "Put the list in square brackets: x in [1, 2]."],
];

function nesting(code: string): number {
  let depth = 0;
  let deepest = 0;
  for (const character of code) {
    if ("([".includes(character)) deepest = Math.max(deepest, ++depth);
    else if (")]".includes(character)) depth--;
  }
  return deepest;
}

function unreadable(text: string, code: string, offset: number): InputError {
  const rest = text.slice(offset, offset + 20).trim();
  const where = rest ? `at "${rest}" (character ${offset + 1})` : "as it ends too soon";
  const unbalanced = code.split("(").length !== code.split(")").length;
  const remedy =
    SLIPS.find(([slip]) => slip.test(code.replace(/\b(?:and|or)\b/g, ",")))?.[1] ??
    (unbalanced || !rest
      ? "Check for a missing value or bracket."
      : "Put backticks around a column name that has spaces or signs, and quotes around text.");
  return new InputError(`The expression cannot be read ${where}. ${remedy}`);
}

export function parseExpression(expression: Expression): Syntax {
  if (typeof expression !== "string") return { kind: "literal", value: expression };
  const split = "Move parts of it into columns.";
  if (expression.length > MAX_LENGTH) {
    throw new InputError(`An expression may have at most ${MAX_LENGTH} characters. ${split}`);
  }
  const code = expression.replace(QUOTED, "x");
  const tooDeep = `An expression may be nested at most ${MAX_NESTING} deep. ${split}`;
  if (nesting(code) > MAX_NESTING) throw new InputError(tooDeep);
  try {
    return parse(expression) as Syntax;
  } catch (error) {
    // Thousands of signs in a row nest without brackets.
    if (error instanceof RangeError) throw new InputError(tooDeep);
    if (error instanceof GrammarError)
      throw unreadable(expression, code, error.location.start.offset);
    throw error;
  }
}

/** Every name that an expression reads, in the order written. */
export function namesIn(syntax: Syntax): NameSyntax[] {
  if (syntax.kind === "call") return syntax.args.flatMap(namesIn);
  return syntax.kind === "name" ? [syntax] : [];
}
