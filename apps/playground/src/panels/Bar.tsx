import { clamp } from "@ism/core";

interface Props {
  readonly label: string;
  readonly value: string;
  /** From 0 to 1. */
  readonly share: number;
  readonly tone: "served" | "limit" | "plain";
}

/** A labelled figure over a thin bar; one row of a `dl`. */
export function Bar({ label, value, share, tone }: Props) {
  const percent = 100 * clamp(share || 0, 0, 1);
  return (
    <div class={`bar ${tone}`} style={{ "--share": `${percent}%` }}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}
