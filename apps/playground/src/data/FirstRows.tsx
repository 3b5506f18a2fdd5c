import type { ColumnType } from "@ism/core";
import { exactNumber } from "../words.js";
import type { Preview } from "./preview.js";

const MOST_COLUMNS = 200;
const TYPES: Record<ColumnType, string> = {
  number: "Number",
  text: "Text",
  boolean: "Yes or no",
  date: "Date",
};

interface Props {
  readonly name: string;
  readonly preview: Preview;
  /** Without it, the types cannot be changed. */
  readonly onType?: (column: string, type: ColumnType) => void;
}

/** The top of a table as it was read, under each column's type and count of gaps. */
export function FirstRows({ name, preview: { columns, head }, onType }: Props) {
  const shown = columns.slice(0, MOST_COLUMNS);
  return (
    <div class="data-rows" role="region" aria-label={`First rows of ${name}`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {shown.map(({ name: column, type, missing }) => (
              <th key={column} scope="col" class={type}>
                <div title={column}>{column}</div>
                <select
                  aria-label={`Type of ${column}`}
                  value={type}
                  disabled={!onType}
                  onChange={({ currentTarget }) =>
                    onType?.(column, currentTarget.value as ColumnType)
                  }
                >
                  {Object.entries(TYPES).map(([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
                </select>
                {missing > 0 && <div class="quiet">{exactNumber(missing)} missing</div>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {head.map((cells, row) => (
            <tr key={row}>
              {shown.map(({ name: column, type }, index) => (
                <td key={column} class={type}>
                  <div>{cells[index] ?? <span class="quiet">–</span>}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {columns.length > shown.length && <p class="quiet">The first {MOST_COLUMNS} columns.</p>}
    </div>
  );
}
