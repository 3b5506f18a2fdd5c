import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));

export const within = (folder) =>
  readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
export const exists = (path) => existsSync(join(root, path));
export const read = (page) => readFileSync(join(root, page), "utf8");

/** The pages whose code is run. */
export const pages = [
  "README.md",
  ...within("docs").filter((page) => page.endsWith(".md")),
  ...[...within("packages"), ...within("apps")].map((each) => `${each}/README.md`).filter(exists),
];

const FENCED = /^( *)```(.*)\n([^]*?)^\1```$/gm;

export const proseOf = (page) => read(page).replace(FENCED, "");

/**
 * A page's fenced blocks, as `{ page, name, language, code, shown }`. A `text` block straight after
 * an `sh` block is that block's `shown` output.
 */
export function blocksOf(page, text = read(page)) {
  const blocks = [];
  let end = 0;
  for (const { 0: whole, 2: language, 3: code, index } of text.matchAll(FENCED)) {
    const follows = blocks.at(-1)?.language === "sh" && text.slice(end, index).trim() === "";
    const name = `${page}:${text.slice(0, index).split("\n").length}`;
    if (language === "text" && follows) blocks.at(-1).shown = code;
    else blocks.push({ page, name, language, code });
    end = index + whole.length;
  }
  return blocks;
}

const spaced = (text) => text.replace(/\s+/g, " ").trim();

/** Whether a page shows what was printed. Spacing may differ, and "…" stands for anything. */
export function shows(shown, printed) {
  const parts = shown.split("…").map((part) => spaced(part).replace(/[^\w ]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*?")}$`).test(spaced(printed));
}
