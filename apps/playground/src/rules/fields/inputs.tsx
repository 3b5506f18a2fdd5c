import { parseNumber } from "../../controls/parse-number.js";
import { useSignal } from "@preact/signals";
import { exactNumber, labelFor } from "../../words.js";
import { textOf } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { read, write } from "../state.js";
import { Field, useFault } from "./Field.js";
import type { FieldProps } from "./Field.js";

export const NOT_A_NUMBER = "Type a number such as 1200.5.";

interface TextProps extends FieldProps {
  readonly value: string;
  readonly placeholder?: string;
  /** Takes the text, or returns why not. */
  readonly onCommit: (text: string) => string | void;
}

/** Text that is taken on Enter or on leaving. Escape goes back to what the file has. */
export function TextBox({ value, placeholder, onCommit, ...field }: TextProps) {
  const held = useSignal<{ text: string; over: string; refusal?: string } | null>(null);
  const typed = held.value?.over === value ? held.value : null;

  function commit() {
    if (!held.value || held.value.over !== value) return;
    const { text } = held.value;
    const refusal = text.trim() === value ? undefined : onCommit(text.trim());
    held.value = refusal ? { text, over: value, refusal } : null;
  }

  return (
    <Field {...field} refusal={typed?.refusal}>
      {(control) => (
        <input
          {...control}
          type="text"
          autocomplete="off"
          spellcheck={false}
          placeholder={placeholder}
          value={typed?.text ?? value}
          onInput={({ currentTarget }) => (held.value = { text: currentTarget.value, over: value })}
          onBlur={commit}
          onKeyDown={({ key }) => {
            if (key === "Enter") commit();
            if (key === "Escape") held.value = null;
          }}
        />
      )}
    </Field>
  );
}

type Bound = FieldProps & { readonly path: Path; readonly placeholder?: string };

/** Optional text in the file. */
export function Text(props: Bound) {
  const onCommit = (text: string) => write(props.path, text || undefined);
  return <TextBox {...props} value={textOf(read(props.path))} onCommit={onCommit} />;
}

/** A number in the file. With a placeholder, which says what none means, it may be left empty. */
export function Amount(props: Bound) {
  function onCommit(text: string) {
    if (text === "" && props.placeholder) return write(props.path, undefined);
    const number = parseNumber(text);
    return Number.isFinite(number) ? write(props.path, number) : NOT_A_NUMBER;
  }
  const value = read(props.path);
  const text = typeof value === "number" ? exactNumber(value) : textOf(value);
  return <TextBox {...props} value={text} onCommit={onCommit} />;
}

interface ChoiceProps extends FieldProps {
  readonly value: string;
  /** Each value with its title. */
  readonly options: readonly (readonly [string, string])[];
  readonly onChange: (value: string) => void;
}

export function Choice({ value, options, onChange, ...field }: ChoiceProps) {
  // A value that is wrong is still what the file says.
  const all = options.some(([each]) => each === value) ? options : [[value, value], ...options];
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          {all.map(([each, title]) => (
            <option key={each} value={each}>
              {title}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export const titled = (names: readonly string[]) => names.map((name) => [name, name] as const);

/** One of `names`, or none. */
export function Pick({ names, none, ...field }: Bound & { names: string[]; none: string }) {
  return (
    <Choice
      {...field}
      value={textOf(read(field.path))}
      options={[["", none], ...titled(names)]}
      onChange={(name) => write(field.path, name || undefined)}
    />
  );
}

/** Any of `names`, as a list in the file. */
export function Ticks({ label, path, names }: Bound & { names: string[] }) {
  const written = read(path);
  const ticked = Array.isArray(written) ? written.map(textOf) : [];
  const mistake = useFault(path);
  const all = [...new Set([...names, ...ticked])];
  function toggle(name: string) {
    const next = ticked.includes(name) ? ticked.filter((each) => each !== name) : [...ticked, name];
    write(path, next.length > 0 ? next : undefined);
  }
  if (all.length === 0) return null;
  return (
    <fieldset class="ticks">
      <legend>{label}</legend>
      {all.map((name) => (
        <label key={name}>
          <input type="checkbox" checked={ticked.includes(name)} onChange={() => toggle(name)} />
          {labelFor(name)}
        </label>
      ))}
      {mistake && <p class="refusal">{mistake}</p>}
    </fieldset>
  );
}

export function Remove({ what, onClick }: { what: string; onClick: () => void }) {
  return (
    <button
      type="button"
      class="remove"
      aria-label={`Remove ${what}`}
      title="Remove"
      onClick={onClick}
    >
      ×
    </button>
  );
}
