import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { formulaValue, partialName } from "../edits/formula.js";
import { textOf } from "../../state/nodes.js";
import type { Path } from "../../state/nodes.js";
import { read, write } from "../state.js";
import { matching, wordsFor } from "../vocabulary.js";
import type { Word } from "../vocabulary.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./Field.js";

/** A pause in typing this long runs what has been typed. */
const PAUSE_MS = 700;

interface Props extends FieldProps {
  readonly path: Path;
  /** What none means. Without it, the formula is required. */
  readonly placeholder?: string;
  /** The limit whose pots it reads, if it does not read entities. */
  readonly limit?: string;
  /** Writes it, where more than `path` must change. */
  readonly onWrite?: typeof write;
}

/** An expression, with completion of the names in it. */
export function Formula({ placeholder, limit, onWrite = write, ...field }: Props) {
  const value = textOf(read(field.path));
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const typed = useSignal<string | null>(null);
  const offer = useSignal<{ part: string; words: Word[]; active: number } | null>(null);
  useEffect(() => () => clearTimeout(timer.current), []);
  useEffect(() => {
    if (typed.peek()?.trim() !== value) typed.value = null;
  }, [value, typed]);
  useEffect(() => {
    input.current?.parentElement
      ?.querySelector("[aria-selected=true]")
      ?.scrollIntoView({ block: "nearest" });
  });

  function commit() {
    clearTimeout(timer.current);
    const text = typed.value?.trim();
    if (text === undefined || text === textOf(read(field.path))) return;
    if (text) onWrite(field.path, formulaValue(text), { merge: true });
    else if (placeholder) write(field.path, undefined, { merge: true });
  }

  function finish() {
    commit();
    typed.value = offer.value = null;
  }

  function suggest(isAsked: boolean) {
    const { value: text, selectionStart } = input.current!;
    const part = partialName(text.slice(0, selectionStart!));
    const words = part === null || !(part || isAsked) ? [] : matching(wordsFor(limit), part);
    const isWhole = !isAsked && words.some(({ insert }) => insert === part);
    const active = isAsked ? 0 : -1;
    offer.value = words.length > 0 && !isWhole ? { part: part!, words, active } : null;
  }

  function changed() {
    typed.value = input.current!.value;
    clearTimeout(timer.current);
    // Half a name is not yet a mistake.
    if (!offer.value) timer.current = setTimeout(commit, PAUSE_MS);
  }

  function accept({ insert }: Word) {
    const box = input.current!;
    const caret = box.selectionStart!;
    const { part } = offer.value!;
    const tail = (part.startsWith("`") ? /^`?/ : /^[\p{L}\p{N}_]*/u).exec(box.value.slice(caret))!;
    box.setRangeText(insert, caret - part.length, caret + tail[0].length, "end");
    offer.value = null;
    changed();
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const now = offer.value;
    if (key === "ArrowDown" || (now && key === "ArrowUp")) {
      event.preventDefault();
      if (!now) return suggest(true);
      const next = key === "ArrowDown" ? now.active + 1 : Math.max(now.active, 0) - 1;
      offer.value = { ...now, active: (next + now.words.length) % now.words.length };
    } else if (key === "Enter") {
      if (now && now.active >= 0) accept(now.words[now.active]);
      else finish();
    } else if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key))
      offer.value = null;
  }

  const { words, active = -1 } = offer.value ?? {};
  return (
    <Field {...field}>
      {(control) => (
        <div class="formula">
          <input
            {...control}
            ref={input}
            type="text"
            role="combobox"
            aria-autocomplete="list"
            aria-expanded={words !== undefined}
            aria-controls={`${control.id}-words`}
            aria-activedescendant={active < 0 ? undefined : `${control.id}-${active}`}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            placeholder={placeholder}
            value={typed.value ?? value}
            onInput={() => {
              suggest(false);
              changed();
            }}
            onKeyDown={onKeyDown}
            onClick={({ currentTarget }) =>
              currentTarget.value ? (offer.value = null) : suggest(true)
            }
            onBlur={finish}
          />
          {words && (
            <ul
              id={`${control.id}-words`}
              role="listbox"
              aria-label="Names"
              tabIndex={-1}
              onMouseDown={(event) => event.preventDefault()}
            >
              {words.map((word, index) => (
                <li
                  key={word.insert}
                  id={`${control.id}-${index}`}
                  role="option"
                  aria-selected={index === active}
                  onClick={() => accept(word)}
                >
                  {word.label} <span class="quiet">{word.detail}</span>
                </li>
              ))}
            </ul>
          )}
        </div>
      )}
    </Field>
  );
}
