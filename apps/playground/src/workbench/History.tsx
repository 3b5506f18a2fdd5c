import { useEffect } from "preact/hooks";
import { canRedo, canUndo, redo, undo } from "../state/project.js";

/** A text box keeps its own undo while something is being typed in it. */
function onKey(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches(
    "input[type=text], textarea, [contenteditable=true]",
  );
  const key = event.key.toLowerCase();
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
}

const ARROW = "M6 3 2.5 6.5 6 10M2.5 6.5H10a3.25 3.25 0 0 1 0 6.5H7.5";

/** Undo and redo, as buttons and from the keyboard. */
export function History() {
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const steps = [
    { name: "Undo", act: undo, possible: canUndo.value, transform: undefined },
    { name: "Redo", act: redo, possible: canRedo.value, transform: "matrix(-1 0 0 1 16 0)" },
  ];
  return (
    <span class="history">
      {steps.map(({ name, act, possible, transform }) => (
        <button
          key={name}
          type="button"
          aria-label={name}
          title={name}
          disabled={!possible}
          onClick={act}
        >
          <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
            <path d={ARROW} transform={transform} />
          </svg>
        </button>
      ))}
    </span>
  );
}
