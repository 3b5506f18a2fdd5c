import { clamp } from "@ism/core";
import { numberLabel } from "@ism/glyphmap";
import { chosenStep, step } from "../state.js";

type Series = readonly number[];

/** A band between two series, or a line if it has no `low`. */
export interface Layer {
  readonly high: Series;
  readonly low?: Series;
  readonly colour: string;
  readonly opacity?: number;
  readonly dashed?: boolean;
}

interface Props {
  /** For screen readers. */
  readonly label: string;
  readonly years: Series;
  readonly layers: readonly Layer[];
}

const [WIDTH, HEIGHT] = [254, 134];
const [LEFT, RIGHT, TOP, BOTTOM] = [32, WIDTH - 2, 6, HEIGHT - 17];

/** Round values from zero to at least `most`, four steps at the most. */
function ticksTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 4));
  const gap = [1, 2, 2.5, 5, 10].find((size) => 4 * size * power >= most)! * power;
  return Array.from({ length: Math.ceil(most / gap) + 1 }, (_, i) => i * gap);
}

/** Series over the years, with a rule at the year shown. Pressing or dragging moves that year. */
export function YearChart({ label, years, layers }: Props) {
  const values = layers.flatMap(({ high }) => high).filter((value) => value > 0);
  const ticks = ticksTo(values.length > 0 ? Math.max(...values) : 1);
  const last = years.length - 1;
  const x = (at: number) => LEFT + (RIGHT - LEFT) * (last ? at / last : 0.5);
  const y = (value: number) => BOTTOM - ((BOTTOM - TOP) * Math.max(value || 0, 0)) / ticks.at(-1)!;
  // A single year is drawn across the whole width.
  const points = (series: Series) =>
    last
      ? series.map((v, at) => `${x(at)},${y(v)}`)
      : [LEFT, RIGHT].map((end) => `${end},${y(series[0])}`);
  const labelled = [...years.keys()].filter(
    (at) =>
      at === 0 ||
      at === last ||
      (years[at] % 10 === 0 && Math.min(at, last - at) > last / 5 && last < 60),
  );

  function scrub({ buttons, clientX, currentTarget }: PointerEvent) {
    if (buttons !== 1) return;
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    const share = (((clientX - left) * WIDTH) / width - LEFT) / (RIGHT - LEFT);
    chosenStep.value = Math.round(last * clamp(share, 0, 1));
  }

  return (
    <svg
      class="chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={label}
      onPointerDown={scrub}
      onPointerMove={scrub}
    >
      {ticks.map((tick) => (
        <g key={tick}>
          <path class="grid" d={`M${LEFT},${y(tick)}H${RIGHT}`} />
          <text x={LEFT - 5} y={y(tick) + 3.5} text-anchor="end">
            {numberLabel(tick)}
          </text>
        </g>
      ))}
      {layers.map(({ high, low, colour, opacity, dashed }, index) =>
        low ? (
          <polygon
            key={index}
            points={[...points(high), ...points(low).reverse()].join(" ")}
            fill={colour}
            opacity={opacity}
          />
        ) : (
          <polyline
            key={index}
            class={dashed ? "dashed" : undefined}
            points={points(high).join(" ")}
            stroke={colour}
          />
        ),
      )}
      {labelled.map((at) => (
        <text
          key={at}
          x={x(at)}
          y={HEIGHT - 3}
          text-anchor={at === 0 ? "start" : at === last ? "end" : "middle"}
        >
          {years[at]}
        </text>
      ))}
      <path class="rule" d={`M${x(step.value)},${TOP}V${BOTTOM}`} />
    </svg>
  );
}
