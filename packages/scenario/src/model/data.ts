import type { Parameters } from "../expression/parameters.js";
import type { ScenarioFile } from "../file/scenario-file.js";
import { loadAreas } from "./areas.js";
import { loadEntities } from "./entities.js";
import { keyNames, Loader } from "./loader.js";
import type { FileAccess } from "./loader.js";
import type { Model } from "./model.js";
import { loadPotSources } from "./pots.js";

/** The part of a model that comes from its data files. */
type Data = Pick<Model, "entities" | "areas" | "potSources" | "fixedParameters" | "warnings">;

const loaders = new WeakMap<Model["entities"], Loader>();

/** Everything in a file that loading reads. */
function dataSignature(file: ScenarioFile): string {
  const { entities, areas, limits = {}, time } = file.definition;
  const pots = file
    .entries(["limits"], limits)
    .filter(([, limit]) => limit.file !== undefined)
    .map(([name, limit]) => [name, { ...limit, amount: undefined }]);
  const hasYears = time.steps === undefined;
  return JSON.stringify([entities, areas, pots, keyNames(file), hasYears]);
}

/** Reads, joins and places the data, or takes from `reuse` whatever an edit has left as it was. */
export async function loadData(
  file: ScenarioFile,
  parameters: Parameters,
  access: FileAccess,
  reuse?: Model,
): Promise<Data> {
  const earlier = reuse && loaders.get(reuse.entities);
  if (earlier && dataSignature(file) === dataSignature(earlier.file)) {
    const { entities, areas, potSources, fixedParameters } = reuse;
    if ([...fixedParameters].every(([name, value]) => parameters.get(name) === value)) {
      return { entities, areas, potSources, fixedParameters, warnings: earlier.report(file) };
    }
  }
  const loader = new Loader(file, parameters, access, earlier);
  const { entities, areas } = await loadAreas(await loadEntities(loader), loader);
  const potSources = await loadPotSources(entities, loader);
  loaders.set(entities, loader);
  return {
    entities,
    areas,
    potSources,
    fixedParameters: loader.fixedParameters,
    warnings: loader.report(file),
  };
}
