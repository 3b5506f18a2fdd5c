import type { Choice as Props } from "../../map/views/view.js";

export function Choice({ label, options, value, onChange }: Props) {
  return (
    <label class="decide-choice">
      <span>{label}</span>
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
