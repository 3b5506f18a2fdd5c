import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { addFiles } from "./open.js";

/** Makes the whole window take dropped files, and says so while they are held over it. */
export function DropZone() {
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
      void addFiles(files);
    });
    return () => listening.abort();
  }, [depth]);

  if (depth.value <= 0) return null;
  return (
    <div class="drop-zone">
      <strong>Drop a scenario and its data files</strong>
      <span>They are read here, and never leave your browser.</span>
    </div>
  );
}
