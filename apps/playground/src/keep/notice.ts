import { signal } from "@preact/signals";

export interface Notice {
  readonly title: string;
  readonly message: string;
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly act: () => unknown };
}

/** The latest news about keeping, saving or sharing work. */
export const notice = signal<Notice | null>(null);

export function showError(title: string, error: unknown, advice = ""): void {
  const cause = error instanceof Error ? error.message : String(error);
  notice.value = { title, message: `${cause} ${advice}`.trim(), isError: true };
}
