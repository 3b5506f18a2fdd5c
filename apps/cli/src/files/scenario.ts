import { basename, dirname, resolve } from "node:path";
import { InputError } from "@ism/core";
import { examples, loadExample } from "@ism/examples";
import { readProject } from "@ism/io";
import { loadScenario, MAX_SCENARIO_BYTES, parseScenario } from "@ism/scenario";
import type { Model, ParameterChanges } from "@ism/scenario";
import { Option } from "commander";
import { splitAssignment } from "../terminal/options.js";
import { progress } from "../terminal/progress.js";
import { namesBeside, openIfPresent, openInput } from "./input.js";

export interface ScenarioFlags {
  /** The id of a built-in example, or true for the first. */
  readonly example?: string | boolean;
  readonly set?: ParameterChanges;
}

export interface OpenedScenario {
  readonly model: Model;
  /** The paths of every file that was read. */
  readonly inputs: string[];
}

export const EXAMPLE_IDS = examples.map(({ id }) => id);

export const exampleOption = (): Option =>
  new Option(
    "--example [name]",
    `use a built-in example in place of a file: ${EXAMPLE_IDS.join(" or ")}; by default the first`,
  );

export const setOption = (): Option =>
  new Option("--set <name=value>", "change a parameter; may be repeated").argParser(
    (text, earlier?: ParameterChanges) => {
      const [name, value] = splitAssignment(text, "budget=5000000");
      return { ...earlier, [name]: value };
    },
  );

/** Enough of a file to parse it, or to see that it is too long to be a scenario. */
export async function readScenario(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of await openInput(path)) {
    chunks.push(chunk);
    if ((length += chunk.length) > MAX_SCENARIO_BYTES) break;
  }
  return Buffer.concat(chunks);
}

async function openExample(
  id: string | undefined,
  set: ParameterChanges | undefined,
): Promise<OpenedScenario> {
  const { scenario, files } = await loadExample(id);
  const file = parseScenario(files.get(scenario)!, { name: scenario });
  const model = await loadScenario(file, {
    read: (path) => files.get(path),
    set,
    onProgress: progress.update,
  });
  return { model, inputs: [] };
}

export async function readZippedProject(path: string) {
  const project = await readProject(await openInput(path), { name: path });
  if (project) return project;
  throw new InputError(
    `"${path}" is not a scenario or a saved project. If it is data, start with "ism init".`,
  );
}

async function openProject(
  path: string,
  set: ParameterChanges | undefined,
): Promise<OpenedScenario> {
  const project = await readZippedProject(path);
  const model = await loadScenario(parseScenario(project.text, { name: project.name }), {
    read: project.read,
    namesBeside: () => project.paths.map((each) => basename(each)),
    set,
    onProgress: progress.update,
  });
  return { model, inputs: [path] };
}

export const isZip = (bytes: Uint8Array): boolean =>
  Buffer.from("PK\x03\x04").equals(bytes.subarray(0, 4));

/** Where a data file that `scenario` names lies. One written on Windows must run anywhere. */
export const dataPath = (scenario: string, data: string): string =>
  resolve(dirname(scenario), data.replaceAll("\\", "/"));

/** Loads the scenario or project zip at `path` with its data, or the built-in example. */
export async function openScenario(
  path: string | undefined,
  { example, set }: ScenarioFlags,
): Promise<OpenedScenario> {
  if (Boolean(example) === (path !== undefined)) {
    throw new InputError("Name one scenario file, or use --example for a built-in one.");
  }
  if (path === undefined)
    return openExample(typeof example === "string" ? example : undefined, set);
  const bytes = await readScenario(path);
  if (isZip(bytes)) return openProject(path, set);
  const file = parseScenario(bytes, { name: path });
  const locate = (data: string) => dataPath(path, data);
  const model = await loadScenario(file, {
    read: (data) => openIfPresent(locate(data)),
    namesBeside: (data) => namesBeside(locate(data)),
    set,
  });
  return { model, inputs: [path, ...file.files.map(locate)] };
}
