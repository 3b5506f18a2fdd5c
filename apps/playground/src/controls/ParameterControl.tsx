import type { Parameter, ParameterValue } from "../engine/protocol.js";
import { NumberControl } from "./NumberControl.js";
import { rangeFor } from "./range.js";

interface Props {
  readonly parameter: Parameter;
  readonly value: ParameterValue;
  readonly onChange: (value: ParameterValue) => void;
}

function Inputs({ parameter, value, onChange }: Props) {
  const { label } = parameter;
  if (typeof value === "string") {
    return (
      <input
        type="text"
        aria-label={label}
        key={value}
        defaultValue={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
    );
  }
  if (typeof value === "number") {
    const range = rangeFor(parameter, [parameter.value as number]);
    return <NumberControl name={label} {...{ value, range, onChange }} />;
  }
  const range = rangeFor(parameter, Object.values(parameter.value as typeof value));
  return (
    <>
      {Object.entries(value).map(([year, amount]) => (
        <div class="year-row" key={year}>
          <span class="quiet">{year}</span>
          <NumberControl
            name={`${label} in ${year}`}
            value={amount}
            range={range}
            onChange={(changed) => onChange({ ...value, [year]: changed })}
          />
        </div>
      ))}
    </>
  );
}

/** A number, a text, or a number for each year of a path. */
export function ParameterControl(props: Props) {
  const { label, unit } = props.parameter;
  return (
    <fieldset class="parameter">
      <legend>
        {label} {unit && <span class="quiet">{unit}</span>}
      </legend>
      <Inputs {...props} />
    </fieldset>
  );
}
