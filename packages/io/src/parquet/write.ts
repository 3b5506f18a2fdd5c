import { cellAt } from "@ism/core";
import type { Table } from "@ism/core";
import { parquetWriteBuffer } from "hyparquet-writer";

const types = { number: "DOUBLE", text: "STRING", boolean: "BOOLEAN", date: "TIMESTAMP" } as const;

export function parquetBytes({ columns, rowCount }: Table): Uint8Array<ArrayBuffer> {
  const columnData = Array.from(columns, ([name, column]) => ({
    name,
    type: types[column.type],
    data: Array.from({ length: rowCount }, (_, row) => cellAt(column, row)),
  }));
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 100_000 }));
}
