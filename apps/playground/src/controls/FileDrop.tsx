import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";

interface Props {
  readonly onFiles: (files: File[]) => unknown;
  /** What to drop. */
  readonly children: ComponentChildren;
}

/** Makes the whole window take dropped files, and says so while they are held over it. */
export function FileDrop({ onFiles, children }: Props) {
  // Each element that the pointer crosses sends its own enter and leave.
  const depth = useSignal(0);

  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: `drag${"enter" | "over" | "leave"}` | "drop",
      act?: (files: File[]) => void,
    ) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          act?.([...event.dataTransfer.files]);
        },
        { signal: listening.signal },
      );
    on("dragenter", () => depth.value++);
    on("dragover");
    on("dragleave", () => depth.value--);
    on("drop", (files) => {
      depth.value = 0;
      onFiles(files);
    });
    return () => listening.abort();
  }, [depth, onFiles]);

  if (depth.value <= 0) return null;
  return (
    <div class="drop-zone">
      <strong>{children}</strong>
      <span>They are read here, and never leave your browser.</span>
    </div>
  );
}
