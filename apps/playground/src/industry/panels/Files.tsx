import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { addFiles, notice } from "../state.js";

function chooseFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => addFiles([...(input.files ?? [])]);
  input.click();
}

export const OpenButton = ({ children }: { children: ComponentChildren }) => (
  <button type="button" class="primary" onClick={chooseFiles}>
    {children}
  </button>
);

/** Makes the whole window take dropped files. */
export function DropZone() {
  const over = useSignal(false);
  useEffect(() => {
    function handle(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      over.value =
        event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget);
      if (event.type === "drop") addFiles([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) addEventListener(type, handle);
    return () => types.forEach((type) => removeEventListener(type, handle));
  }, [over]);
  return over.value ? (
    <div class="drop-zone">
      <strong>Drop the tables, pipelines and settings</strong>
      <span>They are read here, and never leave your browser.</span>
    </div>
  ) : null;
}

export function Notices() {
  const shown = notice.value;
  return (
    <div class="notices" role="status">
      {shown && (
        <div
          class={`card notice ${shown.kind}`}
          role={shown.kind === "error" ? "alert" : undefined}
        >
          <strong>{shown.title}</strong>
          <p class="message">{shown.message}</p>
          {shown.kind === "error" && <p class="quiet">The last good result is still shown.</p>}
          <div class="actions">
            <OpenButton>Add files</OpenButton>
            <button type="button" onClick={() => (notice.value = null)}>
              Dismiss
            </button>
          </div>
        </div>
      )}
    </div>
  );
}
