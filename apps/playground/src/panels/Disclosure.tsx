import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";

interface Props {
  readonly title: string;
  readonly badge?: ComponentChildren;
  readonly startsOpen?: boolean;
  /** Called only while the panel is open, so a long table costs nothing until it is wanted. */
  readonly children: () => ComponentChildren;
}

export function Disclosure({ title, badge, startsOpen = false, children }: Props) {
  const open = useSignal(startsOpen);
  return (
    <details open={open.value} onToggle={({ currentTarget }) => (open.value = currentTarget.open)}>
      <summary>
        {title} {badge}
      </summary>
      {open.value && children()}
    </details>
  );
}
