const large = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const small = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });

export const formatNumber = (value: number): string =>
  (Math.abs(value) < 100 ? small : large).format(value);

/** Lines up rows under a header: numbers to the right, with the same decimals, and text to the left. */
export function formatTable(
  header: readonly string[],
  rows: readonly (string | number)[][],
): string[] {
  const columns = header.map((title, c) => {
    const cells = rows.map((row) => row[c]);
    const numbers = cells.filter((cell) => typeof cell === "number");
    const digits = numbers.reduce(
      (most, n) => Math.max(most, formatNumber(n).split(".")[1]?.length ?? 0),
      0,
    );
    const decimals = Math.min(digits, 20);
    const format = new Intl.NumberFormat("en", {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    const texts = [title, ...cells].map((cell) =>
      typeof cell === "number" ? format.format(cell) : cell.replace(/\s+/g, " "),
    );
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (numbers.length > 0 ? text.padStart(width) : text.padEnd(width)));
  });
  return columns[0].map((_, line) =>
    columns
      .map((column) => column[line])
      .join("  ")
      .trimEnd(),
  );
}
