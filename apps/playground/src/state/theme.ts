import { signal } from "@preact/signals";

export type Theme = "light" | "dark";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const preferred = (): Theme => (prefersDark.matches ? "dark" : "light");

/** Follows the system. The style sheets follow it for themselves; this is for the map. */
export const theme = signal(preferred());

prefersDark.addEventListener("change", () => (theme.value = preferred()));
