/* oxlint-disable no-console -- A layer draws inside the map's loop, with no caller to return to. */
const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`ScreenGrid: ${message}`);
  warned.add(message);
}

export function logError(message: string, error: unknown): void {
  console.error(`ScreenGrid: ${message}`, error);
}

export function logDebug(message: string, details: object): void {
  console.log(`ScreenGrid: ${message}`, details);
}
