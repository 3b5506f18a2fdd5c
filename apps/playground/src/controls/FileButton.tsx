import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  readonly onFiles: (files: File[]) => unknown;
  readonly children: ComponentChildren;
}

export function FileButton({ onFiles, children }: Props) {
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
          onFiles([...(currentTarget.files ?? [])]);
          // Otherwise choosing the same file again, once it is mended, would not count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
