import type { ComponentChildren } from "preact";

interface CardProps {
  readonly title: string;
  readonly isError?: boolean;
  readonly onDismiss: () => void;
  readonly actions: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A message over the map, with what can be done about it. */
export function Card({ title, isError, onDismiss, actions, children }: CardProps) {
  return (
    <div class={`card notice ${isError ? "error" : ""}`} role={isError ? "alert" : undefined}>
      <strong>{title}</strong>
      {children}
      <div class="actions">
        {actions}
        <button type="button" onClick={onDismiss}>
          Dismiss
        </button>
      </div>
    </div>
  );
}
