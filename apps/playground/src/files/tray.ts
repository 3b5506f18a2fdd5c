import { examples, InputError } from "@ism/core";
import type { Files } from "../engine/protocol.js";

/** The files that the user has given so far, over any number of drops. */
interface Tray {
  /** The name of the scenario file in the latest drop, if it had one. */
  readonly scenario: string | null;
  readonly files: Files;
}

const SNIFFED_BYTES = 65_536;

async function isScenario(file: File): Promise<boolean> {
  if (/\.ya?ml$/i.test(file.name)) return true;
  if (!/\.json$/i.test(file.name)) return false;
  // JSON may be data too. It is not parsed, so that a scenario with a slip still gets its message.
  // Without its zero bytes, UTF-16 reads well enough for this.
  const start = (await file.slice(0, SNIFFED_BYTES).text()).replaceAll("\0", "");
  const has = (key: string) => new RegExp(`"${key}"\\s*:`).test(start);
  const keys = ["version", "entities", "time", "interventions"].filter(has);
  return /^[^[{]*\{/.test(start) && !has("features") && keys.length >= 3;
}

/** A browser refuses to read a file again once it has changed on disk, so a copy is kept. */
async function copyOf(file: File): Promise<File> {
  try {
    // As a stream, which does not hold up the page as one large buffer would.
    return new File([await new Response(file.stream()).blob()], file.name);
  } catch (cause) {
    const problem = "This could not be read. If it is a folder, open it and drop the files inside.";
    throw new InputError(problem, { file: file.name }, { cause });
  }
}

/** The files that are held, with these too. A file replaces an earlier one of its name. */
export async function addToTray(held: Files, dropped: readonly File[]): Promise<Tray> {
  const names = dropped.map(({ name }) => name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw new InputError(`Two of these files are named "${twice}". Choose one of them.`);

  const files = new Map(held);
  const scenarios: string[] = [];
  for (const file of await Promise.all(dropped.map(copyOf))) {
    files.set(file.name, file);
    if (await isScenario(file)) scenarios.push(file.name);
  }
  if (scenarios.length > 1) {
    const list = examples(scenarios);
    throw new InputError(`There are several scenarios here: ${list}. Choose one, with its data.`);
  }
  return { scenario: scenarios[0] ?? null, files };
}
