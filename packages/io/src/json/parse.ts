import { counted } from "@ism/core";
import { decodeText } from "../bytes/text.js";
import type { ReadOptions } from "../dataset.js";
import { Reading } from "../reading.js";

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Texts, which are matched only to be passed over, and the bare words and numbers between them. */
const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|NaN|-?Infinity/g;

/** Quotes whole numbers that a double would round, so that long ids keep their digits. */
function keepLongIds(text: string): string {
  if (!/[:[,]\s*\d{16,}\s*[,}\]]/.test(text)) return text;
  return text.replaceAll(tokens, (token) =>
    /^\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

/** Python writes NaN and Infinity, although JSON has neither. */
function withoutNonNumbers(text: string, reading: Reading): string {
  if (!text.includes("NaN") && !text.includes("Infinity")) return text;
  let count = 0;
  const valid = text.replaceAll(tokens, (token) =>
    /^-?[NI]/.test(token) ? (count++, "null") : token,
  );
  if (count > 0) reading.note(`Took ${counted(count, "value")} of NaN or Infinity as missing.`);
  return valid;
}

/** What people leave in JSON. Engines word these faults differently, and none names the cure. */
const slips = [
  [/^[ \t]*```/m, "Remove the lines of ``` around it."],
  [/^[ \t]*\/[/*]/m, "JSON has no comments: remove them."],
  [/,\s*[}\]][\s,}\]]*$/m, "Remove the comma before the closing bracket."],
] as const;

function parse(text: string, reading: Reading, line?: number): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const message = (cause as SyntaxError).message.replaceAll(/\s+/g, " ");
    const slip = slips.find(([pattern]) => pattern.test(text));
    const position = slip ? text.search(slip[0]) : Number(/position (\d+)/.exec(message)?.[1]);
    if (position >= 0) line ??= text.slice(0, position).split(/\r\n?|\n/).length;
    const cut = /end of JSON/.test(message) || position >= text.trimEnd().length;
    const remedy = cut
      ? "It seems to be cut short: fetch it again."
      : "Correct it, or export it again.";
    throw reading.error(`This is not valid JSON (${message}). ${slip?.[1] ?? remedy}`, line, cause);
  }
}

/** The value in a JSON file that is not a table, such as settings. A mistake is an `InputError`. */
export const readJson = (
  bytes: Uint8Array,
  options: Pick<ReadOptions, "name" | "encoding">,
): unknown => parse(decodeText(bytes, options).text, new Reading(options));

/** One JSON document, or the values of JSON Lines as an array with the line of each. */
export function parseJson(source: string, reading: Reading): { value: unknown; lines?: number[] } {
  const text = withoutNonNumbers(keepLongIds(source), reading);
  // Only in JSON Lines does a value that starts the file end its line with another following.
  const lined = /^\s*(?:\{.*\}|\[.*\])[ \t]*[\r\n]\s*[{[]/.test(text);
  const named = /\.(jsonl|ndjson)$/i.test(reading.options.name) && !/^\s*\[/.test(text);
  if (!lined && !named) return { value: parse(text, reading) };
  const lines: number[] = [];
  const value = text.split(/\r\n?|\n/).flatMap((line, i) => {
    if (line.trim() === "") return [];
    lines.push(i + 1);
    return [parse(line, reading, i + 1)];
  });
  return { value, lines };
}
