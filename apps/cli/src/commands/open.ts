import { Command, InvalidArgumentError } from "commander";
import { offerOf } from "../site/offer.js";
import { readSite } from "../site/site.js";
import { print, printJson, printNote, printWarnings } from "../terminal/print.js";

interface Flags {
  readonly port?: number;
  readonly json?: boolean;
}

/** A browser keeps work for each port apart, so the same one is used whenever it is free. */
const USUAL_PORT = 4750;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a number up to 65535, or 0 for any free port.");
}

async function open(path: string | undefined, { port, json }: Flags): Promise<void> {
  const { serve } = await import("../site/server.js");
  const missing = path === undefined ? [] : (await offerOf(path)).missing;
  const ports = port === undefined ? [USUAL_PORT, 0] : [port];
  const { url } = await serve(await readSite(), path, ports);
  printWarnings(missing.map((file) => `"${file}" was not found. The page will ask for it.`));
  if (port === undefined && new URL(url).port !== String(USUAL_PORT)) {
    printWarnings([`Port ${USUAL_PORT} is in use. Work that was kept there will not show here.`]);
  }
  if (json) printJson({ url });
  else print([url]);
  printNote("Open that address in a browser on this machine. Ctrl+C stops serving it.");
}

export const openCommand = (): Command =>
  new Command("open")
    .description("Serve the playground on this machine, with a scenario and its data")
    .argument("[scenario]", "a scenario file (YAML or JSON), or a project zip")
    .option("--port <number>", `0 for any free port (default: ${USUAL_PORT})`, parsePort)
    .option("--json", "print { url } as JSON")
    .action(open);
