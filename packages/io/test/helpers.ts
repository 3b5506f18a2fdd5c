import { cellAt } from "@ism/core";
import { readDataset } from "../src/index.js";

export const read = (content, options = {}) =>
  readDataset(typeof content === "string" ? new TextEncoder().encode(content) : content, {
    name: "a.csv",
    ...options,
  });

export const cells = ({ table }, name) =>
  Array.from({ length: table.rowCount }, (_, row) => cellAt(table.column(name), row));

export const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);

/** A file of an id and a column `v` with the given cells. */
export const readCells = (texts, options) =>
  read(`id,v\n${texts.map((text, i) => `r${i},"${text}"\n`).join("")}`, options);

export const said = ({ notes }) => notes.join("\n");
