import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { chosenStep, step } from "../state.js";
import type { Study } from "../state.js";

const STEP_MS = 350;

/** The slider through the years, under a bar for what is invested in each. */
export function Timeline({ run: { model, totals } }: Study) {
  const { years } = model;
  const last = years.length - 1;
  const playing = useSignal(false);
  const plays = playing.value;
  useEffect(() => {
    if (!plays) return undefined;
    if (step.value === last) chosenStep.value = 0;
    const timer = setInterval(() => {
      chosenStep.value = step.value + 1;
      playing.value = step.value < last;
    }, STEP_MS);
    return () => clearInterval(timer);
  }, [plays, playing, last]);

  const most = Math.max(...totals.investmentEur, 1);
  const shares = Array.from(totals.investmentEur, (eur) => Math.max(eur / most, 0));
  return (
    <section class="timeline" aria-label="Timeline">
      <button
        type="button"
        class="primary play"
        aria-label={plays ? "Pause" : "Play"}
        disabled={last === 0}
        onClick={() => (playing.value = !plays)}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d={plays ? "M7 5h4v14H7zm6 0h4v14h-4z" : "M8 5v14l11-7z"} />
        </svg>
      </button>
      <strong class="now">{years[step.value]}</strong>
      <div class="track" style={{ "--steps": years.length }}>
        <svg viewBox={`0 0 ${years.length} 1`} preserveAspectRatio="none" aria-hidden="true">
          {shares.map((share, at) => (
            <rect
              key={at}
              class={at > step.value ? undefined : "past"}
              x={at + 0.06}
              y={1 - share}
              width={0.88}
              height={share}
            />
          ))}
        </svg>
        <input
          type="range"
          aria-label="Year"
          aria-valuetext={String(years[step.value])}
          max={last}
          value={step.value}
          onInput={({ currentTarget }) => {
            playing.value = false;
            chosenStep.value = currentTarget.valueAsNumber;
          }}
        />
        <div class="ends quiet">
          <span>{years[0]}</span>
          <span>Investment in each year</span>
          <span>{years[last]}</span>
        </div>
      </div>
    </section>
  );
}
