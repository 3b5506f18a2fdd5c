/** @example counted(1200, "row") // "1,200 rows" */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** The first few of `total` texts, quoted. @example examples(["a", "b"], 9) // '"a", "b" and 7 more' */
export function examples(texts: readonly string[], total = texts.length): string {
  const shown = texts.slice(0, 3).map((text) => `"${text}"`);
  const more = total - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${more.toLocaleString("en")} more` : "");
}
