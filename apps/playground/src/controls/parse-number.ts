// Commas are taken only where they group thousands, so that "1,5" is never read as 15.
const NUMBER = /^[-+]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** A typed number, or `NaN`. */
export const parseNumber = (text: string): number =>
  NUMBER.test(text.trim()) ? Number(text.replaceAll(",", "")) : NaN;
