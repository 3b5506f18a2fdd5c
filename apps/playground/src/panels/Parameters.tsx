import { useSignal } from "@preact/signals";
import { ParameterControl } from "../controls/ParameterControl.js";
import { openings, resetParameters, setParameter, settings } from "../state/project.js";
import type { Plan } from "../state/project.js";

export function Parameters({ study }: Plan) {
  // In the controls' keys, so that a reset or a new scenario also clears what was half typed.
  const resets = useSignal(0);
  const changed = new Map(Object.entries(settings.value));

  function reset() {
    resets.value++;
    void resetParameters();
  }

  return (
    <div class="panel">
      <div class="heading">
        <h2>Parameters</h2>
        {changed.size > 0 && (
          <button type="button" class="link" onClick={reset}>
            Reset
          </button>
        )}
      </div>
      {study.parameters.length === 0 && (
        <p class="quiet">Add parameters to the scenario file, and they can be varied here.</p>
      )}
      {study.parameters.map((parameter) => (
        <ParameterControl
          key={`${openings.value} ${resets.value} ${parameter.name}`}
          parameter={parameter}
          value={changed.get(parameter.name) ?? parameter.value}
          onChange={(value) => void setParameter(parameter.name, value)}
        />
      ))}
    </div>
  );
}
