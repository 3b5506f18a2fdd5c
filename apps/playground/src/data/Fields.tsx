import { reportFault } from "../files/open.js";
import { correct } from "./arrange.js";
import type { Preview } from "./preview.js";
import type { Settings, Source } from "./sources.js";

interface FieldProps {
  readonly label: string;
  readonly value: string | number | undefined;
  /** What having no value means. Without it, a value must be chosen. */
  readonly blank?: string;
  readonly onChange: (value: string | undefined) => void;
}

function Choice({
  label,
  value,
  blank,
  options,
  onChange,
}: FieldProps & { options: readonly string[] }) {
  const chosen = String(value ?? "");
  return (
    <label>
      {label}
      <select
        aria-label={label}
        value={chosen}
        onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
      >
        {(blank !== undefined || chosen === "") && (
          <option value="">{blank ?? "Choose one"}</option>
        )}
        {[...new Set([...options, chosen])].filter(Boolean).map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}

function Entry({
  label,
  value,
  blank,
  onChange,
  ...rest
}: FieldProps & { pattern?: string; title?: string }) {
  return (
    <label>
      {label}
      <input
        key={value}
        type="text"
        defaultValue={String(value ?? "")}
        placeholder={blank}
        {...rest}
        onChange={({ currentTarget }) => {
          if (currentTarget.reportValidity()) onChange(currentTarget.value.trim() || undefined);
        }}
      />
    </label>
  );
}

interface Props {
  readonly source: Source;
  /** Missing if the file could not be read, which these fields may mend. */
  readonly preview: Preview | undefined;
  readonly entityColumns: readonly string[];
}

/** The guesses about one file, each open to correction. */
export function Fields({ source, preview, entityColumns }: Props) {
  const { role, settings } = source;
  const change = (changes: Partial<Settings>) => void correct(source, changes).catch(reportFault);
  const field = (key: "sheet" | "id" | "name" | "on" | "crs" | "encoding" | "separator") => ({
    value: settings[key],
    onChange: (value: string | undefined) => change({ [key]: value }),
  });
  const columns = preview?.columns.map(({ name }) => name) ?? [];
  const sheets = preview?.sheets ?? [];
  const [x = settings.x, y = settings.y] = preview?.coordinates ?? [];
  const axis = (key: "x" | "y", guessed: string | undefined) => ({
    value: settings[key],
    options: columns,
    blank: preview?.hasShapes
      ? "From the shapes"
      : guessed && !settings[key]
        ? `Automatic: ${guessed}`
        : "Automatic",
    onChange: (value: string | undefined) =>
      change(value === undefined ? { x: value, y: value } : { x, y, [key]: value }),
  });
  return (
    <div class="data-fields">
      {(sheets.length > 1 || settings.sheet !== undefined) && (
        <Choice
          label="Sheet"
          options={sheets}
          blank={`Automatic${settings.sheet === undefined ? `: ${preview?.sheet}` : ""}`}
          {...field("sheet")}
        />
      )}
      {(!preview?.hasShapes || settings.headerRow !== undefined) && (
        <Entry
          label="Row of column names"
          blank="Automatic"
          pattern="\s*\d+\s*"
          title="A row number from 1, or 0 if the columns have no names"
          value={settings.headerRow}
          onChange={(row) => change({ headerRow: row === undefined ? row : Number(row) })}
        />
      )}
      <Choice
        label="Id column"
        options={columns}
        blank={role === "join" ? undefined : "Number the rows"}
        {...field("id")}
      />
      {role === "join" && (
        <Choice
          label="Matches the places' column"
          options={entityColumns}
          blank="Their id"
          {...field("on")}
        />
      )}
      {role === "areas" ? (
        <>
          <Choice label="Name column" options={columns} blank="Use the id" {...field("name")} />
          <Choice
            label="Match places by"
            options={entityColumns}
            blank="Where they lie"
            {...field("on")}
          />
        </>
      ) : (
        <>
          <Choice label="Longitude or easting" {...axis("x", x)} />
          <Choice label="Latitude or northing" {...axis("y", y)} />
        </>
      )}
      <Entry
        label="Coordinate system"
        blank="Automatic"
        title="Such as EPSG:27700, the British National Grid"
        {...field("crs")}
      />
      {/\.(csv|tsv|txt)(\.gz)?$/i.test(settings.file) && (
        <>
          <Choice
            label="Between cells"
            options={[",", ";", "|"]}
            blank="Automatic"
            {...field("separator")}
          />
          <Entry
            label="Text encoding"
            blank="Automatic"
            title="Such as windows-1250"
            {...field("encoding")}
          />
        </>
      )}
    </div>
  );
}
