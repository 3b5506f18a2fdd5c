import { stringify } from "yaml";
import {
  entitiesTable,
  eventsTable,
  loadScenario,
  parseScenario,
  runScenario,
} from "../../src/index.js";

const DEFAULTS = {
  version: 1,
  entities: { file: "homes.csv", id: "id" },
  time: { start: 2026, end: 2028 },
};

/** Loads YAML text, or keys laid over a three-year scenario on homes.csv. Files are text or tables. */
export async function load(scenario, files, options = {}) {
  const text =
    typeof scenario === "string"
      ? scenario
      : stringify({ ...DEFAULTS, interventions: [], ...scenario });
  return loadScenario(parseScenario(text, { name: "plan.yaml" }), {
    read: (path) =>
      typeof files[path] === "string" ? new TextEncoder().encode(files[path]) : files[path],
    namesBeside: () => Object.keys(files),
    ...options,
  });
}

/** Runs a scenario. `log` has a line such as "2026 pump a" for each event. */
export async function run(scenario, files, options?) {
  const result = runScenario(await load(scenario, files), options);
  const events = eventsTable(result).toRows() as Record<string, string | number | null>[];
  return {
    ...result.summary,
    result,
    rows: events,
    log: events.map((event) => `${event.step} ${event.intervention} ${event.id}`),
    byEntity: entitiesTable(result).toRows(),
    notes: result.summary.warnings.join("\n"),
  };
}

/** GeoJSON for unit squares along the equator, one for each of `properties`. */
export const squares = (...properties) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: properties.map((each, x) => ({
      type: "Feature",
      properties: each,
      geometry: {
        type: "Polygon",
        coordinates: [
          [
            [x, 0],
            [x + 1, 0],
            [x + 1, 1],
            [x, 1],
            [x, 0],
          ],
        ],
      },
    })),
  });
