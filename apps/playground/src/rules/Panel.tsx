import { useEffect } from "preact/hooks";
import { draft, project } from "../state/project.js";
import { inputTab } from "../workbench/layout.js";
import { Text } from "./fields/inputs.js";
import { Columns } from "./forms/Columns.js";
import { Interventions } from "./forms/Interventions.js";
import { Limits } from "./forms/Limits.js";
import { Parameters } from "./forms/Parameters.js";
import { FirstChoice } from "./forms/Starters.js";
import { Time } from "./forms/Time.js";
import { fault, faultShown, showFault } from "./state.js";
import { useColumns } from "./vocabulary.js";
import "./rules.css";
import "./pickers/pickers.css";

const toFile = (
  <button type="button" class="link" onClick={() => (inputTab.value = "source")}>
    Open the file
  </button>
);

/** A mistake that no open field is showing. */
function Unplaced() {
  if (!fault.value || faultShown.value > 0) return null;
  return (
    <p class="unplaced" role="alert">
      {fault.value.message} {toFile}
    </p>
  );
}

/** The scenario file as forms. */
export function Panel() {
  useColumns();
  useEffect(showFault, []);
  if (!project.value) return <p class="panel">Drop your data on the page to begin.</p>;
  if (draft.value === null || Array.isArray(draft.value)) {
    return (
      <div class="panel">
        <p>The forms cannot read the scenario file until its mistake is mended. {toFile}</p>
        <p class="refusal" role="alert">
          {fault.value?.message}
        </p>
      </div>
    );
  }
  return (
    <div class="rules">
      <FirstChoice />
      <div class="panel">
        <Text label="Title of the plan" path={["name"]} placeholder="Untitled" />
      </div>
      <Time />
      <Interventions />
      <Limits />
      <Parameters />
      <Columns />
      <Unplaced />
    </div>
  );
}
