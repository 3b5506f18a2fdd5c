import initSqlJs from "sql.js";
import type { Database, SqlJsStatic } from "sql.js";

let engine: Promise<SqlJsStatic> | undefined;

/** A database in memory. Nothing that is done to it reaches a file. */
export async function newDatabase(bytes?: Uint8Array): Promise<Database> {
  const inNode = (globalThis as { process?: { versions?: { node?: string } } }).process?.versions
    ?.node;
  // In Node, sql.js finds its WebAssembly by itself. For a page, a bundler resolves this URL.
  const locateFile = () => new URL("sql.js/dist/sql-wasm-browser.wasm", import.meta.url).href;
  engine ??= initSqlJs(inNode ? {} : { locateFile });
  return new (await engine).Database(bytes);
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
