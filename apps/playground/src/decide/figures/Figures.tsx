interface Props {
  readonly caption: string;
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly label: string;
    readonly unit?: string;
    readonly cells: readonly string[];
  }[];
}

export function Figures({ caption, columns, rows }: Props) {
  return (
    <table class="decide-figures" aria-label={caption}>
      <thead>
        <tr>
          <td />
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, unit, cells }, row) => (
          <tr key={row}>
            <th scope="row">
              {label} {unit && <span class="quiet">{unit}</span>}
            </th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
