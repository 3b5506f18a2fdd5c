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
  // The scan for dependencies misses workers, and finding theirs late reloads the page.
  optimizeDeps: { entries: [...pages, "src/**/worker.ts"] },
  server: { host: "localhost" },
  preview: { host: "localhost" },
});
