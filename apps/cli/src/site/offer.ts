import { basename } from "node:path";
import { parseScenario } from "@ism/scenario";
import { openIfPresent } from "../files/input.js";
import { dataPath, isZip, readScenario, readZippedProject } from "../files/scenario.js";

/** The files that the page is given to open. */
export interface Offer {
  readonly kind: "scenario" | "project";
  /** The scenario or the zip comes first. */
  readonly files: readonly { readonly name: string; readonly path: string }[];
  /** What the scenario names that is not there, as it is written. */
  readonly missing: readonly string[];
}

/** A project zip, or a scenario and the data files that it names. */
export async function offerOf(path: string): Promise<Offer> {
  const bytes = await readScenario(path);
  const files = [{ name: basename(path), path }];
  const missing: string[] = [];
  if (isZip(bytes)) {
    await readZippedProject(path);
    return { kind: "project", files, missing };
  }
  for (const data of parseScenario(bytes, { name: path }).files) {
    const place = dataPath(path, data);
    if (await openIfPresent(place)) files.push({ name: basename(place), path: place });
    else missing.push(data);
  }
  return { kind: "scenario", files, missing };
}
