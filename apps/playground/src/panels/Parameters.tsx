import { useSignal } from "@preact/signals";
import { ParameterControl } from "../controls/ParameterControl.js";
import type { Parameter, ParameterValue } from "../engine/protocol.js";
import { openings } from "../state/plan.js";
import type { Plan } from "../state/plan.js";
import { draft, setParameters } from "../state/project.js";

/** A parameter as the file has it now, unless an edit has made it into something else. */
function valueOf({ name, value }: Parameter): ParameterValue {
  const written = draft.value?.parameters?.[name];
  return written !== null && typeof written === typeof value ? written! : value;
}

export function Parameters({ study }: Plan) {
  // In the controls' keys, so that a reset or a new scenario also clears what was half typed.
  const resets = useSignal(0);
  const changed = study.parameters.filter(
    (each) => JSON.stringify(valueOf(each)) !== JSON.stringify(each.value),
  );

  function reset() {
    resets.value++;
    setParameters(Object.fromEntries(changed.map(({ name, value }) => [name, value])));
  }

  return (
    <div class="panel">
      <div class="heading">
        <h2>Figures to vary</h2>
        {changed.length > 0 && (
          <button type="button" class="link" onClick={reset}>
            Reset
          </button>
        )}
      </div>
      {study.parameters.length === 0 && (
        <p class="quiet">Add a parameter under Rules, and it gets a slider here.</p>
      )}
      {study.parameters.map((parameter) => (
        <ParameterControl
          key={`${openings.value} ${resets.value} ${parameter.name}`}
          parameter={parameter}
          value={valueOf(parameter)}
          onChange={(value) =>
            setParameters({ [parameter.name]: value }, `parameter ${parameter.name}`)
          }
        />
      ))}
    </div>
  );
}
