import { InputError, unknownName } from "@ism/core";

export interface Example {
  readonly id: string;
  readonly title: string;
  /** A line on what is real in it, and what is not. */
  readonly description: string;
  /** The name of its scenario file. */
  readonly scenario: string;
  /** The names of all its files, the scenario among them. */
  readonly files: readonly string[];
}

export interface ExampleFiles {
  /** The name of the scenario file. */
  readonly scenario: string;
  /** Every file by name, the scenario among them. Text is UTF-8. */
  readonly files: Map<string, Uint8Array>;
}

/** The built-in examples. The first is the default. */
export const examples: readonly Example[] = [
  {
    id: "european-towns",
    title: "Charging hubs and solar for Europe's towns",
    description: "Real towns and populations, with assumed budgets and grid limits.",
    scenario: "european-towns.yaml",
    files: ["european-towns.yaml", "towns.csv", "regions.csv", "countries.geojson"],
  },
  {
    id: "london-homes",
    title: "Heat pumps for generated homes in London",
    description: "Generated homes and substations in the real boroughs, with assumed costs.",
    scenario: "london-homes.yaml",
    files: [
      "london-homes.yaml",
      "generated-homes.csv",
      "generated-substations.csv",
      "boroughs.geojson",
    ],
  },
];

// Each path is written out so that a bundler can give each example a chunk of its own.
const modules: Record<string, () => Promise<{ default: Readonly<Record<string, string>> }>> = {
  "european-towns": () => import("../generated/european-towns.js"),
  "london-homes": () => import("../generated/london-homes.js"),
};

/** An example's files, in Node or the browser. Its data is not loaded until this is called. */
export async function loadExample(id = examples[0].id): Promise<ExampleFiles> {
  const example = examples.find((candidate) => candidate.id === id);
  if (!example) throw new InputError(unknownName("example", id, Object.keys(modules)));
  const { default: texts } = await modules[id]();
  const encoder = new TextEncoder();
  return {
    scenario: example.scenario,
    files: new Map(example.files.map((name) => [name, encoder.encode(texts[name])])),
  };
}
