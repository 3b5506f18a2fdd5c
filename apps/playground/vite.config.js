import { readdirSync } from "node:fs";
import { defineConfig } from "vite";

// The page may load its own files and nothing else. A meta tag does not bind workers: for that, a
// host must send the same policy as a header.
const POLICY = [
  "default-src 'none'",
  // WebAssembly, which is fetched from the site itself, reads SQLite and some Parquet.
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Only in the built page: the development server needs a socket and inline styles. */
const contentSecurityPolicy = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      "<!-- content security policy -->",
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const pages = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".html"));

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy],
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
