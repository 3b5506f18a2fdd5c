import { counted } from "@ism/core";
import type { ColumnType } from "@ism/core";
import type { EngineClient } from "../engine/client.js";
import { baseName } from "../files/match.js";
import { reportFault } from "../files/open.js";
import { NoteList } from "../panels/NoteList.js";
import { draft, project, setProject } from "../state/project.js";
import { labelFor } from "../words.js";
import { correct, startDraft, stopUsing, takeAsAreas, takeAsJoin } from "./arrange.js";
import { Fields } from "./Fields.js";
import { FirstRows } from "./FirstRows.js";
import type { Preview } from "./preview.js";
import type { Source } from "./sources.js";
import { useAnswer } from "./use-answer.js";

const ROLES = { entities: "Places", join: "More columns", areas: "Areas", unused: "Not used yet" };

const roleOf = ({ role, path }: Source) =>
  role === "limit" ? `${labelFor(String(path[1]))} limit` : ROLES[role];

/** A file that the scenario names, and that has not been given. */
export function MissingFile({ source }: { source: Source }) {
  const name = baseName(source.settings.file);
  return (
    <section class="panel data-file data-missing" aria-label={name}>
      <div>
        <h2>{name}</h2>
        <p class="quiet">
          <span class="data-role">{roleOf(source)}</span> Not here yet. Drop it on the page.
        </p>
      </div>
    </section>
  );
}

const action = (label: string, act: () => unknown) => (
  <button type="button" onClick={() => void Promise.resolve().then(act).catch(reportFault)}>
    {label}
  </button>
);

function Uses({ file, preview }: { file: string; preview: Preview | undefined }) {
  const { files } = project.value!;
  const others = new Map([...files].filter(([name]) => name !== file));
  const first = preview?.columns.at(0)?.name;
  return (
    <div class="data-actions">
      {preview?.hasPolygons && action("Use as the areas", () => takeAsAreas(file))}
      {first !== undefined && action("Add its columns", () => takeAsJoin(file, first))}
      {action("Start a plan from it", () => startDraft(files, { main: { file } }))}
      {action("Remove", () => setProject({ ...project.value!, files: others }))}
    </div>
  );
}

interface Props {
  readonly client: EngineClient;
  readonly source: Source;
  readonly keys: readonly string[];
  readonly entityColumns: readonly string[];
}

/** One file: what it is used for, how it was read, and the means to change both. */
export function FileCard({ client, source, keys, entityColumns }: Props) {
  const { role, settings } = source;
  const { value: preview, error } = useAnswer(
    () => client.ask((reader) => reader.preview(settings, keys)),
    [client, JSON.stringify([settings, keys])],
  );
  const name = baseName(settings.file);
  const isUsed = role !== "unused";
  // The card's heading has the name already.
  const fault = (error ?? preview?.fault)?.replace(`${name}: `, "");
  const setTypes = (types?: Record<string, ColumnType>) => void correct(source, { types });
  return (
    <section class="panel data-file" aria-label={name}>
      <div>
        <h2>{name}</h2>
        <p class="quiet">
          <span class={isUsed ? "data-role" : "data-role quiet"}>
            {draft.value && roleOf(source)}
          </span>{" "}
          {preview &&
            `${counted(preview.rows, "row")}, ${counted(preview.columns.length, "column")}`}
          {!preview && !error && "Reading…"}
        </p>
      </div>
      {fault && <p class="refusal">{fault}</p>}
      {preview && (
        <FirstRows
          name={name}
          preview={preview}
          onType={
            isUsed ? (column, type) => setTypes({ ...settings.types, [column]: type }) : undefined
          }
        />
      )}
      {isUsed && (preview ?? error) && <Fields {...{ source, preview, entityColumns }} />}
      {!isUsed && draft.value && <Uses file={settings.file} preview={preview} />}
      <div class="data-actions">
        {settings.types && action("Guess the types again", () => setTypes())}
        {(role === "join" || role === "areas") && action("Stop using it", () => stopUsing(source))}
      </div>
      {preview && <NoteList title="What was guessed or skipped" notes={preview.notes} />}
    </section>
  );
}
