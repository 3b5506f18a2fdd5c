import { readFileSync } from "node:fs";
import { sharedPath } from "@ism/dev/shared";

export const readText = (name) => readFileSync(sharedPath("data", "glyphs", name), "utf8");

/** A plain CSV file as columns. A blank is NaN. */
export function readColumns(name) {
  const [header, ...rows] = readText(name)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const value = (cell) => (cell === "" ? NaN : Number.isNaN(+cell) ? cell : +cell);
  return Object.fromEntries(header.map((column, i) => [column, rows.map((row) => value(row[i]))]));
}
