import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { addFiles } from "./open.js";

export function OpenButton({ children }: { children: ComponentChildren }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="primary" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void addFiles([...(currentTarget.files ?? [])]);
          // Otherwise choosing the same file again, once it is mended, would not count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
