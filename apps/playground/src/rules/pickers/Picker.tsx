import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { draft } from "../../state/project.js";
import { spelt } from "../edits/formula.js";
import { namesIn } from "../edits/names.js";
import type { Path } from "../../state/nodes.js";
import { useFault } from "../fields/Field.js";
import { showsFormulas } from "../state.js";
import { columns } from "../vocabulary.js";

interface Props {
  readonly formula: ComponentChildren;
  /** Lists to pick from; nothing if they cannot say what the formula does. */
  readonly children: ComponentChildren;
}

/** A rule as lists where it can be, and else as its formula. */
export function Picker({ formula, children }: Props) {
  // Half a formula may well be simple, and the box must not turn into lists under the user's hands.
  const isTyping = useSignal(false);
  if (children && !showsFormulas.value && !isTyping.value) return <>{children}</>;
  return (
    <div
      class="picker-formula"
      onFocusIn={() => (isTyping.value = true)}
      onFocusOut={() => (isTyping.value = false)}
    >
      {formula}
    </div>
  );
}

export const FormulaSwitch = () => (
  <label class="formula-switch">
    <input
      type="checkbox"
      checked={showsFormulas.value}
      onChange={() => (showsFormulas.value = !showsFormulas.value)}
    />
    Show as formulas
  </label>
);

/** Under a group of lists: the file's mistake if it is at `path`, and else a hint. */
export function Note({ path, children }: { path: Path; children?: ComponentChildren }) {
  const mistake = useFault(path);
  return (
    <p class={`picker-note ${mistake ? "refusal" : "quiet"}`} aria-live="polite">
      {mistake ?? children}
    </p>
  );
}

/** The calculated columns, and the data's columns of these types: each as it is spelt, with its name. */
export function columnOptions(...types: string[]): (readonly [string, string])[] {
  const own = columns.value.entities.filter(
    ({ type }) => types.length === 0 || types.includes(type),
  );
  return [...namesIn(draft.value, "columns"), ...own.map(({ name }) => name)].map((name) => [
    spelt(name),
    name,
  ]);
}
