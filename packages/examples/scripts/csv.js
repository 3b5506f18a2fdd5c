import Papa from "papaparse";

export const csv = (rows) => `${Papa.unparse(rows, { newline: "\n" })}\n`;
