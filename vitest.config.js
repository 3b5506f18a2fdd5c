import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const tests = (suffix) => `{apps,packages,tools}/*/test/**/*${suffix}.test.{js,ts,tsx}`;

const suite = (name, options) => ({
  test: {
    name,
    setupFiles: ["tools/dev/src/no-stray-warnings.js"],
    // Starting a process for each file, and transforming built code, took longer than the tests.
    isolate: false,
    server: { deps: { external: [/\/(dist|generated)\//] } },
    ...options,
  },
});

// One browser or one national data set at a time fits a small machine.
const heavy = { testTimeout: 180_000, hookTimeout: 180_000, fileParallelism: false };

export default defineConfig({
  test: {
    projects: [
      suite("unit", {
        include: [tests("")],
        exclude: [tests(".browser"), tests(".shared"), tests(".install")],
        testTimeout: 60_000,
        // The default leaves a core free, which halves a small machine.
        maxWorkers: availableParallelism(),
      }),
      suite("browser", { include: [tests(".browser")], ...heavy }),
      suite("shared", { include: [tests(".shared")], ...heavy }),
      suite("install", {
        include: [tests(".install")],
        testTimeout: 300_000,
        hookTimeout: 600_000,
        maxWorkers: availableParallelism(),
      }),
    ],
    reporters: process.env.ISM_TEST_REPORT
      ? ["default", ["json", { outputFile: process.env.ISM_TEST_REPORT }]]
      : ["default"],
  },
});
