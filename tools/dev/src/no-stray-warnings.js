// A warning that a test did not ask for fails it. To expect one, spy on the console method.
import { format } from "node:util";
import { afterEach } from "vitest";

const stray = [];
console.warn = console.error = (...parts) => stray.push(format(...parts));

afterEach(() => {
  if (stray.length > 0) throw new Error(`Unexpected warning: ${stray.splice(0).join("\n")}`);
});
