import type { ComponentChildren } from "preact";
import type { Progress } from "../engine/protocol.js";
import "./notice.css";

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

interface UnderWayProps extends Progress {
  readonly onCancel?: () => void;
}

/** What a worker is doing, and how far it has got if it can tell. */
export const UnderWay = ({ task, done, total, onCancel }: UnderWayProps) => (
  <div class="card notice opening">
    <span>{task}</span>
    {total > 0 ? (
      <progress key="known" aria-label={task} max={total} value={done} />
    ) : (
      <progress key="unknown" aria-label={task} />
    )}
    {onCancel && (
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    )}
  </div>
);
