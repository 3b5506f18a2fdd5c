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
export const contentSecurityPolicy = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      "<!-- content security policy -->",
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};
