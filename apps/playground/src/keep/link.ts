// A scenario on built-in data, in a URL's fragment, which a browser never sends to a server.
import { InputError } from "@ism/core";
import { strFromU8, strToU8, zlibSync } from "fflate";

const VERSION = 1;
const MOST_CHARACTERS = 16_000;
const MOST_BYTES = 1_000_000;

export interface SharedScenario {
  readonly example: string;
  /** The scenario file's name, and its text. */
  readonly name: string;
  readonly text: string;
}

export function fragmentOf({ example, name, text }: SharedScenario): string {
  const json = strToU8(JSON.stringify({ example, name, text }));
  const base64 = btoa(strFromU8(zlibSync(json, { level: 9 }), true));
  const code = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (code.length > MOST_CHARACTERS || json.length > MOST_BYTES)
    throw new InputError("This scenario is too long for a link. Send the project instead.");
  return `#scenario=${VERSION}.${code}`;
}

/** Unlike fflate, a browser's own decompressor checks the checksum, so a changed link is noticed. */
async function unpack(code: string): Promise<string> {
  const packed = strToU8(atob(code.replaceAll("-", "+").replaceAll("_", "/")), true);
  const stream = new Blob([packed.slice()])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).text();
}

export async function scenarioIn(fragment: string): Promise<SharedScenario> {
  const [, version, code = ""] = /^#scenario=(\d+)\.?([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError(
      `This link is version ${version}, and this release of ISM reads version ${VERSION}. Open it in a later release.`,
    );
  }
  try {
    const isReadable = Number(version) === VERSION && code.length <= MOST_CHARACTERS;
    const json = isReadable ? await unpack(code) : "";
    const { example, name, text } = JSON.parse(json.length <= MOST_BYTES ? json : "");
    if ([example, name, text].every((part) => typeof part === "string"))
      return { example, name, text };
  } catch {
    // Every way of failing has the one remedy.
  }
  throw new InputError("It is cut short or damaged. Copy the whole of it, or ask for it again.");
}
