import type { EngineClient } from "../engine/client.js";
import type { Files } from "../engine/protocol.js";
import { fileFor } from "../files/match.js";
import { OpenButton } from "../files/OpenButton.js";
import { projectEngine } from "../state/plan.js";
import { draft, project } from "../state/project.js";
import { isDraft } from "./arrange.js";
import { FileCard, MissingFile } from "./FileCard.js";
import { sourcesOf } from "./sources.js";
import type { Source } from "./sources.js";
import { useAnswer } from "./use-answer.js";
import "./data.css";

interface MatchProps {
  readonly client: EngineClient;
  readonly sources: readonly Source[];
  readonly keys: string[];
}

function MatchRates({ client, sources, keys }: MatchProps) {
  const parameters = draft.value?.parameters;
  const { value, error } = useAnswer(
    () => client.ask((reader) => reader.matches(sources, parameters, keys)),
    [client, JSON.stringify([sources, parameters])],
  );
  return (
    <section class="panel data-matches" aria-label="How the files fit" aria-live="polite">
      <h2>How the files fit</h2>
      {error ? <p class="refusal">{error}</p> : !value && <p class="quiet">Matching…</p>}
      {value?.rates.map(({ text, share }) => (
        <p
          key={text}
          class={`bar ${share < 1 ? "limit" : ""}`}
          style={{ "--share": `${100 * share}%` }}
        >
          {text}
        </p>
      ))}
      {value && value.notes.length > 0 && (
        <ul class="notes quiet">
          {value.notes.map((note) => (
            <li key={note} title={note}>
              <span>{note}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Sources({ files, client }: { files: Files; client: EngineClient }) {
  const sources = sourcesOf(draft.value);
  const used = new Set(sources.map(({ settings }) => fileFor(settings.file, files)));
  const unused = [...files]
    .filter(([, blob]) => !used.has(blob))
    .map(([file]): Source => ({ role: "unused", path: [file], settings: { file } }));
  const missing = sources.filter(({ settings }) => !fileFor(settings.file, files));
  const present = sources.filter((source) => !missing.includes(source));
  // A file that was added to a working plan waits for a decision. Otherwise the spare ones matter least.
  const cards = isDraft() || missing.length > 0 ? [...present, ...unused] : [...unused, ...present];
  const named = sources.flatMap(({ settings: { id, name, on } }) => [id, name, on]);
  const keys = [...new Set(named.filter((key) => key !== undefined).map(String))];

  const tables = sources.filter(({ role }) => role === "entities" || role === "join");
  const { value: previews = [] } = useAnswer(
    () => Promise.all(tables.map(({ settings }) => client.ask((r) => r.preview(settings, keys)))),
    [client, JSON.stringify(tables)],
  );
  /** A join can match on what the files before it have given, and the areas on any of them. */
  const columnsBefore = (index: number) =>
    previews.slice(0, index).flatMap(({ columns }) => columns.map(({ name }) => name));

  return (
    <>
      {missing.map((source) => (
        <MissingFile key={JSON.stringify(source.path)} source={source} />
      ))}
      {missing.length === 0 && tables[0]?.role === "entities" && (
        <MatchRates {...{ client, sources, keys }} />
      )}
      {cards.map((source) => (
        <FileCard
          key={JSON.stringify([source.path, source.settings.file])}
          {...{ client, source, keys }}
          entityColumns={columnsBefore(sources.indexOf(source))}
        />
      ))}
    </>
  );
}

export function Panel() {
  const { files, example } = project.value ?? {};
  const client = projectEngine.value;
  return (
    <>
      <div class="panel data-intro">
        <p>
          {example !== undefined || !files
            ? "Drop your own spreadsheet and boundaries anywhere on the page to start a plan."
            : isDraft()
              ? "This is a first draft. Check how your files were read, then put your own costs and budget in Rules."
              : "Drop more files anywhere on the page. One with the same name replaces the old."}{" "}
          <span class="quiet">Files are read on this device: nothing leaves your browser.</span>
        </p>
        <OpenButton>Choose files</OpenButton>
      </div>
      {files && draft.value === null && (
        <p class="panel refusal">
          The scenario file cannot be read, so your files are shown without its settings. Undo the
          last change, or mend it under File.
        </p>
      )}
      {files && client && <Sources {...{ files, client }} />}
    </>
  );
}
