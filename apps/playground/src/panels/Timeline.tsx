import type { Plan } from "../state/plan.js";
import { goToStep, measure, playing, step, togglePlay } from "../state/view.js";

const ICONS = { play: "M8 5v14l11-7z", pause: "M7 5h4v14H7zm6 0h4v14h-4z" };

/** The slider through the steps, under a bar for what each step adds. */
export function Timeline({ study, result }: Plan) {
  const { steps, stepName } = study;
  const { overall } = result.series.get(measure.value.id)!;
  const added = Array.from(overall, (total, index) => total - (overall[index - 1] ?? 0));
  const [low, high] = [Math.min(0, ...added), Math.max(0, ...added)];
  const height = (value: number) => (high - value) / (high - low || 1);
  return (
    <section class="timeline" aria-label="Timeline">
      <button
        type="button"
        class="primary play"
        aria-label={playing.value ? "Pause" : "Play"}
        disabled={steps.length < 2}
        onClick={togglePlay}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d={playing.value ? ICONS.pause : ICONS.play} />
        </svg>
      </button>
      <strong class="now">{steps[step.value]}</strong>
      <div class="track" style={{ "--steps": steps.length }}>
        <svg viewBox={`0 0 ${steps.length} 1`} preserveAspectRatio="none" aria-hidden="true">
          {added.map((value, index) => (
            <rect
              key={index}
              class={index <= step.value ? "past" : undefined}
              x={index + 0.06}
              width={0.88}
              y={height(Math.max(0, value))}
              height={Math.abs(height(value) - height(0))}
            />
          ))}
        </svg>
        <input
          type="range"
          aria-label={stepName}
          aria-valuetext={steps[step.value]}
          min={0}
          max={steps.length - 1}
          value={step.value}
          onInput={({ currentTarget }) => goToStep(currentTarget.valueAsNumber)}
        />
        <div class="ends quiet">
          <span>{steps[0]}</span>
          <span>
            {measure.value.label}, added each {stepName.toLowerCase()}
          </span>
          <span>{steps.at(-1)}</span>
        </div>
      </div>
    </section>
  );
}
