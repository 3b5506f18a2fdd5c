import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { startsWith } from "../edits/locate.js";
import type { Path } from "../../state/nodes.js";
import { fault, faultShown } from "../state.js";

export interface FieldProps {
  readonly label: string;
  /** What it edits, which is how a mistake in the file finds it. */
  readonly path?: Path;
  readonly hint?: ComponentChildren;
  /** Keeps the label for screen readers alone, where a row explains itself. */
  readonly bare?: boolean;
}

interface Props extends FieldProps {
  /** Why what was typed has not been taken. */
  readonly refusal?: string | null;
  readonly children: (control: {
    id: string;
    "aria-invalid": boolean;
    "aria-describedby": string;
  }) => ComponentChildren;
}

/** The message of the file's mistake, if it is at `path`. */
export function useFault(path: Path | undefined): string | null {
  const now = fault.value;
  const message = path && now?.path && startsWith(now.path, path) ? now.message : null;
  useLayoutEffect(() => {
    if (message === null) return undefined;
    faultShown.value++;
    return () => {
      faultShown.value--;
    };
  }, [message]);
  return message;
}

/** A label, a control, and under it a hint or what is wrong. */
export function Field({ label, path, hint, bare, refusal, children }: Props) {
  const id = useId();
  const mistake = useFault(path);
  const error = refusal ?? mistake;
  useLayoutEffect(() => {
    if (error && document.activeElement?.id === id)
      document.getElementById(`${id}-note`)?.scrollIntoView({ block: "nearest" });
  }, [error, id]);
  return (
    <div class="rule-field">
      <label for={id} class={bare ? "unseen" : undefined}>
        {label}
      </label>
      {children({ id, "aria-invalid": error !== null, "aria-describedby": `${id}-note` })}
      <p id={`${id}-note`} class={error ? "refusal" : "quiet"} aria-live="polite">
        {error ?? hint}
      </p>
    </div>
  );
}
