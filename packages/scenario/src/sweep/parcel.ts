import { Table } from "@ism/core";
import { ScenarioFile } from "../file/scenario-file.js";
import type { Model } from "../model/model.js";

const restore = ({ columns, rowCount }: Table) => new Table(columns, rowCount);

/** What a worker needs of a model, in a form that survives `postMessage`. Shapes stay behind. */
export function packModel({ file, entities, areas, ...rest }: Model) {
  const { id, ...data } = entities;
  return {
    ...rest,
    file: { text: file.text, name: file.name },
    entities: data,
    ids: Array.from({ length: entities.count }, (_, row) => id(row)),
    areas: areas && { ids: areas.ids, names: areas.names, geometries: [] },
  };
}

export type Parcel = ReturnType<typeof packModel>;

export function unpackModel({ file, entities, ids, potSources, ...rest }: Parcel): Model {
  return {
    ...rest,
    file: new ScenarioFile(file.text, file.name),
    entities: { ...entities, table: restore(entities.table), id: (row) => ids[row] },
    potSources: new Map(
      Array.from(potSources, ([name, pots]) => [name, { ...pots, table: restore(pots.table) }]),
    ),
  };
}
