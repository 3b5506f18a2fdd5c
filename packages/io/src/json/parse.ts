import type { Reading } from "../reading.js";

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Quotes whole numbers that a double would round, so that long ids keep their digits. */
function keepLongIds(text: string): string {
  if (!/[:[,]\s*\d{16,}\s*[,}\]]/.test(text)) return text;
  return text.replaceAll(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

function parse(text: string, reading: Reading, line?: number): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    if (position) line ??= text.slice(0, Number(position)).split(/\r\n?|\n/).length;
    const cut = /end of JSON/.test(message) || Number(position) >= text.trimEnd().length;
    const remedy = cut
      ? "It seems to be cut short: fetch it again."
      : "Correct it, or export it again.";
    throw reading.error(`This is not valid JSON (${message}). ${remedy}`, line, cause);
  }
}

/** One JSON document, or the values of JSON Lines as an array with the line of each. */
export function parseJson(source: string, reading: Reading): { value: unknown; lines?: number[] } {
  const text = keepLongIds(source);
  // Only in JSON Lines does a value that starts the file end its line with another following.
  const lined = /^\s*(?:\{.*\}|\[.*\])[ \t]*[\r\n]\s*[{[]/.test(text);
  if (!lined && !/\.(jsonl|ndjson)$/i.test(reading.options.name)) {
    return { value: parse(text, reading) };
  }
  const lines: number[] = [];
  const value = text.split(/\r\n?|\n/).flatMap((line, i) => {
    if (line.trim() === "") return [];
    lines.push(i + 1);
    return [parse(line, reading, i + 1)];
  });
  return { value, lines };
}
