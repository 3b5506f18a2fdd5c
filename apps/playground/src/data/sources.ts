// The places in a scenario that name a data file. The scenario is unchecked, so any may be malformed.
import type { ScenarioDefinition } from "@ism/scenario";
import type { Document } from "yaml";
import { baseName } from "../files/match.js";

export type Settings = Omit<NonNullable<ScenarioDefinition["areas"]>, "file"> & { file: string };

export interface Source {
  readonly role: "entities" | "join" | "areas" | "limit" | "unused";
  /** Its keys in the scenario file; for an unused file, only a name to tell it by. */
  readonly path: readonly (string | number)[];
  readonly settings: Settings;
}

export function sourcesOf(scenario: Partial<ScenarioDefinition> | null): Source[] {
  const { entities, areas, limits } = scenario ?? {};
  const joins = Array.isArray(entities?.join) ? entities.join : [];
  const all = [
    { role: "entities", path: ["entities"], settings: entities },
    ...joins.map((settings, i) => ({ role: "join", path: ["entities", "join", i], settings })),
    { role: "areas", path: ["areas"], settings: areas },
    ...Object.entries(limits ?? {}).map(([name, settings]) => ({
      role: "limit",
      path: ["limits", name],
      settings,
    })),
  ];
  return all.filter(({ settings }) => typeof settings?.file === "string") as Source[];
}

export function addJoin(document: Document, join: Settings): void {
  const path = ["entities", "join"];
  if (document.getIn(path)) document.addIn(path, document.createNode(join));
  else document.setIn(path, document.createNode([join]));
}

/** The settings that decide what table a file gives. */
export function readOptions(settings: Settings) {
  const { sheet, query, headerRow, types, encoding, separator, decimal, dateOrder } = settings;
  return {
    name: baseName(settings.file),
    // YAML reads a sheet called 2024 as a number.
    sheet: sheet?.toString(),
    // Beside "x" and "y", it is their system, and the file's shapes keep their own.
    crs: settings.x === undefined ? settings.crs?.toString() : undefined,
    query,
    headerRow,
    types,
    encoding,
    separator,
    decimal,
    dateOrder,
  };
}
