import { useSignal } from "@preact/signals";
import { plan } from "../state/plan.js";
import { project } from "../state/project.js";
import {
  makeLink,
  saveMap,
  saveProject,
  saveReport,
  saveScenario,
  saveTables,
} from "./downloads.js";
import { EarlierWork } from "./EarlierWork.js";
import { showError } from "./notice.js";
import type { Format } from "./service.js";
import { unkept } from "./works.js";

const FORMATS: readonly (readonly [Format, string])[] = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["geojson", "GeoJSON"],
  ["parquet", "Parquet"],
  ["sqlite", "SQLite"],
];

interface ItemProps {
  readonly label: string;
  readonly hint: string;
  readonly disabled: boolean;
  readonly onClick: () => void;
}

const Item = ({ label, hint, ...button }: ItemProps) => (
  <button type="button" class="keep-item" {...button}>
    <strong>{label}</strong> <span class="quiet">{hint}</span>
  </button>
);

export function Choices({ onDone }: { onDone: () => void }) {
  const status = useSignal<string | null>(null);
  const link = useSignal<string | null>(null);
  const [now, shown] = [project.value, plan.value];
  const canShare = now?.example !== undefined;

  const making = (what: string, make: () => unknown) => async () => {
    status.value = `Making the ${what}…`;
    try {
      const said = await make();
      status.value = typeof said === "string" ? said : `The ${what} went to your downloads.`;
    } catch (error) {
      onDone();
      showError(`The ${what} could not be made`, error);
    }
  };
  const copyLink = async () => {
    link.value = await makeLink();
    try {
      await navigator.clipboard.writeText(link.value);
      return "The link is copied.";
    } catch {
      return "Copy the link from the box.";
    }
  };

  return (
    <>
      <Item
        label="Project"
        hint="The scenario and its data in one zip, to keep or send"
        disabled={!now}
        onClick={making("project", saveProject)}
      />
      <Item
        label="Scenario file"
        hint="The rules alone, without the data"
        disabled={!now}
        onClick={making("scenario file", saveScenario)}
      />
      <Item
        label="Copy a link"
        hint={
          canShare
            ? "Opens this scenario on the built-in data"
            : "Only for built-in data. To share your own, send the project."
        }
        disabled={!canShare}
        onClick={making("link", copyLink)}
      />
      {link.value !== null && (
        <input
          type="text"
          readOnly
          aria-label="Link to this scenario"
          value={link.value}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      <hr />
      {shown?.project !== now && (
        <p class="quiet">
          {shown
            ? "These are of the last good result."
            : "These need a result. Mend the scenario first."}
        </p>
      )}
      <Item
        label="Report"
        hint="The plan on one page, to send or print"
        disabled={!shown}
        onClick={making("report", saveReport)}
      />
      <div class="keep-formats" role="group" aria-label="Tables">
        <strong>Tables</strong>
        {FORMATS.map(([format, label]) => (
          <button
            key={format}
            type="button"
            disabled={!shown}
            onClick={making("tables", () => saveTables(format))}
          >
            {label}
          </button>
        ))}
      </div>
      <div class="keep-formats" role="group" aria-label="Map">
        <strong>Map as shown</strong>
        {(["png", "svg"] as const).map((format) => (
          <button
            key={format}
            type="button"
            disabled={!shown?.study.bounds}
            onClick={making("map", () => saveMap(format))}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      <EarlierWork onOpen={onDone} />
      <hr />
      <p class="quiet" role="status">
        {status.value ??
          (unkept.value === null
            ? "Your work is kept in this browser as you go."
            : `Your work is not being kept. ${unkept.value}`)}
      </p>
    </>
  );
}
