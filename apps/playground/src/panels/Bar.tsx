interface Props {
  readonly label: string;
  readonly value: string;
  /** From 0 to 1. */
  readonly share: number;
  readonly tone: "served" | "limit" | "plain";
}

/** A labelled figure over a thin bar; one row of a `dl`. */
export function Bar({ label, value, share, tone }: Props) {
  const percent = 100 * Math.max(0, Math.min(1, share || 0));
  return (
    <div class={`bar ${tone}`} style={{ "--share": `${percent}%` }}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}
