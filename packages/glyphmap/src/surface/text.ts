/** Swaps what XML forbids or a reader cannot see (controls, half a surrogate pair) for U+FFFD. */
export const printable = (text: string): string =>
  text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");

function ems(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  if (character >= "\u2E80" || /[mwMW%@—…]/.test(character)) return 1;
  if (/[ iljtfrI.,:;'()|!-]/.test(character)) return 0.36;
  return /\p{Lu}/u.test(character) ? 0.72 : 0.63;
}

/** A generous estimate in pixels: there are no fonts to measure in Node, and the reader's may differ. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) width += ems(character);
  return width * size;
}

function fittingStart(text: string, size: number, width: number): string {
  let start = "";
  for (const character of text) {
    width -= ems(character) * size;
    if (width < 0 && start) break;
    start += character;
  }
  return start;
}

/** Cuts text that is wider than `width`, ending it with an ellipsis. */
export function shorten(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  return `${fittingStart(text, size, width - size).trimEnd()}…`;
}

/** Breaks text into lines no wider than `width`, between words where it can. */
export function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  let rest = text.replace(/[^\S\u00A0]+/g, " ").trim();
  while (rest) {
    const start = fittingStart(rest, size, width);
    const space = start === rest ? -1 : rest.lastIndexOf(" ", start.length);
    const end = space > 0 ? space : start.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return lines;
}
