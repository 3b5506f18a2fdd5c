// What one tab remembers across a reload. A browser that blocks storage remembers nothing.

type Mark = "opening" | "work";

export function markOf(mark: Mark): string | null {
  try {
    return sessionStorage.getItem(`ism-${mark}`);
  } catch {
    return null;
  }
}

export function setMark(mark: Mark, value: string | null): void {
  try {
    if (value === null) sessionStorage.removeItem(`ism-${mark}`);
    else sessionStorage.setItem(`ism-${mark}`, value);
  } catch {
    // The tab then opens the latest work, as a new one does.
  }
}
