import { download } from "../../controls/download.js";
import { quantity } from "../../words.js";

type Figure = string | [value: number, unit?: string];

/** A few headline figures, by label. */
export const Figures = ({ of }: { of: Record<string, Figure> }) => (
  <dl class="figures">
    {Object.entries(of).map(([label, figure]) => (
      <div key={label}>
        <dt class="quiet">{label}</dt>
        <dd>{typeof figure === "string" ? figure : quantity(...figure)}</dd>
      </div>
    ))}
  </dl>
);

interface ColumnsProps {
  readonly title: string;
  readonly of: readonly (readonly [label: string | number, value: number, limit?: number])[];
  /** The least that the scale reaches, which holds it still while a slider moves. */
  readonly top?: number;
}

/** A column for each value. One with a limit stands in a frame of that height. */
export function Columns({ title, of, top = 0 }: ColumnsProps) {
  const most = Math.max(top, ...of.map(([, value, limit = 0]) => Math.max(value, limit))) || 1;
  const height = (value: number) => ({ height: `${(100 * value) / most}%` });
  return (
    <figure class="columns">
      <figcaption>{title}</figcaption>
      <dl>
        {of.map(([label, value, limit]) => (
          <div key={label}>
            <dt class="quiet">{label}</dt>
            <dd>
              {limit !== undefined && <span class="frame" style={height(limit)} />}
              <span class="fill" style={height(value)} />
              <span class="value" style={{ bottom: height(Math.max(value, limit ?? 0)).height }}>
                {quantity(value)}
              </span>
            </dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}

const textOf = (cell: unknown) =>
  cell instanceof Date ? cell.toISOString().slice(0, 10) : String((cell as string | null) ?? "–");

/** Records as a table, headed by the keys of the first. */
export const Rows = ({ title, of }: { title: string; of: readonly object[] }) => (
  <div class="rows" tabIndex={0} role="region" aria-label={title}>
    <table>
      <caption>{title}</caption>
      <thead>
        <tr>
          {Object.entries(of[0] ?? {}).map(([name, cell]) => (
            <th key={name} class={typeof cell}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {of.map((row, at) => (
          <tr key={at}>
            {Object.values(row).map((cell, column) => (
              <td key={column} class={typeof Object.values(of[0])[column]}>
                {textOf(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  </div>
);

export const Notes = ({ of }: { of: readonly string[] }) => (
  <ul class="notes quiet">
    {of.map((note) => (
      <li key={note}>{note}</li>
    ))}
  </ul>
);

/** An SVG document as a picture, in which nothing can run. */
export const Picture = ({ svg, alt }: { svg: string; alt: string }) => (
  <img class="picture" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt={alt} />
);

/** A button that saves some text, which is made only when it is pressed. */
export const Save = ({ name, text }: { name: string; text: () => string }) => (
  <button type="button" onClick={() => download(name, text())}>
    Save {name}
  </button>
);
