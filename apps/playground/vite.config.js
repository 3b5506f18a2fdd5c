import { readdirSync } from "node:fs";
import { defineConfig } from "vite";
import { contentSecurityPolicy } from "./content-policy.js";
import { livePackages } from "./live-packages.js";

const pages = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".html"));

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy, livePackages],
  worker: { format: "es" },
  build: {
    chunkSizeWarningLimit: 4000,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: pages },
  },
  optimizeDeps: {
    // The scan for dependencies misses workers, and finding theirs late reloads the page.
    entries: [...pages, "src/**/worker.ts"],
    // Nor does it read tsconfig.json for a file with a glob import, and it would look for React.
    rolldownOptions: { transform: { jsx: { importSource: "preact" } } },
  },
  server: { host: "localhost" },
  preview: { host: "localhost" },
});
