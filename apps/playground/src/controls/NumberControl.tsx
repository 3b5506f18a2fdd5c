import { useSignal } from "@preact/signals";
import { exactNumber } from "../words.js";
import { parseNumber } from "./parse-number.js";
import type { Range } from "./range.js";

interface Props {
  /** For screen readers: the visible label belongs to the whole parameter. */
  readonly name: string;
  readonly value: number;
  readonly range: Range;
  readonly onChange: (value: number) => void;
}

/** A slider, with a box for typing any value, even one beyond the slider's ends. */
export function NumberControl({ name, value, range, onChange }: Props) {
  // Held apart from the value, or a result arriving would wipe out what is being typed.
  const draft = useSignal<string | null>(null);
  const refused = useSignal(false);

  function accept(number: number) {
    draft.value = null;
    refused.value = false;
    onChange(number);
  }

  function commit(text: string) {
    const number = parseNumber(text);
    if (Number.isFinite(number)) accept(number);
    else refused.value = true;
  }

  return (
    <div class="number-control">
      <input
        type="range"
        aria-label={`${name}, slider`}
        {...range}
        value={value}
        onInput={({ currentTarget }) => accept(currentTarget.valueAsNumber)}
      />
      <input
        type="text"
        inputMode="decimal"
        aria-label={name}
        aria-invalid={refused.value}
        size={Math.max(6, exactNumber(range.max).length, exactNumber(value).length) - 2}
        value={draft.value ?? exactNumber(value)}
        onInput={({ currentTarget }) => (draft.value = currentTarget.value)}
        onChange={({ currentTarget }) => commit(currentTarget.value)}
      />
      {refused.value && (
        <p class="refusal" role="alert">
          Type a number such as 1200.5. Still using {exactNumber(value)}.
        </p>
      )}
    </div>
  );
}
