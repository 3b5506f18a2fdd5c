let focused: object | undefined;

/** Called when another display takes the focus. */
export const focusWatchers = new Set<() => void>();

export const focusedDisplay = <T>(): T | undefined => focused as T | undefined;

export function focusOn(display: object | undefined): void {
  if (focused === display) return;
  focused = display;
  for (const watcher of focusWatchers) watcher();
}
