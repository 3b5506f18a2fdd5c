import { numberLabel } from "@ism/glyphmap";
import type { ComponentChildren } from "preact";

export interface Control<Value> {
  readonly initial: Value;
  readonly input: (value: Value, onChange: (value: Value) => void) => ComponentChildren;
}

interface SliderOptions {
  readonly min?: number;
  readonly max: number;
  readonly step?: number;
  readonly unit?: string;
}

export const slider = (
  label: string,
  initial: number,
  { min = 0, max, step = 1, unit }: SliderOptions,
): Control<number> => ({
  initial,
  input(value, onChange) {
    const text = numberLabel(value, { unit, compact: value >= 1e6 || !Number.isInteger(value) });
    return (
      <label>
        {label} <b aria-hidden="true">{text}</b>
        <input
          type="range"
          {...{ min, max, step, value }}
          aria-valuetext={text}
          onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
        />
      </label>
    );
  },
});

/** It starts on the first option. */
export const choice = <const Option extends string>(
  label: string,
  options: readonly Option[],
): Control<Option> => ({
  initial: options[0],
  input: (value, onChange) => (
    <label>
      {label}
      <select
        value={value}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex])}
      >
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  ),
});

export const textBox = (label: string, initial: string): Control<string> => ({
  initial,
  input: (value, onChange) => (
    <label>
      {label}
      <textarea
        rows={initial.split("\n").length + 1}
        wrap="off"
        spellcheck={false}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  ),
});
