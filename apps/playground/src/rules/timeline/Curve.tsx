import { clamp } from "@ism/core";
import { useSignal } from "@preact/signals";
import { rangeFor, withoutNoise } from "../../controls/range.js";
import { exactNumber, labelFor, quantity } from "../../words.js";
import { textOf } from "../../state/nodes.js";
import { read, reveal } from "../state.js";
import { ARROWS, follow } from "./drag.js";
import { steps } from "./steps.js";
import { pointsOf, setPoint } from "./years.js";
import type { Point } from "./years.js";

function scalesOf(name: string, points: readonly Point[]) {
  const [min, max, step] = ["min", "max", "step"].map((key) => {
    const given = read(["display", name, key]);
    return Number.isFinite(given) ? (given as number) : undefined;
  });
  const values = points.map(({ value }) => value);
  const range = rangeFor({ min, max, step: step || undefined }, values);
  const ends = [steps.value.at(0), steps.value.at(-1), ...points];
  const years = ends.flatMap((each) => each?.year ?? []);
  const low = Math.min(range.min, ...values);
  const high = Math.max(range.max, low + range.step, ...values);
  return { low, high, step: range.step, first: Math.min(...years), last: Math.max(...years) };
}

/** A parameter over the years, with points that can be dragged in both directions. */
export function Curve({ name }: { name: string }) {
  const points = pointsOf(name);
  // Held during a drag, or the scale would follow the point and run away from the pointer.
  const held = useSignal<ReturnType<typeof scalesOf> | null>(null);
  if (points.length === 0) return null;
  const scales = held.value ?? scalesOf(name, points);
  const { low, high, step, first, last } = scales;
  const label = textOf(read(["display", name, "label"])) || labelFor(name);
  const unit = textOf(read(["display", name, "unit"]));
  const x = (year: number) => (100 * (year - first + 0.5)) / (last - first + 1);
  const y = (value: number) => (100 * (high - value)) / (high - low);

  /** Moves a point from where it was at this render, by years and by steps of value. */
  function move(index: number, years: number, rise: number) {
    const { year, value } = points[index];
    const earliest = index > 0 ? points[index - 1].year + 1 : first;
    const latest = (points.at(index + 1)?.year ?? last + 1) - 1;
    const snapped = withoutNoise(Math.round(value / step + rise) * step);
    const to = {
      year: clamp(year + years, earliest, latest),
      value: rise === 0 ? value : clamp(snapped, low, high),
    };
    const now = pointsOf(name)[index];
    if (now.year !== to.year || now.value !== to.value)
      setPoint(name, now.year, to, `curve ${name} ${index}`);
  }

  function drag(event: PointerEvent, index: number) {
    const { width, height } = (
      event.currentTarget as Element
    ).parentElement!.getBoundingClientRect();
    if (event.button === 0) held.value = scales;
    follow(
      event,
      (right, lower) =>
        move(
          index,
          Math.round((right / width) * (last - first + 1)),
          Math.round(((-lower / height) * (high - low)) / step),
        ),
      () => (held.value = null),
    );
  }

  const line = [
    `0,${y(points[0].value)}`,
    ...points.map(({ year, value }) => `${x(year)},${y(value)}`),
    `100,${y(points.at(-1)!.value)}`,
  ].join(" ");
  return (
    <div class="lane curve">
      <button type="button" title={`Edit ${name}`} onClick={() => reveal("parameters", name)}>
        {label} <span class="quiet">{unit}</span>
      </button>
      <div class="lane-plot">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polygon points={`0,100 ${line} 100,100`} />
          <polyline points={line} />
        </svg>
        {points.map(({ year, value }, index) => (
          <div
            key={index}
            class="knot"
            role="slider"
            tabIndex={0}
            aria-label={`${label}, point ${index + 1}`}
            aria-orientation="vertical"
            aria-valuemin={low}
            aria-valuemax={high}
            aria-valuenow={value}
            aria-valuetext={`${exactNumber(value)} in ${year}`}
            style={{ left: `${x(year)}%`, top: `${y(value)}%` }}
            onPointerDown={(event) => drag(event, index)}
            onKeyDown={(event) => {
              const arrow = ARROWS[event.key];
              if (!arrow) return;
              event.preventDefault();
              move(index, arrow[0], -arrow[1]);
            }}
          >
            <span>{quantity(value)}</span>
          </div>
        ))}
        {points.map(({ year }) => (
          <span key={`year ${year}`} class="tick quiet" style={{ left: `${x(year)}%` }}>
            {year}
          </span>
        ))}
      </div>
    </div>
  );
}
