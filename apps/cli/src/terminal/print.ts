/** Text from users' files must not reach the terminal as escape sequences. */
const harmless = (text: string) => text.replace(/[^\P{Cc}\n]/gu, " ");

export function print(lines: readonly string[]): void {
  process.stdout.write(`${harmless(lines.join("\n"))}\n`);
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export function printJson(value: unknown): void {
  process.stdout.write(toJson(value));
}

/** Anything that is not a result goes to stderr. */
export function printNote(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

export function printWarnings(warnings: Iterable<string>): void {
  for (const warning of warnings) printNote(`Warning: ${warning}`);
}

export function printError(message: string): void {
  printNote(`Error: ${message}`);
}
