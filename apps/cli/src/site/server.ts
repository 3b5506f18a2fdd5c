import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { createServer } from "node:http";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError } from "@ism/core";
import { offerOf } from "./offer.js";
import type { Offer } from "./offer.js";
import type { Site } from "./site.js";

const LOOPBACK = "127.0.0.1";
/** Any other name is another site's, whose owner has pointed it at this machine to read from it. */
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

const BYTES = "application/octet-stream";
const TEXT = "text/plain; charset=utf-8";
const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": TEXT,
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Served {
  /** The address to open, which tells the page where the scenario is. */
  readonly url: string;
  readonly close: () => void;
}

function say(response: ServerResponse, status: number, text: string, type = TEXT): void {
  response.writeHead(status, { "Content-Type": type }).end(text);
}

async function sendFile(response: ServerResponse, path: string | undefined, type: string) {
  const stats = path === undefined ? undefined : await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return say(response, 404, "There is no such file here.");
  response.writeHead(200, { "Content-Type": type, "Content-Length": stats.size });
  await pipeline(createReadStream(path!), response);
}

/** Listens on the first of `ports` that is free, and gives it. */
async function listen(server: Server, [port, ...others]: readonly number[]): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw cause;
    if (others.length > 0) return listen(server, others);
    const why = code === "EACCES" ? "is not allowed" : "is in use";
    throw new InputError(`Port ${port} ${why}. Choose another with --port.`, {}, { cause });
  }
}

/**
 * Serves the site, and a scenario with its files, to this machine alone. A URL is only ever looked
 * up in a list of those files, and is never made into a path.
 */
export async function serve(
  site: Site,
  scenario: string | undefined,
  ports: readonly number[],
): Promise<Served> {
  // Other users of the machine can reach the port, but do not see the address that is printed.
  const key = randomBytes(12).toString("base64url");
  const listing = `/open/${key}/`;
  let offer: Offer | undefined;

  async function answer({ headers, method, url = "" }: IncomingMessage, response: ServerResponse) {
    if (!OWN_HOST.test(headers.host ?? "")) return say(response, 403, "Open this as localhost.");
    if (method !== "GET" && method !== "HEAD") {
      return say(response.setHeader("Allow", "GET, HEAD"), 405, "Files can only be read.");
    }
    const [path] = url.split("?");
    if (path === listing && scenario !== undefined) {
      // It is read afresh, so that opening the address again shows what is on disk now.
      offer = await offerOf(scenario);
      const names = offer.files.map(({ name }) => name);
      return say(response, 200, JSON.stringify({ kind: offer.kind, names }), TYPES[".json"]);
    }
    const offered = offer?.files.find((_, index) => path === listing + index);
    if (offered) return sendFile(response, offered.path, BYTES);
    const file = site.files.get(path);
    return sendFile(response, file, TYPES[extname(file ?? "")] ?? BYTES);
  }

  const server = createServer((request, response) => {
    // As a header the policy binds workers too, and can forbid framing.
    response.setHeader("Content-Security-Policy", `${site.policy}; frame-ancestors 'none'`);
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cache-Control", "no-store");
    answer(request, response).catch((error: Error) => {
      if (response.headersSent) response.destroy();
      else say(response, error instanceof InputError ? 422 : 500, error.message);
    });
  });
  const origin = `http://${LOOPBACK}:${await listen(server, ports)}`;
  return {
    url: scenario === undefined ? `${origin}/` : `${origin}/#open=${key}`,
    close: () => server.close().closeAllConnections(),
  };
}
