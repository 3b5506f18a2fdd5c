import { useSignal } from "@preact/signals";
import { ParameterControl } from "../controls/ParameterControl.js";
import type { Parameter, ParameterValue } from "../engine/protocol.js";
import { openings } from "../state/plan.js";
import type { Plan } from "../state/plan.js";
import { setParameters, writtenValue } from "../state/project.js";

/** For each parameter, where its controls took it from, and every value that they have given it. */
const trials = new Map<string, { from: ParameterValue; tried: Set<string> }>();
openings.subscribe(() => trials.clear());

const trialOf = (name: string, value: ParameterValue) =>
  trials.get(name)?.tried.has(JSON.stringify(value)) ? trials.get(name) : undefined;

/** A value that was written in the forms or the file is a new start, for Reset and for the slider's range. */
function started(parameter: Parameter): Parameter {
  const now = writtenValue(parameter);
  return { ...parameter, value: trialOf(parameter.name, now)?.from ?? now };
}

function vary(parameter: Parameter, to: ParameterValue): void {
  const { name } = parameter;
  const from = writtenValue(parameter);
  const trial = trialOf(name, from) ?? { from, tried: new Set() };
  trials.set(name, trial);
  trial.tried.add(JSON.stringify(to));
  setParameters({ [name]: to }, `parameter ${name}`);
}

export function Parameters({ study }: Plan) {
  // In the controls' keys, so that a reset or a new scenario also clears what was half typed.
  const resets = useSignal(0);
  const parameters = study.parameters.map(started);
  const changed = parameters.filter(
    (each) => JSON.stringify(writtenValue(each)) !== JSON.stringify(each.value),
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
      {parameters.map((parameter) => (
        <ParameterControl
          key={`${openings.value} ${resets.value} ${parameter.name}`}
          parameter={parameter}
          value={writtenValue(parameter)}
          onChange={(value) => vary(parameter, value)}
        />
      ))}
    </div>
  );
}
