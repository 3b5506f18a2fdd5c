// The words of an expression, as far as renaming and completion need them.

export const TEXT = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
export const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
export const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const TOKEN = new RegExp(
  `has\\s*\\(\\s*(?<had>${TEXT})|${TEXT}|${NUMBER}|\`(?<quoted>(?:\`\`|[^\`])+)\`|(?<word>${WORD})(?<call>\\s*\\()?`,
  "gu",
);
const PLAIN = new RegExp(`^${WORD}$`, "u");

export const RESERVED = ["year", "step", "area", "true", "false", "and", "or", "not", "in"];

/** A name as an expression must spell it. */
export const spelt = (name: string): string =>
  PLAIN.test(name) && !RESERVED.includes(name) ? name : `\`${name.replaceAll("`", "``")}\``;

export const quotedText = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

type Token = Partial<Record<"had" | "quoted" | "word" | "call", string>>;

const rewrite = (formula: string, change: (token: Token, text: string) => string) =>
  formula.replace(TOKEN, (text, ...rest: unknown[]) => change(rest.at(-1) as Token, text));

/** Renames a column or a parameter. Texts and functions of the same spelling stay. */
export const withName = (formula: string, from: string, to: string): string =>
  rewrite(formula, ({ quoted, word, call }, text) => {
    const name = quoted?.replaceAll("``", "`") ?? (call || RESERVED.includes(from) ? null : word);
    return name === from ? spelt(to) : text;
  });

/** Renames an intervention inside `has()`. */
export const withIntervention = (formula: string, from: string, to: string): string =>
  rewrite(formula, ({ had }, text) =>
    had?.slice(1, -1).replace(/\\(["'\\])/g, "$1") === from ? `has(${quotedText(to)}` : text,
  );

/** What was typed, as the file should hold it: a number or a truth without quotes. */
export function formulaValue(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** The name being typed at the end of `before`, with its backtick; null inside a text or a number. */
export function partialName(before: string): string | null {
  const rest = before.replace(new RegExp(`${TEXT}|\`[^\`]*\`|(\`[^\`]*$)`, "gu"), (text, open) =>
    open ? text : " ",
  );
  if (rest.includes("`")) return rest.slice(rest.indexOf("`"));
  const word = /[\p{L}\p{M}\p{N}_]*$/u.exec(rest)![0];
  return /["']/.test(rest) || /^\d/.test(word) ? null : word;
}
