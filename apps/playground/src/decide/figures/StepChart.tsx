import { quantity } from "../../words.js";

const [WIDTH, HEIGHT] = [300, 100];

/** A line, or with `low` a band. */
export interface Trace {
  readonly name: string;
  readonly look: "before" | "line" | "outer" | "inner";
  readonly values: readonly number[];
  readonly low?: readonly number[];
}

interface Props {
  readonly label: string;
  readonly unit?: string;
  readonly steps: readonly string[];
  readonly traces: readonly Trace[];
}

/** Each step is drawn flat: its value is a sum over the step, and a lone step still shows. */
export function StepChart({ label, unit, steps, traces }: Props) {
  const all = traces.flatMap(({ values, low = [] }) => [...values, ...low]);
  const [least, most] = [Math.min(0, ...all), Math.max(0, ...all)];
  const y = (value: number) => HEIGHT * (1 - (value - least) / (most - least || 1));
  const corners = (values: readonly number[]) =>
    values.flatMap((value, i) =>
      [i, i + 1].map((x) => `${(WIDTH * x) / steps.length},${y(value)}`),
    );
  return (
    <figure class="decide-chart">
      <div class="quiet">{quantity(most, unit)}</div>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={label}
      >
        <path class="rule" d={`M0,0H${WIDTH}M0,${y(0)}H${WIDTH}`} />
        {traces.map(({ look, values, low = [] }) => (
          <path
            key={look}
            class={look}
            d={`M${[...corners(values), ...corners(low).toReversed()].join("L")}`}
          />
        ))}
      </svg>
      {least < 0 && <div class="quiet">{quantity(least, unit)}</div>}
      <div class="heading quiet">
        <span>{steps[0]}</span>
        {steps.length > 1 && <span>{steps.at(-1)}</span>}
      </div>
      <figcaption class="quiet">
        {traces.map(({ name, look }) => (
          <span key={look} class={look}>
            {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
