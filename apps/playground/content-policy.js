const OPEN_STREET_MAP = {
  url: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  credit: "© OpenStreetMap contributors",
  creditUrl: "https://www.openstreetmap.org/copyright",
};

/**
 * The tiles of the optional street map, from the build's environment. `VITE_TILE_URL` names other
 * raster tiles, with `VITE_TILE_CREDIT` and perhaps `VITE_TILE_CREDIT_URL`; "none" drops the option.
 */
export function tilesFrom({ VITE_TILE_URL: url, VITE_TILE_CREDIT, VITE_TILE_CREDIT_URL }) {
  if (!url) return OPEN_STREET_MAP;
  if (url === "none") return null;
  const hasOneOrigin = /^https?:\/\/[\w.-]+(:\d+)?\//.test(url);
  if (!hasOneOrigin || !["{z}", "{x}", "{y}"].every((part) => url.includes(part))) {
    throw new Error(
      `VITE_TILE_URL must be "none", or have one host and the form ${OPEN_STREET_MAP.url}, not ${url}`,
    );
  }
  if (!VITE_TILE_CREDIT) throw new Error("Set VITE_TILE_CREDIT to the credit for those tiles.");
  return { url, credit: VITE_TILE_CREDIT, creditUrl: VITE_TILE_CREDIT_URL };
}

// The page may load its own files, any tiles, and nothing else. A meta tag does not bind workers:
// for that, a host must send the same policy as a header.
const policyFor = (tiles) =>
  [
    "default-src 'none'",
    // WebAssembly, which is fetched from the site itself, reads SQLite and some Parquet.
    "script-src 'self' 'wasm-unsafe-eval'",
    `connect-src 'self'${tiles ? ` ${new URL(tiles.url).origin}` : ""}`,
    "worker-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

const POLICY_MARK = "<!-- content security policy -->";
const TILES_MARK = "<!-- map tiles -->";

const meta = (attributes) =>
  `<meta ${Object.entries(attributes)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}="${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`)
    .join(" ")} />`;

/** Only a page that has the mark for tiles may fetch them. */
export function withPolicy(html, configured, { isBuilt = true } = {}) {
  const tiles = html.includes(TILES_MARK) ? configured : null;
  const { url, credit, creditUrl } = tiles ?? {};
  const named = {
    name: "map-tiles",
    content: url,
    "data-credit": credit,
    "data-credit-url": creditUrl,
  };
  const policy = { "http-equiv": "Content-Security-Policy", content: policyFor(tiles) };
  return html
    .replace(TILES_MARK, () => (tiles ? meta(named) : ""))
    .replace(POLICY_MARK, () => (isBuilt ? meta(policy) : ""));
}

/** The policy is only in the built page: the development server needs a socket and inline styles. */
export const contentSecurityPolicy = {
  name: "content-security-policy",
  transformIndexHtml: (html, { server }) =>
    withPolicy(html, tilesFrom(process.env), { isBuilt: !server }),
};
