import type { Logger } from "./types.js";

export function createLogger(name: string): Logger {
  const at =
    (level: keyof Logger) =>
    (...parts: unknown[]) =>
      // oxlint-disable-next-line no-console -- printing is what a logger is for
      console[level](`[${name}]`, ...parts);
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
